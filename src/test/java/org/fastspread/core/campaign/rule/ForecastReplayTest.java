package org.fastspread.core.campaign.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.World;
import org.junit.jupiter.api.Test;

/** Stored campaigns replay through the rule, so these numbers may never change. */
class ForecastReplayTest {
  @Test
  void theRuleChoosesAsItAlwaysHas() {
    Network small = network(150, true);
    Network large = network(700, false);
    double[] varied = IntStream.range(0, 150).mapToDouble(node -> 0.5 + node % 7 / 4.0).toArray();
    World world = World.PLAIN.withRates(1.5, 0.001).withCosts(varied).withSizes(varied);
    int[] thirds = IntStream.range(0, 50).map(k -> 3 * k).toArray();
    int[] halves = IntStream.range(0, 75).map(k -> 2 * k).toArray();
    List<Round> rounds = List.of(Round.spending(0, 5), Round.spending(2, 3), Round.spending(4, 4));
    List<Round> late = List.of(Round.at(0, 0, 350), Round.spending(4, 3), Round.spending(9, 5));
    Control full = Rounds.of(rounds, ForecastRule.USUAL);
    Control partial =
        new Rounds(late.subList(1, 3), 0.8, 0.5, thirds, halves, 3, new ForecastRule(1.3));
    Map<String, Long> digests = new TreeMap<>();
    digests.put("full", digest(Scenario.of(small, 0.8, full)));
    digests.put("large", digest(Scenario.of(large, 0.9, Rounds.of(late, ForecastRule.USUAL))));
    digests.put(
        "partial", digest(new Scenario(small, 0.7, partial, new int[] {7}, 1, 50, World.PLAIN)));
    digests.put("world", digest(new Scenario(small, 0.8, full, new int[0], 0.9, 50, world)));
    assertThat(digests)
        .isEqualTo(
            Map.of(
                "full",
                1152550689663982828L,
                "large",
                6687113106910862528L,
                "partial",
                2751496660342612664L,
                "world",
                7222545654177137209L));
  }

  private static long digest(Scenario scenario) {
    return Simulator.of(scenario)
        .run(new Sampling(7, 0, 12, 2), false, Monitor.NONE)
        .sites()
        .stream()
        .mapToLong(site -> site.round() + 4L * site.node() + 4096 * Math.round(12 * site.chance()))
        .reduce(0, (sum, value) -> 1_000_003 * sum + value);
  }

  /** A ring with chords, of which every fifth node has a leaf. */
  private static Network network(int nodeCount, boolean weighted) {
    NetworkBuilder builder = new NetworkBuilder();
    int ring = nodeCount * 5 / 6;
    for (int node = 0; node < nodeCount; node++) {
      int other = node < ring ? (node + 1) % ring : 5 * (node - ring) % ring;
      builder.link("" + node, "" + other, weighted ? 0.5 + node % 3 : 1);
      if (node < ring && node % 3 == 0) {
        builder.link("" + node, "" + (node * 7 + 11) % ring, 1);
      }
    }
    return builder.build();
  }
}
