/** The random numbers of a replicate. Their sequence is part of the stored format. */
@NullMarked
package org.fastspread.core.dynamics.random;

import org.jspecify.annotations.NullMarked;
