/** Procedures that make, read and drop networks. */
@NullMarked
package org.fastspread.plugin.procedures.network;

import org.jspecify.annotations.NullMarked;
