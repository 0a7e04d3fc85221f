/**
 * Improves releases that are fixed in advance. {@code ArrowRuns} scores every calendar in one pass,
 * and {@code CalendarSwaps} searches among them.
 */
@NullMarked
package org.fastspread.core.campaign.calendar;

import org.jspecify.annotations.NullMarked;
