/** The simulations behind a decision: how many, of what, and who won. Start at {@code Pilot}. */
@NullMarked
package org.fastspread.core.planning.trial;

import org.jspecify.annotations.NullMarked;
