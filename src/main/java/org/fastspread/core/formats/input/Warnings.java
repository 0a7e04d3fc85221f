package org.fastspread.core.formats.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;

/** One sentence for each kind of thing that was dropped, merged or guessed. */
public final class Warnings {
  private record Occurrences(long count, int firstLine) {}

  private final Set<String> sentences = new LinkedHashSet<>();
  private final Map<String, Occurrences> tallies = new LinkedHashMap<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final Map<DoubtKind, Sightings> sightings = new EnumMap<>(DoubtKind.class);

  /** A doubt is a warning too. */
  public void add(Doubt doubt) {
    if (sentences.add(doubt.text())) {
      doubts.add(doubt);
    }
  }

  /** The rows that show a kind of doubt, which is put into words once all are known. */
  public Sightings sightings(DoubtKind kind) {
    return sightings.computeIfAbsent(kind, unused -> new Sightings());
  }

  public List<Doubt> doubts() {
    return List.copyOf(doubts);
  }

  public void add(String sentence) {
    sentences.add(sentence);
  }

  /** Counts one more case of a kind, such as "Rows without a weight, which count 1". */
  public void tally(String kind, int line) {
    tallies.merge(
        kind,
        new Occurrences(1, line),
        (old, one) -> new Occurrences(old.count + 1, old.firstLine));
  }

  /** How many cases of a kind were tallied. */
  public long count(String kind) {
    return tallies.getOrDefault(kind, new Occurrences(0, 0)).count;
  }

  public List<String> sentences() {
    List<String> all = new ArrayList<>(sentences);
    tallies.forEach(
        (kind, tally) ->
            all.add(
                "%s: %s%s."
                    .formatted(
                        kind,
                        Phrases.number(tally.count),
                        tally.firstLine > 0 ? ", first on line " + tally.firstLine : "")));
    return List.copyOf(all);
  }
}
