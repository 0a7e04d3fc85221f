package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.dynamics.Checks.column;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.feedback;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What every method must do, and switching between them. There are fewer than 1,000 comparisons, so
 * correct methods fail with chance below 1e-3. The property {@code fastspread.effort} multiplies
 * the replicates.
 */
class MethodContractTest {
  private static final int REPLICATES = 4000 * Integer.getInteger("fastspread.effort", 1);

  /** A scenario with its exact means, and P(T ≤ t) at some times. */
  private record Solved(Scenario scenario, Expectation means, double[] times, double[] chances) {
    static Solved of(Scenario scenario) {
      Expectation means = ExactSolver.solve(scenario, Monitor.NONE);
      double[] times =
          DoubleStream.of(0.2, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3)
              .map(share -> share * means.meanTime())
              .toArray();
      return new Solved(scenario, means, times, new DenseChain(scenario).distribution(times));
    }
  }

  private static final List<Solved> CASES = cases();

  private static List<Solved> cases() {
    SplittableRandom random = new SplittableRandom(7);
    List<Solved> cases = new ArrayList<>();
    for (int variant = 0; variant < 16; variant++) {
      double orders = variant / 4 % 2 == 0 ? 2 : variant < 8 ? 0 : 0.5;
      Network network =
          Scenarios.randomNetwork(
              6 + random.nextInt(3), variant < 8 ? 0.6 : 0.2, 0, orders, random);
      double beta = new double[] {0.8, 0.55, 1, 0.7, 0.9}[variant % 5];
      Scenario scenario = Scenarios.random(network, beta, variant, random);
      cases.add(Solved.of(scenario));
    }
    // Thresholds that the boundary crosses often, so that witnesses are found and lost.
    cases.add(Solved.of(Scenario.of(Generators.barbell(8), 0.7, feedback(2.5))));
    Network weighted = Scenarios.randomNetwork(8, 0.3, -1, 1, random);
    cases.add(Solved.of(Scenario.of(Generators.path(7), 0.75, feedback(1.5))));
    Control low = feedback(weighted.totalWeight() / 12, RankedRule.first());
    cases.add(Solved.of(Scenario.of(weighted, 0.65, low)));
    return cases;
  }

  @ParameterizedTest
  @EnumSource
  void timeAndCostHaveTheirExactMeansAndTimeItsExactDistribution(Engine engine) {
    Checks checks = new Checks();
    for (int k = 0; k < CASES.size(); k++) {
      Solved solved = CASES.get(k);
      List<Replicate> sample = Checks.sample(engine.simulator(solved.scenario()), k, REPLICATES);
      double[] times = column(sample, Replicate::time);
      checks.mean("time " + k, times, solved.means().meanTime());
      checks.distribution("time " + k, times, solved.times(), solved.chances());
      checks.mean("cost " + k, column(sample, Replicate::cost), solved.means().meanCost());
      if (!(solved.scenario().control() instanceof Control.Constant)) {
        checks.mean("introductions " + k, column(sample, r -> r.introductions() - r.cost()), 0);
      }
    }
    assertThat(checks.failures()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTimeLimitCutsTheSameDistributionShort(Engine engine) {
    Checks checks = new Checks();
    for (int k = 0; k < CASES.size(); k += 3) {
      Solved solved = CASES.get(k);
      Scenario s = solved.scenario();
      double limit = solved.times()[5];
      Scenario limited =
          new Scenario(s.network(), s.beta(), s.control(), s.initial(), s.coverage(), limit);
      List<Replicate> sample = Checks.sample(engine.simulator(limited), k, REPLICATES);
      assertThat(sample)
          .allMatch(r -> r.outcome() == Outcome.FIXATION ? r.time() < limit : r.time() == limit);
      for (int point : new int[] {3, 5}) {
        long hits = sample.stream().filter(r -> r.time() < solved.times()[point]).count();
        checks.share("fixations " + k, hits, REPLICATES, solved.chances()[point]);
      }
    }
    assertThat(checks.failures()).isEmpty();
  }

  /** The first time at a count of novel nodes, as a listener hears it, is T for that coverage. */
  @ParameterizedTest
  @EnumSource
  void theTimesOfSingleFlipsAreExactToo(Engine engine) {
    Checks checks = new Checks();
    for (int k : new int[] {0, 3, 4, 16}) {
      Scenario s = CASES.get(k).scenario();
      Solved halfway =
          Solved.of(new Scenario(s.network(), s.beta(), s.control(), s.initial(), 0.6, NO_LIMIT));
      int goal = halfway.scenario().goal();
      Trajectory trajectory = engine.trajectory(s);
      double[] times = new double[REPLICATES];
      for (int replicate = 0; replicate < REPLICATES; replicate++) {
        int[] count = {s.initial().length};
        int index = replicate;
        trajectory.start(
            k,
            replicate,
            (time, node, novel, byControl) -> {
              count[0] += novel ? 1 : -1;
              times[index] = count[0] == goal && times[index] == 0 ? time : times[index];
            });
        trajectory.finish(() -> {});
      }
      checks.mean("halfway " + k, times, halfway.means().meanTime());
      checks.distribution("halfway " + k, times, halfway.times(), halfway.chances());
    }
    assertThat(checks.failures()).isEmpty();
  }

  /** Rows of several words, and enough nodes for the product to switch by itself. */
  @Test
  void onLargerNetworksAllAgreeWithTheSimpleMethod() {
    Network blocks = Generators.twoBlocks(140, 0.4, 0.2, 2, 1);
    Network weighted = Scenarios.randomNetwork(70, 0.2, -3, 0, new SplittableRandom(3));
    Checks checks = new Checks();
    for (Network network : List.of(blocks, weighted)) {
      Scenario scenario = Scenario.of(network, 0.85, feedback(network.totalWeight() / 50));
      List<Replicate> simple = Checks.sample(Engine.SIMPLE.simulator(scenario), 1, REPLICATES / 4);
      for (Engine engine : EnumSet.complementOf(EnumSet.of(Engine.SIMPLE, Engine.RESTLESS))) {
        List<Replicate> fast = Checks.sample(engine.simulator(scenario), 2, REPLICATES / 4);
        checks.sameMean(
            "time " + engine, column(fast, Replicate::time), column(simple, Replicate::time));
        checks.sameMean(
            "cost " + engine, column(fast, Replicate::cost), column(simple, Replicate::cost));
      }
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void theseTestsDoReachEachMethod() {
    for (Solved solved : List.of(CASES.get(16), CASES.get(18))) {
      assertThat(methodsUsed(Engine.TICKING, solved.scenario())).contains(SimulationMethod.TICKING);
      assertThat(methodsUsed(Engine.COUNTING, solved.scenario()))
          .contains(SimulationMethod.COUNTING);
      assertThat(methodsUsed(Engine.RESTLESS, solved.scenario())).hasSize(3);
    }
    Network blocks = Generators.twoBlocks(140, 0.4, 0.2, 2, 1);
    Scenario scenario = Scenario.of(blocks, 0.85, feedback(blocks.totalWeight() / 50));
    assertThat(methodsUsed(Engine.PRODUCT, scenario)).hasSize(3);
  }

  private static Set<SimulationMethod> methodsUsed(Engine engine, Scenario scenario) {
    SwitchingTrajectory trajectory = (SwitchingTrajectory) engine.trajectory(scenario);
    Set<SimulationMethod> used = EnumSet.noneOf(SimulationMethod.class);
    for (int replicate = 0; replicate < 20; replicate++) {
      trajectory.start(1, replicate, (time, node, novel, control) -> used.add(trajectory.method()));
      trajectory.finish(() -> {});
    }
    return used;
  }
}
