package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.dynamics.Checks.column;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;
import static org.fastspread.core.dynamics.Scenarios.targeted;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/** What holds on every connected network. Fewer than 50 comparisons: false alarms below 5e-5. */
class IdentitiesTest {
  private static final Network WEIGHTED =
      Scenarios.randomNetwork(30, 0.2, -2, 1, new SplittableRandom(1));
  private static final Network STIFF =
      Scenarios.randomNetwork(30, 0.05, -34, 9, new SplittableRandom(2));
  private static final List<Network> NETWORKS =
      List.of(Generators.complete(30), Generators.grid(5, 6), WEIGHTED, STIFF);

  private final Checks checks = new Checks();

  private static List<Replicate> sample(Scenario scenario, int replicates) {
    return Checks.sample(Simulator.of(scenario), 1, replicates);
  }

  @Test
  void withoutControlNovelNodesTakeOverWithTheGamblersChance() {
    double rho = 0.35 / 0.65;
    double chance = (1 - rho * rho) / (1 - Math.pow(rho, 30));
    for (Network network : NETWORKS) {
      List<Replicate> sample =
          sample(
              new Scenario(network, 0.65, new Control.None(), new int[] {3, 17}, 1, NO_LIMIT),
              4000);
      assertThat(sample).allMatch(r -> r.outcome() != Outcome.TIME_LIMIT && r.cost() == 0);
      long fixations = sample.stream().filter(r -> r.outcome() == Outcome.FIXATION).count();
      checks.share("fixations", fixations, sample.size(), chance);
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void underAClosedLoopTheCostIsTheExpectedNumberOfIntroductions() {
    for (Network network : NETWORKS) {
      double rate = network.totalWeight() / 10;
      for (Control control : List.of(feedback(rate), targeted(rate, RankedRule.first()))) {
        List<Replicate> sample = sample(Scenario.of(network, 0.8, control), 2000);
        checks.mean("surplus", column(sample, r -> r.introductions() - r.cost()), 0);
      }
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void constantControlIntroducesAtItsRateWhileItsNodeIsOriginal() {
    Simulator simulator = Simulator.of(Scenario.of(Generators.complete(12), 0.6, constant(9, 4)));
    double[] surplus = new double[2000];
    for (int replicate = 0; replicate < surplus.length; replicate++) {
      double since = 0;
      for (Flip flip : simulator.trace(1, replicate, Monitor.NONE).toList()) {
        if (flip.node() == 4) {
          surplus[replicate] += flip.cause() == Flip.Cause.CONTROL ? 1 : 0;
          surplus[replicate] -= flip.novel() ? 9 * (flip.time() - since) : 0;
          since = flip.time();
        }
      }
    }
    checks.mean("surplus", surplus, 0);
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void whenTheNovelStateAlwaysWinsEachNodeFlipsOnce() {
    for (Network network : NETWORKS) {
      for (Control control : List.of(constant(1, 0), feedback(2))) {
        assertThat(sample(Scenario.of(network, 1, control), 100)).allMatch(r -> r.flips() == 30);
      }
    }
  }

  /** By Wald's identity each flip by a neighbour gains 2β − 1 nodes on average. */
  @Test
  void otherwiseFlipsAreTheNodesOverTheDrift() {
    for (Network network : NETWORKS) {
      List<Replicate> sample = sample(Scenario.of(network, 0.7, constant(1, 0)), 2000);
      checks.mean(
          "nodes",
          column(sample, r -> r.introductions() + 0.4 * (r.flips() - r.introductions())),
          30);
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void underOpenLoopControlTimeFallsWithBetaAndWithALargerStart() {
    Network network = Scenarios.randomNetwork(8, 0.3, -1, 1, new SplittableRandom(4));
    Control control = constant(0.5, 2);
    List<Scenario> easierAndEasier =
        List.of(
            Scenario.of(network, 0.55, control),
            Scenario.of(network, 0.8, control),
            new Scenario(network, 0.8, control, new int[] {5}, 1, NO_LIMIT),
            new Scenario(network, 0.8, control, new int[] {0, 5, 7}, 1, NO_LIMIT),
            new Scenario(network, 1, control, new int[] {0, 5, 7}, 1, NO_LIMIT));
    List<Double> times =
        easierAndEasier.stream().map(s -> ExactSolver.solve(s, Monitor.NONE).meanTime()).toList();
    assertThat(times).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    for (int k = 0; k < times.size(); k++) {
      checks.mean(
          "time", column(sample(easierAndEasier.get(k), 4000), Replicate::time), times.get(k));
    }
    assertThat(checks.failures()).isEmpty();
  }

  /** A power of two changes no rounding, so the identity holds replicate by replicate. */
  @Test
  void scalingWeightsAndRatesDividesTimeAndKeepsCost() {
    double factor = 0x1p-40;
    Percentage rounding = Percentage.withPercentage(1e-9);
    Stream.<DoubleFunction<Control>>of(rate -> constant(rate, 0, 9), Scenarios::feedback)
        .forEach(
            policy -> {
              for (Network network : NETWORKS) {
                List<Replicate> plain = sample(Scenario.of(network, 0.8, policy.apply(3)), 20);
                List<Replicate> slow =
                    sample(Scenario.of(network.scaled(factor), 0.8, policy.apply(3 * factor)), 20);
                for (int k = 0; k < plain.size(); k++) {
                  assertThat(slow.get(k).time() * factor).isCloseTo(plain.get(k).time(), rounding);
                  assertThat(slow.get(k).cost()).isCloseTo(plain.get(k).cost(), rounding);
                }
              }
            });
  }

  @Test
  void weightsFrom1eMinus34To1e9LeaveNoFalseRate() {
    // Heavy links come and go at both ends of links that are 43 and 29 orders lighter.
    Network network =
        Scenarios.network(
            0, 1, 1e9, 1, 2, 7e8, 0, 2, 1.0 / 3, 2, 3, 1e-34, 3, 4, 9e8, 4, 5, 1e-20, 5, 6, 0.1);
    for (Control control : List.of(constant(1, 0), feedback(3e-34), feedback(2e-20))) {
      Scenario scenario = Scenario.of(network, 0.7, control);
      Expectation exact = ExactSolver.solve(scenario, Monitor.NONE);
      for (Engine engine : List.of(Engine.PRODUCT, Engine.COUNTING, Engine.RESTLESS)) {
        List<Replicate> sample = Checks.sample(engine.simulator(scenario), 5, 4000);
        assertThat(sample).allMatch(r -> r.outcome() == Outcome.FIXATION);
        checks.mean("time " + engine, column(sample, Replicate::time), exact.meanTime());
        checks.mean("cost " + engine, column(sample, Replicate::cost), exact.meanCost());
      }
    }
    assertThat(checks.failures()).isEmpty();
  }
}
