/** Procedures for boundaries, bounds, communities and targets. */
@NullMarked
package org.fastspread.plugin.procedures.analysis;

import org.jspecify.annotations.NullMarked;
