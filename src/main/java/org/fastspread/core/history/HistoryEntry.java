package org.fastspread.core.history;

/**
 * One thing that happened at one node.
 *
 * @param time at least 0; infinite on a sheet without times, which only some callers accept
 * @param line where it stands in its {@link HistorySource}
 */
public record HistoryEntry(int node, double time, HistoryEvent event, int line) {
  public boolean isRelease() {
    return event == HistoryEvent.RELEASE;
  }

  public HistoryEntry at(double newTime) {
    return new HistoryEntry(node, newTime, event, line);
  }
}
