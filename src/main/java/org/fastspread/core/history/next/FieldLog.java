package org.fastspread.core.history.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.world.History;

/** Entries in order of time, and what they say about the state of a campaign. */
record FieldLog(List<HistoryEntry> entries) {
  /** The time of what has not happened. */
  static final double NEVER = -1;

  /**
   * The latest findings, which may have taken several days.
   *
   * @param time that of the last
   */
  record LatestSurvey(double time, BitSet seen, BitSet novel) {}

  /** At equal times, the new entries come last. */
  FieldLog plus(List<HistoryEntry> more) {
    List<HistoryEntry> all = new ArrayList<>(entries);
    all.addAll(more);
    all.sort(Comparator.comparingDouble(HistoryEntry::time));
    return new FieldLog(all);
  }

  FieldLog where(Predicate<HistoryEntry> test) {
    return new FieldLog(entries.stream().filter(test).toList());
  }

  FieldLog releases() {
    return where(HistoryEntry::isRelease);
  }

  FieldLog findings() {
    return where(entry -> !entry.isRelease());
  }

  double end() {
    return entries.isEmpty() ? NEVER : entries.get(entries.size() - 1).time();
  }

  DoubleStream times() {
    return entries.stream().mapToDouble(HistoryEntry::time).distinct();
  }

  History happenings() {
    return FieldHistory.happenings(entries);
  }

  /** Everything up to the last survey, without the releases that followed it. */
  FieldLog upToLastSurvey() {
    List<History.Happening> all = happenings().entries();
    double last = findings().end();
    boolean followed =
        all.stream().filter(at -> at.time() == last).reduce((a, b) -> b).orElse(null)
            instanceof History.Release;
    return where(at -> at.time() < last || (at.time() == last && !(followed && at.isRelease())));
  }

  /** Goes back until a place was looked at twice, or a release lies between. */
  LatestSurvey latestSurvey() {
    List<History.Happening> all = happenings().entries();
    BitSet seen = new BitSet();
    BitSet novel = new BitSet();
    for (int k = all.size() - 1; k >= 0; k--) {
      if (all.get(k) instanceof History.Survey survey && !survey.seen().intersects(seen)) {
        seen.or(survey.seen());
        novel.or(survey.novel());
      } else if (!seen.isEmpty()) {
        break;
      }
    }
    return new LatestSurvey(findings().end(), seen, novel);
  }

  /** How many times releases were made and then surveyed. */
  int wavesSurveyed() {
    List<History.Happening> all = happenings().entries();
    int waves = 0;
    for (int k = 1; k < all.size(); k++) {
      if (all.get(k - 1) instanceof History.Release && all.get(k) instanceof History.Survey) {
        waves++;
      }
    }
    return waves;
  }

  static List<HistoryEntry> released(int[] sites, double time) {
    return Arrays.stream(sites)
        .mapToObj(node -> new HistoryEntry(node, time, HistoryEvent.RELEASE, 0))
        .toList();
  }
}
