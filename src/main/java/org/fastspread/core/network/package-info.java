/** Undirected weighted networks on primitive arrays. */
@NullMarked
package org.fastspread.core.network;

import org.jspecify.annotations.NullMarked;
