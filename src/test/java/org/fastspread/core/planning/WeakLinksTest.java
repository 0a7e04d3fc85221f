package org.fastspread.core.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans behind weak links, where a rare wait can outweigh all the rest. */
class WeakLinksTest {
  private static Plan plan(PlanningProblem problem, Goal goal, double effort, long seed) {
    return Plans.of(problem, goal, effort, new Sampling(seed, 0, 200, 1), Monitor.NONE);
  }

  private static Scenario recommended(PlanningProblem problem, Plan plan) {
    return problem.scenario().withControl(plan.recommended().policy().control());
  }

  private static Expectation exact(PlanningProblem problem, Plan plan) {
    return ExactSolver.solve(recommended(problem, plan), Monitor.NONE);
  }

  /** A stall that these replicates miss is rare, and the floor keeps it short. */
  private static double truth(PlanningProblem problem, Plan plan) {
    Scenario scenario = recommended(problem, plan);
    assertThat(ClosedLoop.of(scenario.control()).level().min())
        .isGreaterThan(0.5 / plan.recommended().time());
    return Standing.time(
        Simulator.of(scenario).summarize(new Sampling(99, 0, 4000, 1), Monitor.NONE));
  }

  @Test
  void theTimeOfAPlanForABarbellIsTheExactOne() {
    PlanningProblem problem = Cliques.barbell(6, 1e-6).problem(0.95);
    Plan plan = plan(problem, new Goal.Budget(7.2), 1, 4);
    Expectation exact = exact(problem, plan);

    assertThat(exact.meanTime())
        .isLessThan(0.4)
        .isCloseTo(plan.recommended().time(), withinPercentage(12));
    assertThat(exact.meanCost()).isLessThan(7.2);
  }

  @Test
  void aDeadlineIsMetInTruth() {
    PlanningProblem problem = Cliques.barbell(20, 1e-6).problem(0.8);

    assertThat(truth(problem, plan(problem, new Goal.Deadline(0.26), 0.3, 1))).isBetween(0.2, 0.26);
  }

  @Test
  void aModeratelyWeakLinkHidesNoWaitEither() {
    PlanningProblem problem = Cliques.barbell(20, 0.01).problem(0.8);
    Plan plan = plan(problem, new Goal.Budget(16), 0.3, 12);

    assertThat(truth(problem, plan))
        .isLessThan(0.3)
        .isCloseTo(plan.recommended().time(), withinPercentage(10));
  }

  @Test
  void threeCliquesGetAPlanThatBeatsItsOwnTable() {
    PlanningProblem problem = Cliques.of(3, 4, 1e-6, 0, 5, 4, 9).problem(0.8);
    Plan plan = plan(problem, new Goal.Budget(6), 1, 10);

    assertThat(exact(problem, plan).meanTime()).isLessThan(1.9);
    assertThat(plan.alternatives())
        .isNotEmpty()
        .allMatch(rival -> rival.time() > plan.recommended().time());
  }

  /** With so little effort the search errs often, and the last comparison must make up for it. */
  @Test
  void noRowWithinTheBudgetIsFasterThanTheRecommendation() {
    PlanningProblem problem = Cliques.of(3, 4, 1e-6, 0, 5, 4, 9).problem(0.8);
    for (int seed = 0; seed < 12; seed++) {
      double budget = 4.2 + 0.25 * seed;
      Plan plan = plan(problem, new Goal.Budget(budget), 0.01, seed);
      List<Standing> standings = plan.standings();

      for (int row = 1; row < standings.size(); row++) {
        PlannedRun run = plan.rows().get(row);
        if (run.budget() <= budget && run.time() < plan.recommended().time()) {
          assertThat(standings.get(row).note()).as("seed " + seed).isNotNull();
        }
      }
      assertThat(plan.recommended().stall()).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aLaterDeadlineNeverNeedsMore(long seed) {
    PlanningProblem problem = Cliques.barbell(7, 1e-9).problem(0.8);
    List<Double> budgets =
        DoubleStream.of(30, 3, 1.04, 1.02, 1)
            .mapToObj(time -> plan(problem, new Goal.Deadline(time), 0.1, seed).budget())
            .toList();

    // Each clique needs a lasting release, and the two cost 2.67.
    assertThat(budgets).isSorted();
    assertThat(budgets.subList(0, 2)).allMatch(budget -> budget > 2.6 && budget <= 3.45);
  }

  @Test
  void onTwoIslandsMoreMoneyBuysMoreSpeed() {
    Path file = Path.of(System.getProperty("fastspread.networks", "absent"), "STP_LatLonN.csv");
    assumeTrue(Files.exists(file), "The folder of real networks is absent.");
    Network network =
        NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network();
    long[] islands = LongStream.range(0, network.nodeCount()).map(k -> k < 27 ? 0 : 1).toArray();
    PlanningProblem problem =
        PlanningProblem.of(Scenario.of(network, 0.8, new Control.None()), Partition.of(islands));

    List<PlannedRun> rows = plan(problem, new Goal.Budget(10), 0.15, 1).frontier();

    assertThat(rows).extracting(PlannedRun::budget).containsExactly(2.5, 5.0, 20.0, 40.0);
    assertThat(rows).allMatch(row -> row.cost() <= row.budget());
    assertThat(rows).extracting(row -> -row.time()).isSorted();
    assertThat(rows.get(3).time()).isLessThan(0.75 * rows.get(2).time());
  }

  @Test
  void aRowThatBreaksItsBudgetOrGainsNothingFromItSaysSo() {
    Plan real = plan(Cliques.barbell(6, 1).problem(0.8), new Goal.Budget(4), 0.05, 1);
    PlannedRun half = real.frontier().get(0);
    PlannedRun twice = real.frontier().get(1);
    List<PlannedRun> rows = List.of(half, atBudget(half, 1), twice, atBudget(twice, 11));

    assertThat(
            new Plan(real.goal(), 4, real.recommended(), List.of(), rows, List.of(), 0).standings())
        .extracting(standing -> String.valueOf(standing.note()))
        .satisfiesExactly(
            note -> assertThat(note).isEqualTo("null"),
            note -> assertThat(note).startsWith("It is no faster than the plan for a budget of 1:"),
            note -> assertThat(note).contains("more than its budget of 1,"),
            note -> assertThat(note).isEqualTo("null"),
            note ->
                assertThat(note).startsWith("It is no faster than the plan for a budget of 8:"));
  }

  private static PlannedRun atBudget(PlannedRun run, double budget) {
    return new PlannedRun(run.policy(), budget, run.result(), 0, null);
  }

  @Test
  void aRivalThatCannotKeepToTheBudgetStaysAtASensibleRate() {
    Plan plan = plan(Cliques.of(3, 4, 1).problem(0.8), new Goal.Budget(5), 0.1, 1);

    PlannedRun constant = plan.alternatives().get(0);
    assertThat(constant.policy().label()).isEqualTo("Constant at one node per community");
    assertThat(constant.time()).isLessThan(100);
    assertThat(plan.standings().get(1).note()).contains("more than the budget");
  }

  @Test
  void aStallThatNoSiteCanPreventIsWarnedOf() {
    PlanningProblem plain = Cliques.barbell(8, 1e-9).problem(0.9);
    Scenario started =
        new Scenario(
            plain.network(),
            0.9,
            new Control.None(),
            new int[] {8, 9, 10, 11, 12},
            1,
            Scenarios.NO_LIMIT);
    PlanningProblem problem =
        new PlanningProblem(started, plain.communities(), new int[] {0, 1}, Scenarios.NO_LIMIT);
    Plan plan = plan(problem, new Goal.Budget(3), 0.05, 1);

    assertThat(plan.recommended().time()).isLessThan(10);
    assertThat(new Advice(problem, plan, plain.network(), plain.network()::id).text())
        .contains("This plan can stall. If 8 places, among them '8', are left unconverted");
  }
}
