/**
 * From what really happened in a campaign to the sites of its next round. Start at {@link
 * org.fastspread.core.history.next.RoundAdviser}. It only prepares the history: the choice is the
 * {@code Dispatcher}'s, as in a simulation.
 */
@NullMarked
package org.fastspread.core.history.next;

import org.jspecify.annotations.NullMarked;
