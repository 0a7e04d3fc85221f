package org.fastspread.core.fitting;

import static org.fastspread.core.history.HistoryEvent.NOVEL;
import static org.fastspread.core.history.HistoryEvent.ORIGINAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.planning.figures.Digits;

/**
 * When each node was first novel. Where nothing is lost, that is two findings: original one period
 * earlier, and novel then. A node that never adopted was original at the end.
 *
 * @param period an adoption at t came after t less this; 0 if times are exact
 * @param end when observation stopped, no earlier than any adoption
 */
public record FirstAdoptions(
    List<Adoption> adoptions, List<HistoryEntry> releases, double period, double end)
    implements Observations {

  /** An exact time is taken as a period of this share of the time. */
  private static final double INSTANT = 1e-8;

  private static final int MOST_SURVEYS = 60;
  private static final int FEWEST_SURVEYS = 6;
  private static final int MOST_FINDINGS = 1_000_000;

  /** A period's last release comes before its finding, and after that of the period before. */
  private static final List<HistoryEvent> WITHIN_A_MOMENT =
      List.of(ORIGINAL, HistoryEvent.RELEASE, NOVEL);

  /** 1 for whole numbers, and otherwise the least gap between two times. */
  public static double usualPeriod(List<Adoption> adoptions) {
    double[] times =
        adoptions.stream()
            .mapToDouble(Adoption::time)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    return Arrays.stream(times).allMatch(time -> time == Math.rint(time))
        ? 1
        : IntStream.range(1, times.length)
            .mapToDouble(k -> times[k] - times[k - 1])
            .min()
            .orElse(0);
  }

  @Override
  public List<HistoryEntry> knownAt(double time) {
    double seen = time >= end ? end : lastSeen(time);
    List<HistoryEntry> entries = new ArrayList<>(releases);
    entries.removeIf(release -> release.time() > time);
    for (Adoption adoption : adoptions) {
      double at = adoption.time();
      boolean known = at <= Math.min(time, end);
      double before = known ? at - Math.max(period, INSTANT * at) : seen;
      if (before > 0 && before > INSTANT * Math.min(at, seen)) {
        entries.add(finding(adoption, before, ORIGINAL));
      }
      if (known) {
        entries.add(finding(adoption, at, NOVEL));
      }
    }
    return inOrder(entries);
  }

  /** The last time at which a node with no adoption on record was surely original. */
  private double lastSeen(double time) {
    boolean regular =
        period > 0
            && adoptions.stream()
                .filter(adoption -> adoption.time() <= time)
                .mapToDouble(adoption -> adoption.time() / period)
                .allMatch(periods -> Math.abs(periods - Math.rint(periods)) < 1e-6);
    return regular ? Math.min(time, Math.floor(time / period + 1e-9) * period) : time - period;
  }

  /** A survey of every node at the end of each period, or of every few if there are many. */
  @Override
  public List<HistoryEntry> surveys() {
    int most = Math.max(FEWEST_SURVEYS, Math.min(MOST_SURVEYS, MOST_FINDINGS / adoptions.size()));
    double step = period > INSTANT * end ? Math.ceil(end / period / most) * period : end / most;
    List<HistoryEntry> entries = new ArrayList<>(releases);
    for (int back = 0; end - back * step > INSTANT * end; back++) {
      double time = end - back * step;
      for (Adoption adoption : adoptions) {
        entries.add(
            finding(adoption, time, adoption.time() <= time + INSTANT * step ? NOVEL : ORIGINAL));
      }
    }
    return inOrder(entries);
  }

  private static HistoryEntry finding(Adoption adoption, double time, HistoryEvent event) {
    return new HistoryEntry(adoption.node(), time, event, adoption.line());
  }

  /** Rounds the times, so that 0.3 less a period of 0.1 is the 0.2 of another node. */
  private static List<HistoryEntry> inOrder(List<HistoryEntry> entries) {
    return entries.stream()
        .map(entry -> entry.at(Digits.withoutNoise(entry.time())))
        .sorted(
            Comparator.comparingDouble(HistoryEntry::time)
                .thenComparingInt(entry -> WITHIN_A_MOMENT.indexOf(entry.event())))
        .toList();
  }
}
