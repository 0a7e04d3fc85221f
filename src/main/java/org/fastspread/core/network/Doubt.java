package org.fastspread.core.network;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A warning that may mean that the network is wrong.
 *
 * @param text names the rows concerned and the key that settles it
 * @param lines the first lines of the file that show it; empty if no line does
 */
public record Doubt(DoubtKind kind, String text, List<Integer> lines, List<Remedy> remedies) {
  public static Doubt of(DoubtKind kind, String text) {
    return new Doubt(kind, text, List.of(), List.of());
  }

  public Doubt at(List<Integer> concerned) {
    return new Doubt(kind, text, concerned.stream().filter(line -> line > 0).toList(), remedies);
  }

  public Doubt offer(Remedy... more) {
    return new Doubt(kind, text, lines, Stream.concat(remedies.stream(), Stream.of(more)).toList());
  }

  /** The key that settles it. */
  public String key() {
    return remedies.isEmpty()
            || remedies.stream().anyMatch(remedy -> remedy.keys().containsKey(kind.key()))
        ? kind.key()
        : Collections.min(remedies.get(0).keys().keySet());
  }
}
