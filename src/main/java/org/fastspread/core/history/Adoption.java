package org.fastspread.core.history;

/**
 * When a node was first novel.
 *
 * @param time infinite if that never came
 * @param line where it stands in its {@link HistorySource}
 */
public record Adoption(int node, double time, int line) {}
