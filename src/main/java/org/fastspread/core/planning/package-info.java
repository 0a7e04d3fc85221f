/** Tuning, comparing and searching policies by simulation. */
@NullMarked
package org.fastspread.core.planning;

import org.jspecify.annotations.NullMarked;
