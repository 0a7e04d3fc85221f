package org.fastspread.core.formats.places;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.network.UnionFind;

/** Two places, the lower number first, and their distance. */
record PlacePair(int a, int b, double km) {
  static final Comparator<PlacePair> BY_DISTANCE =
      Comparator.comparingDouble(PlacePair::km)
          .thenComparingInt(PlacePair::a)
          .thenComparingInt(PlacePair::b);

  interface PairVisitor {
    void visit(int a, int b, double km);
  }

  /** Pairs that can be visited any number of times, and need not all be held. */
  interface PairSource {
    void forEach(PairVisitor visitor);

    static PairSource of(Collection<PlacePair> pairs) {
      return visitor -> pairs.forEach(pair -> visitor.visit(pair.a, pair.b, pair.km));
    }
  }

  static PlacePair of(int a, int b, double km) {
    return new PlacePair(Math.min(a, b), Math.max(a, b), km);
  }

  /** The pairs, and then the shortest of the candidates that connect what they leave apart. */
  static PairSource joined(Input input, int places, PairSource pairs, List<PlacePair> candidates) {
    UnionFind parts = new UnionFind(places);
    pairs.forEach((a, b, km) -> parts.join(a, b));
    List<PlacePair> bridges = new ArrayList<>();
    for (PlacePair pair : candidates.stream().sorted(BY_DISTANCE).toList()) {
      if (parts.find(pair.a) != parts.find(pair.b)) {
        parts.join(pair.a, pair.b);
        bridges.add(pair);
      }
    }
    if (!bridges.isEmpty()) {
      input.warn(
          "Added %s to connect all places, the longest of %s km (see `joinParts`)."
              .formatted(
                  Phrases.count(bridges.size(), "link"),
                  Phrases.rounded(bridges.get(bridges.size() - 1).km)));
    }
    return visitor -> {
      pairs.forEach(visitor);
      PairSource.of(bridges).forEach(visitor);
    };
  }
}
