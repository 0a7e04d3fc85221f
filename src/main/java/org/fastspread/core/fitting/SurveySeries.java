package org.fastspread.core.fitting;

import java.util.List;
import org.fastspread.core.history.HistoryEntry;

/** Releases and findings as they were noted, in order of time. */
public record SurveySeries(List<HistoryEntry> surveys) implements Observations {
  @Override
  public List<HistoryEntry> knownAt(double time) {
    return surveys.stream().filter(entry -> entry.time() <= time).toList();
  }

  @Override
  public double end() {
    return surveys.stream()
        .filter(entry -> !entry.isRelease())
        .mapToDouble(HistoryEntry::time)
        .max()
        .orElse(0);
  }
}
