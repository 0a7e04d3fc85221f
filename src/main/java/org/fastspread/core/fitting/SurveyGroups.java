package org.fastspread.core.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;

/**
 * The findings that make each point of the curve: those of one time or, where times are many, of
 * one span of time.
 *
 * @param groups for each point, the indexes of its findings among the entries
 */
record SurveyGroups(List<HistoryEntry> entries, List<int[]> groups) {
  private static final int MOST_POINTS = 60;
  private static final int FEWEST_POINTS = 12;
  private static final int FINDINGS_PER_POINT = 10;

  /** No group has findings on both sides of the cut. */
  static SurveyGroups of(List<HistoryEntry> entries, double cut) {
    int[] findings =
        IntStream.range(0, entries.size()).filter(k -> !entries.get(k).isRelease()).toArray();
    double[] times = IntStream.of(findings).mapToDouble(k -> entries.get(k).time()).toArray();
    int most = Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, findings.length / FINDINGS_PER_POINT));
    boolean pooled =
        IntStream.range(1, times.length).filter(k -> times[k] > times[k - 1]).count() >= most;
    double span = times[times.length - 1] / most;
    IntToDoubleFunction key = k -> pooled ? Math.ceil((times[k] - cut) / span) : times[k];
    List<int[]> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < findings.length; to++) {
      if (to == findings.length || key.applyAsDouble(to) != key.applyAsDouble(from)) {
        groups.add(IntStream.range(from, to).map(k -> findings[k]).toArray());
        from = to;
      }
    }
    return new SurveyGroups(entries, groups);
  }

  /** The mean time of a group's findings; exactly their time if they share one. */
  double time(int[] group) {
    double first = entries.get(group[0]).time();
    return first + mean(group, k -> entries.get(k).time() - first);
  }

  /** 1 if the entry found its node novel, and otherwise 0. */
  double outcome(int entry) {
    return entries.get(entry).event() == HistoryEvent.NOVEL ? 1 : 0;
  }

  /** The index of the first entry after a time. */
  int after(double time) {
    return (int) entries.stream().takeWhile(entry -> entry.time() <= time).count();
  }

  static double mean(int[] group, IntToDoubleFunction value) {
    return IntStream.of(group).mapToDouble(value).sum() / group.length;
  }
}
