/**
 * Chooses a continuous policy for a budget or a deadline.
 *
 * <p>Start at {@code Planner}. A new kind of candidate is a {@code Family} that {@code Search}
 * races against the others.
 */
@NullMarked
package org.fastspread.core.planning;

import org.jspecify.annotations.NullMarked;
