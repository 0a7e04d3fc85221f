/**
 * Reads a history from a list or a table. Start at {@link
 * org.fastspread.core.history.read.HistoryReader}: it makes a {@code HistorySheet} of either,
 * {@code HistoryColumns} says what each column holds, and {@code HistoryRows} puts the cells into a
 * {@code HistoryDraft}, which sorts and checks them.
 */
@NullMarked
package org.fastspread.core.history.read;

import org.jspecify.annotations.NullMarked;
