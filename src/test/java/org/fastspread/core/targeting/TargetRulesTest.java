package org.fastspread.core.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

class TargetRulesTest {
  private static int[] all(Network network) {
    return IntStream.range(0, network.nodeCount()).toArray();
  }

  private static Partition blocks(Network network, int size) {
    return Partition.of(
        LongStream.range(0, network.nodeCount()).map(node -> node / size).toArray());
  }

  private record States(BitSet novel) implements NodeStates {
    @Override
    public boolean isNovel(int node) {
      return novel.get(node);
    }

    @Override
    public int novelCount() {
      return novel.cardinality();
    }
  }

  private static int choice(TargetRule rule, Network network, int[] candidates, int... novel) {
    Selector selector = rule.selector(network, candidates);
    BitSet state = new BitSet();
    for (int node : novel) {
      state.set(node);
      selector.flipped(node, true);
    }
    return selector.select(new States(state), null);
  }

  private static List<TargetRule> rules(Network network, int[] candidates) {
    TargetRule lookahead =
        new LookaheadRule(Outposts.remote(network, Monitor.NONE), candidates, Monitor.NONE);
    return List.of(
        lookahead,
        new LookaheadRule(Outposts.typical(network, Monitor.NONE), candidates, Monitor.NONE),
        new OpeningRule(new int[] {5, 0, 3}, lookahead),
        new LastReachedRule(Outposts.remote(network, Monitor.NONE)),
        new LeastInvadedRule(blocks(network, 4)));
  }

  @Test
  void aChoiceIsAnOriginalCandidateAndDependsOnTheStateAlone() {
    SplittableRandom random = new SplittableRandom(5);
    for (Network network :
        List.of(
            Scenarios.randomNetwork(260, 0.01, -2, 2, random),
            Generators.erdosRenyi(150, 0.004, 1))) {
      for (int step : new int[] {1, 3}) {
        int[] candidates = Arrays.stream(all(network)).filter(node -> node % step == 0).toArray();
        for (TargetRule rule : rules(network, candidates)) {
          Selector followed = rule.selector(network, candidates);
          BitSet state = new BitSet();
          for (int flip = 0; flip < 1500; flip++) {
            int node = random.nextInt(network.nodeCount());
            boolean novel = random.nextInt(1000) < flip;
            if (state.get(node) != novel) {
              state.set(node, novel);
              followed.flipped(node, novel);
            }
            if (random.nextInt(12) == 0 && Arrays.stream(candidates).anyMatch(k -> !state.get(k))) {
              int chosen = followed.select(new States(state), null);
              assertThat(chosen % step == 0 && !state.get(chosen)).isTrue();
              assertThat(chosen)
                  .isEqualTo(choice(rule, network, candidates, state.stream().toArray()));
            }
          }
          followed.reset();
          assertThat(followed.select(new States(new BitSet()), null))
              .isEqualTo(choice(rule, network, candidates));
        }
      }
    }
  }

  /** Ten comparisons at four standard errors: a false-alarm rate below 1e-3. */
  @Test
  void simulationsUnderEveryRuleAgreeWithTheExactChain() {
    Network network = Scenarios.randomNetwork(9, 0.15, -0.5, 0.5, new SplittableRandom(2));
    for (TargetRule rule : rules(network, all(network))) {
      Scenario scenario = Scenario.of(network, 0.7, Scenarios.feedback(6, rule));
      Expectation exact = ExactSolver.solve(scenario, Monitor.NONE);
      Summary simulated =
          Simulator.of(scenario).summarize(new Sampling(1, 0, 4000, 2), Monitor.NONE);

      assertThat(simulated.time().mean())
          .isCloseTo(exact.meanTime(), within(4 * simulated.time().error()));
      assertThat(simulated.cost().mean())
          .isCloseTo(exact.meanCost(), within(4 * simulated.cost().error()));
    }
  }

  @Test
  void lookaheadTakesTheMiddleOfAGapAndLastReachedItsEnd() {
    Network path = Generators.path(41);
    TargetRule lookahead =
        new LookaheadRule(Outposts.remote(path, Monitor.NONE), all(path), Monitor.NONE);
    TargetRule lastReached = new LastReachedRule(Outposts.remote(path, Monitor.NONE));

    assertThat(choice(lookahead, path, all(path))).isBetween(18, 22);
    assertThat(choice(lookahead, path, all(path), 0, 10, 40)).isBetween(23, 27);
    assertThat(choice(lookahead, path, all(path), 0)).isBetween(24, 30);
    assertThat(choice(lastReached, path, all(path), 0)).isBetween(38, 40);
    assertThat(choice(lastReached, path, new int[] {2, 12, 30}, 0)).isEqualTo(30);
  }

  @Test
  void lastReachedReadsAWeakLinkAsASlowOne() {
    Network network = Scenarios.network(0, 1, 0.01, 1, 2, 1, 2, 3, 1, 3, 4, 1);

    assertThat(
            choice(
                new LastReachedRule(Outposts.remote(network, Monitor.NONE)),
                network,
                all(network),
                1))
        .isEqualTo(0);
  }

  @Test
  void typicalOutpostsPreferAnUntouchedCrowdToASlowNode() {
    NetworkBuilder builder = new NetworkBuilder().link("0", "1", 1e-4).link("1", "2", 0.1);
    IntStream.range(3, 12).forEach(leaf -> builder.link("2", "" + leaf, 1));
    IntStream.range(12, 15).forEach(leaf -> builder.link("1", "" + leaf, 1));
    Network network = builder.build();
    int[] all = all(network);

    assertThat(
            choice(
                new LookaheadRule(Outposts.remote(network, Monitor.NONE), all, Monitor.NONE),
                network,
                all,
                1))
        .isEqualTo(0);
    assertThat(
            choice(
                new LookaheadRule(Outposts.typical(network, Monitor.NONE), all, Monitor.NONE),
                network,
                all,
                1))
        .isEqualTo(2);
  }

  @Test
  void leastInvadedGoesByShareAndThenByStrength() {
    Network network = Scenarios.network(0, 1, 1, 1, 2, 5, 2, 3, 1, 3, 4, 1, 4, 5, 2);
    TargetRule rule = new LeastInvadedRule(Partition.of(new long[] {0, 0, 0, 0, 1, 1}));

    assertThat(choice(rule, network, all(network), 1)).isEqualTo(4);
    assertThat(choice(rule, network, all(network), 1, 4)).isEqualTo(2);
    assertThat(choice(rule, network, new int[] {0, 3}, 1)).isEqualTo(3);
  }

  @Test
  void anOpeningHoldsOnlyWhileFewNodesAreNovel() {
    Network path = Generators.path(9);
    TargetRule rule = new OpeningRule(new int[] {7, 4}, RankedRule.first());

    assertThat(choice(rule, path, all(path))).isEqualTo(7);
    assertThat(choice(rule, path, all(path), 7)).isEqualTo(4);
    assertThat(choice(rule, path, all(path), 7, 8)).isEqualTo(0);
  }

  @Test
  void farApartSitesShareAPathEvenly() {
    Network path = Generators.path(90);
    int[] sites = new Rankings(path, all(path)).farApart(3, Monitor.NONE).top(3).nodes();
    Arrays.sort(sites);

    assertThat(Arrays.stream(sites).asDoubleStream().toArray())
        .containsExactly(new double[] {15, 45, 75}, within(5.0));
  }

  @Test
  void everyCommunityGetsANodeBeforeAnyGetsTwo() {
    Network path = Generators.path(12);
    Partition uneven = Partition.of(new long[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2});

    assertThat(new Rankings(path, all(path)).community(uneven).top(5).nodes())
        .containsExactly(1, 9, 11, 2, 3);
  }
}
