package org.fastspread.core.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Timeline;

/**
 * What was done and seen on a network, as its user told it. It has entries or adoptions, not both.
 *
 * @param entries by time, and within one time in the order given. No two findings contradict or
 *     repeat each other
 * @param adoptions at most one for each node
 * @param timeline where no start was given, the history's earliest date is time 0
 * @param warnings what was left out, merged or guessed
 */
public record FieldHistory(
    HistorySource source,
    List<HistoryEntry> entries,
    List<Adoption> adoptions,
    Timeline timeline,
    List<String> warnings) {

  /** The cause continues the sentence. Line 0 blames the whole history. */
  public InvalidInputException error(int line, String cause) {
    return source.error(line, cause);
  }

  /** Entries in order of time as whole surveys and releases, as a simulation would note them. */
  public static History happenings(List<HistoryEntry> entries) {
    List<History.Happening> happenings = new ArrayList<>();
    int from = 0;
    while (from < entries.size()) {
      int to = from;
      while (to < entries.size() && entries.get(to).time() == entries.get(from).time()) {
        to++;
      }
      addOneTime(entries.subList(from, to), happenings);
      from = to;
    }
    return new History(happenings);
  }

  public History happenings() {
    return happenings(entries);
  }

  /** Among the releases, as in a sheet sorted by place, only a node's own release orders it. */
  private static void addOneTime(List<HistoryEntry> entries, List<History.Happening> happenings) {
    int[] sites =
        entries.stream().filter(HistoryEntry::isRelease).mapToInt(HistoryEntry::node).toArray();
    double time = entries.get(0).time();
    History.Survey before = new History.Survey(time, new BitSet(), new BitSet());
    History.Survey after = new History.Survey(time, new BitSet(), new BitSet());
    BitSet released = new BitSet();
    int releases = 0;
    boolean mixed = false;
    for (HistoryEntry entry : entries) {
      if (entry.isRelease()) {
        released.set(entry.node());
        releases++;
        continue;
      }
      boolean allReleased = releases > 0 && releases == sites.length;
      mixed |= releases > 0 && !allReleased;
      History.Survey survey =
          released.get(entry.node()) || (allReleased && !mixed) ? after : before;
      survey.seen().set(entry.node());
      survey.novel().set(entry.node(), entry.event() == HistoryEvent.NOVEL);
    }
    if (!before.seen().isEmpty()) {
      happenings.add(before);
    }
    if (sites.length > 0) {
      happenings.add(new History.Release(time, sites));
    }
    if (!after.seen().isEmpty()) {
      happenings.add(after);
    }
  }
}
