package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.control.Round;
import org.fastspread.core.dynamics.model.SiteChance;

/** Counts how often each round of a campaign released at each node. */
final class SiteCounts {
  private final List<Round> rounds;
  private final List<Map<Integer, Integer>> counts = new ArrayList<>();
  private int replicates;

  SiteCounts(List<Round> rounds) {
    this.rounds = rounds;
    rounds.forEach(round -> counts.add(new HashMap<>()));
  }

  /** The sites of each round that a replicate held. */
  void add(List<int[]> held) {
    replicates++;
    for (int round = 0; round < held.size(); round++) {
      for (int site : held.get(round)) {
        counts.get(round).merge(site, 1, Integer::sum);
      }
    }
  }

  /** By round. Fixed sites keep their order, and others stand likeliest first. */
  List<SiteChance> chances() {
    List<SiteChance> all = new ArrayList<>();
    for (int k = 0; k < rounds.size(); k++) {
      int round = k;
      int[] fixed = rounds.get(round).sites();
      if (fixed != null) {
        Arrays.stream(fixed).forEach(site -> all.add(new SiteChance(round, site, 1)));
      } else {
        counts.get(round).entrySet().stream()
            .map(
                site -> new SiteChance(round, site.getKey(), (double) site.getValue() / replicates))
            .sorted(
                Comparator.comparingDouble(SiteChance::chance)
                    .reversed()
                    .thenComparingInt(SiteChance::node))
            .forEach(all::add);
      }
    }
    return all;
  }
}
