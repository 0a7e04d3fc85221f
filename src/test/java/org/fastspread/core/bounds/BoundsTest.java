package org.fastspread.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.core.bounds.Bound.Quantity.COST;
import static org.fastspread.core.bounds.Bound.Quantity.TIME;
import static org.fastspread.core.bounds.Bound.Side.LOWER;
import static org.fastspread.core.bounds.Bound.Side.UPPER;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.ExactCases;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final double[] BETAS = {0.51, 0.6, 0.8, 0.95, 1};
  private static final NodeRates NOTHING = new NodeRates(new int[0], new double[0]);

  private final Set<String> checked = new HashSet<>();

  private static Bounds bounds(Scenario scenario) {
    return Samples.bounds(scenario, Samples.profile(scenario.network()));
  }

  private static Bounds claiming(Scenario scenario, Profile profile, double... f) {
    return Bounds.of(scenario, () -> profile, f, Monitor.NONE);
  }

  private void assertHolds(Bounds bounds, Expectation low, Expectation high, Object where) {
    for (Bound bound : bounds.all()) {
      assertThat(bound.value() == null).isEqualTo(bound.reason() != null);
      if (bound.value() != null && bound.quantity() != Bound.Quantity.LEVEL_TIME) {
        checked.add(bound.name());
        Expectation truth = bound.side() == LOWER ? high : low;
        double value = bound.quantity() == TIME ? truth.meanTime() : truth.meanCost();
        double slack = bound.side() == LOWER ? value - bound.value() : bound.value() - value;
        assertThat(slack).as("%s in %s, truth %s", bound, where, value).isNotNegative();
      }
    }
  }

  /** Five standard errors on each side: a false alarm at most once in 800,000 per scenario. */
  private void assertHoldsInSimulation(Scenario scenario, int replicates) {
    Summary summary =
        Simulator.of(scenario).summarize(new Sampling(1, 0, replicates, 1), Monitor.NONE);
    Summary.Estimate time = summary.time();
    Summary.Estimate cost = summary.cost();
    Bounds bounds = bounds(scenario);
    assertThat(bounds.value(TIME, LOWER)).isPositive();
    assertThat(bounds.value(TIME, UPPER)).isPositive();
    assertHolds(
        bounds,
        new Expectation(time.mean() - 5 * time.error(), cost.mean() - 5 * cost.error()),
        new Expectation(time.mean() + 5 * time.error(), cost.mean() + 5 * cost.error()),
        scenario.control());
  }

  /** The comparison is with the exact chain and has no tolerance, so there are no false alarms. */
  @Test
  void noBoundLiesOnTheWrongSideOfTheExactChain() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 900; trial++) {
      int n = 2 + random.nextInt(8);
      Network network = Samples.network(n, trial % 9 > 0, random);
      if (network.linkCount() == 0) {
        continue;
      }
      Scenario drawn = Scenarios.random(network, BETAS[random.nextInt(5)], trial, random);
      Control control =
          trial % 5 == 0
              ? constant(StrictMath.pow(10, 4 * random.nextDouble() - 2), random.nextInt(n))
              : drawn.control();
      double coverage = random.nextInt(4) == 0 ? 0.05 + 0.9 * random.nextDouble() : 1;
      Scenario scenario =
          new Scenario(network, drawn.beta(), control, new int[0], coverage, NO_LIMIT);
      Bounds best = bounds(scenario);
      if (best.value(TIME, LOWER) == null) {
        assertThat(network.components().count()).isGreaterThan(1);
        continue;
      }
      Expectation exact = ExactSolver.solve(scenario, Monitor.NONE);
      assertHolds(best, exact, exact, trial);
      Profile forced = Samples.forced(network, Samples.stretches(n, 2), trial % 3 == 0 ? 0 : 1);
      assertHolds(Samples.bounds(scenario, forced), exact, exact, trial);
    }
    assertThat(
            BoundMethod.ALL.stream().map(BoundMethod::name).filter(name -> !checked.contains(name)))
        .containsExactly("timePerLevel");
  }

  @Test
  void theReferenceCasesLieWithinTheirBounds() {
    for (ExactCases.Case known : ExactCases.all()) {
      assertHolds(
          bounds(known.scenario()),
          new Expectation(known.meanTime() * (1 - 1e-6), known.meanCost() * (1 - 1e-6)),
          new Expectation(known.meanTime() * (1 + 1e-6), known.meanCost() * (1 + 1e-6)),
          known.name());
    }
    assertThat(checked).contains("constantUpper", "feedbackUpper", "chainLower");
  }

  @Test
  void schedulesAndLargerNetworksLieWithinTheirBounds() {
    Network grid = Generators.grid(3, 12);
    NodeRates here = NodeRates.even(2, 0);
    NodeRates there = NodeRates.even(0.5, 0, 35);
    for (Control control :
        List.of(
            new Control.Schedule(
                List.of(new Control.Step(0, here), new Control.Step(1, NOTHING)),
                OptionalDouble.of(30)),
            new Control.Schedule(
                List.of(new Control.Step(0, here), new Control.Step(2, there)),
                OptionalDouble.of(5)),
            new Control.Schedule(
                List.of(new Control.Step(40, here), new Control.Step(41, there)),
                OptionalDouble.empty()))) {
      assertHoldsInSimulation(Scenario.of(grid, 0.8, control), 400);
    }
    for (Network network :
        List.of(
            Generators.path(150),
            Generators.grid(12, 12),
            Generators.barabasiAlbert(150, 1, 1),
            Generators.blocks(new int[] {30, 40, 50}, 0.4, 1, 1))) {
      assertHoldsInSimulation(Scenario.of(network, 0.7, constant(1, 0)), 200);
      assertHoldsInSimulation(Scenario.of(network, 1, constant(5, 0)), 200);
      assertHoldsInSimulation(Scenario.of(network, 0.7, feedback(3)), 200);
    }
  }

  /** Twelve levels at five standard errors each: a false alarm once in 290,000. */
  @Test
  void theTimeAtEachLevelStaysBelowItsBound() {
    Scenario scenario = Scenario.of(Generators.barbell(12), 0.8, feedback(3));
    Simulator simulator = Simulator.of(scenario);
    int replicates = 1000;
    double[][] stays = new double[12][replicates];
    for (int replicate = 0; replicate < replicates; replicate++) {
      int level = 0;
      double since = 0;
      for (Flip flip : simulator.trace(1, replicate, Monitor.NONE).toList()) {
        stays[level][replicate] += flip.time() - since;
        level = flip.novelCount();
        since = flip.time();
      }
    }
    double[] bounds = bounds(scenario).levelTimes();
    for (int level = 0; level < 12; level++) {
      double mean = Arrays.stream(stays[level]).average().orElseThrow();
      double variance =
          Arrays.stream(stays[level]).map(t -> t * t).sum() / replicates - mean * mean;
      assertThat(mean)
          .isBetween(0.1 * bounds[level], bounds[level] + 5 * Math.sqrt(variance / replicates));
    }
  }

  @Test
  void thePublishedFormulasGiveTheirValuesOnARing() {
    // On a ring of 6, φ is 2 throughout and η is 2, 4, 6, 4, 2.
    Bounds constant = bounds(Scenario.of(Generators.ring(6), 0.8, constant(0.5, 0)));
    assertValue(constant, "constantUpper", 0.8 / (0.6 * 0.5) + 5 / (0.6 * 2));
    assertValue(constant, "timePerLevel", 0.8 / (0.6 * 0.5));
    assertValue(constant, "expansivenessLower", 2 + 0.5 + 0.25 + 1.0 / 6 + 0.25 + 0.5);
    assertValue(constant, "logarithmicLower", Math.log(6) / 2);
    assertValue(constant, "cutLower", 0.5);
    assertValue(constant, "sharperCutLower", 0.5 / 0.8);
    assertValue(constant, "rateCostUpper", 0.5 * constant.value(TIME, UPPER));
    assertThat(constant.levelTimes()).hasSize(6);
    assertThat(constant.levelTimes()[3]).isCloseTo(1 / (0.6 * 2), withinPercentage(1e-4));

    Bounds steered = bounds(Scenario.of(Generators.ring(6), 0.8, feedback(3)));
    assertValue(steered, "feedbackUpper", 0.8 / (0.6 * 3) + 5 / (0.6 * 3));
    assertValue(steered, "feedbackCostUpper", (0.8 + 5) / 0.6);
    assertThat(steered.named("cutLower").reason()).contains("may act on all");
    assertThat(steered.named("constantUpper").reason()).contains("constant control only");
  }

  private static void assertValue(Bounds bounds, String name, double expected) {
    assertThat(bounds.named(name).value()).as(name).isCloseTo(expected, withinPercentage(1e-4));
  }

  @Test
  void theLastOfManyEqualClocksIsTheHarmonicNumber() {
    double[] rates = new double[1000];
    double harmonic = 0;
    for (int k = 0; k < rates.length; k++) {
      rates[k] = 2;
      harmonic += 1.0 / (k + 1);
    }
    assertThat(LastNodeBound.meanOfSlowest(rates, Samples.plenty()))
        .isBetween(0.9999 * harmonic / 2, harmonic / 2);
    double ofTwo = 1 + 1.0 / 3 - 1.0 / 4;
    assertThat(LastNodeBound.meanOfSlowest(new double[] {1, 3}, Samples.plenty()))
        .isBetween(0.9999 * ofTwo, ofTwo);
  }

  @Test
  void theBracketClosesWhereTheChainIsExact() {
    Bounds complete = bounds(Scenario.of(Generators.complete(80), 0.8, feedback(20)));
    assertThat(complete.value(TIME, UPPER) / complete.value(TIME, LOWER)).isBetween(1.0, 1.000001);
    assertThat(complete.value(COST, UPPER) / complete.value(COST, LOWER)).isBetween(1.0, 1.000001);
    Bounds path = bounds(Scenario.of(Generators.path(200), 1, constant(1, 0)));
    assertThat(path.value(TIME, LOWER)).isBetween(199.9, 200.0);
    assertThat(path.value(TIME, UPPER)).isBetween(200.0, 200.1);
  }

  @Test
  void theBoundsThatNeedNoFloorBeatTheChainOnALattice() {
    Bounds grid = bounds(Scenario.of(Generators.grid(30, 30), 0.8, constant(1, 0)));
    assertThat(grid.named("driftUpper").value()).isLessThan(0.8 * grid.named("chainUpper").value());
    assertThat(grid.named("distanceLower").value()).isGreaterThan(grid.named("chainLower").value());
    assertThat(grid.value(TIME, UPPER) / grid.value(TIME, LOWER)).isLessThan(10);
  }

  @Test
  void aSuppliedFunctionIsProvedRefutedOrLeftConditional() {
    Scenario scenario = Scenario.of(Generators.ring(6), 0.8, constant(1, 0));
    Profile exact = Samples.profile(scenario.network());
    assertValue(claiming(scenario, exact, 0.5, 1, 2, 2, 2, 1), "generalUpper", (1.6 + 3.5) / 0.6);

    Bound refuted = claiming(scenario, exact, 1, 2, 2, 30, 2, 2).named("generalUpper");
    assertThat(refuted.value()).isNull();
    assertThat(refuted.conditionalValue()).isNull();
    assertThat(refuted.reason()).contains("is not a floor", "f(3)");
    assertThat(claiming(scenario, exact, 1.1, 2, 2, 2, 2, 2).named("generalUpper").reason())
        .contains("is not a floor", "f(0)");

    Profile hasty = Samples.forced(scenario.network(), Samples.stretches(6, 1), 0);
    Bounds open = claiming(scenario, hasty, 1, 2, 2, 2, 2, 2);
    assertThat(open.named("generalUpper").value()).isNull();
    assertThat(open.named("generalUpper").reason()).contains("neither proved nor refuted");
    assertThat(open.named("generalUpper").conditionalValue())
        .isCloseTo((0.8 + 2.5) / 0.6, withinPercentage(1e-6));
    assertThat(open.best(TIME, UPPER).orElseThrow().name()).isNotEqualTo("generalUpper");
  }

  @Test
  void whereNothingAppliesEveryBoundSaysWhyAndHasNoNumber() {
    Network ring = Generators.ring(6);
    Network apart = Scenarios.network(0, 1, 1, 2, 3, 1);
    Control once =
        new Control.Schedule(
            List.of(new Control.Step(0, NodeRates.even(1, 0)), new Control.Step(1, NOTHING)),
            OptionalDouble.empty());
    assertNone(Scenario.of(ring, 0.5, constant(1, 0)), "`beta` above 0.5");
    assertNone(new Scenario(ring, 0.8, feedback(1), new int[] {2}, 1, NO_LIMIT), "all-original");
    assertNone(Scenario.of(apart, 0.8, constant(1, 0)), "disconnected, with 2 components");
    assertNone(Scenario.of(ring, 0.8, new Control.None()), "absent or stops");
    assertNone(Scenario.of(ring, 0.8, once), "absent or stops");
  }

  private static void assertNone(Scenario scenario, String why) {
    assertThat(bounds(scenario).all())
        .hasSameSizeAs(BoundMethod.ALL)
        .allSatisfy(
            bound -> {
              assertThat(bound.value()).isNull();
              assertThat(bound.reason()).contains(why);
            });
  }

  @Test
  void aTimeLimitLeavesOnlyTheUpperBounds() {
    Bounds bounds = bounds(new Scenario(Generators.ring(6), 0.8, feedback(1), new int[0], 1, 2));
    assertThat(bounds.value(TIME, UPPER)).isPositive();
    assertThat(bounds.value(TIME, LOWER)).isNull();
    assertThat(bounds.named("chainLower").reason()).contains("`maxTime`");
  }

  @Test
  void aSingleNodeWaitsForTheControlAlone() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.node("only");
    Bounds bounds = bounds(Scenario.of(builder.build(), 0.8, constant(4, 0)));
    assertThat(bounds.value(TIME, LOWER)).isBetween(0.2499, 0.25);
    assertThat(bounds.value(TIME, UPPER)).isBetween(0.25, 0.2501);
  }
}
