package org.fastspread.core.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One sentence for each kind of thing that was dropped, merged or guessed. */
final class Warnings {
  private record Tally(long count, int firstLine) {}

  private final Set<String> sentences = new LinkedHashSet<>();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  void add(String sentence) {
    sentences.add(sentence);
  }

  /** Counts one more case of a kind, such as "Rows without a weight, which count 1". */
  void tally(String kind, int line) {
    tallies.merge(kind, new Tally(1, line), (old, one) -> new Tally(old.count + 1, old.firstLine));
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>(sentences);
    tallies.forEach(
        (kind, tally) ->
            all.add(
                "%s: %s, first on line %s."
                    .formatted(kind, Words.number(tally.count), tally.firstLine)));
    return List.copyOf(all);
  }
}
