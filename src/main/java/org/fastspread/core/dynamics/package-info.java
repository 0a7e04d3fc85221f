/** Exact simulation of the controlled process. */
@NullMarked
package org.fastspread.core.dynamics;

import org.jspecify.annotations.NullMarked;
