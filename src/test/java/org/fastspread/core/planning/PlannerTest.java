package org.fastspread.core.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Tuner;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.testing.CopyingCluster;
import org.junit.jupiter.api.Test;

/** Checks on other seeds allow four standard errors: each has a false-alarm rate below 1e-4. */
class PlannerTest {
  private static final Network GRID = Generators.grid(5, 12);
  private static final Sampling REPORTED = new Sampling(7, 0, 200, 1);
  private static final Sampling OTHER = new Sampling(99, 0, 1000, 1);
  private static final double EFFORT = 0.15;
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  private static PlanningProblem problem(Network network) {
    return problem(Scenario.of(network, 0.8, new Control.None()), null, NO_CAP);
  }

  private static PlanningProblem problem(Scenario scenario, int[] allowed, double maxRate) {
    int nodes = scenario.network().nodeCount();
    long[] thirds = LongStream.range(0, nodes).map(node -> 3 * node / nodes).toArray();
    return new PlanningProblem(scenario, Partition.of(thirds), allowed, maxRate);
  }

  private static Plan plan(PlanningProblem problem, Goal goal) {
    return Plans.of(problem, goal, EFFORT, REPORTED, Monitor.NONE);
  }

  private static RunResult run(PlanningProblem problem, Policy policy, Sampling sampling) {
    return Simulator.of(problem.scenario().withControl(policy.control()))
        .run(sampling, true, Monitor.NONE);
  }

  private static void assertKeepsTo(double budget, PlanningProblem problem, Plan plan) {
    Summary other = run(problem, plan.recommended().policy(), OTHER).summary();
    assertThat(other.fixationRate()).isEqualTo(1);
    assertThat(other.cost().mean()).isLessThan(budget + 4 * other.cost().error());
  }

  @Test
  void aClusterFindsTheSamePlan() {
    CopyingCluster cluster = new CopyingCluster();
    Goal goal = new Goal.Budget(8);

    assertThat(Plans.of(problem(GRID), goal, 0.02, REPORTED, cluster).recommended())
        .usingRecursiveComparison()
        .ignoringFields("computeMillis")
        .isEqualTo(Plans.of(problem(GRID), goal, 0.02, REPORTED, Monitor.NONE).recommended());
    assertThat(cluster.pieces()).isGreaterThan(10L * REPORTED.replicates());
  }

  @Test
  void theRecommendationSpendsItsBudgetAndBeatsEveryStandardPolicyOfThatCost() {
    PlanningProblem problem = problem(GRID);
    Plan plan = plan(problem, new Goal.Budget(8));

    assertKeepsTo(8, problem, plan);
    assertThat(run(problem, plan.recommended().policy(), REPORTED).summary().cost().mean())
        .isBetween(6.5, 8.0);
    double time = run(problem, plan.recommended().policy(), OTHER).summary().time().mean();
    assertThat(plan.alternatives()).hasSize(4);
    for (Policy alternative : plan.alternatives().stream().map(PlannedRun::policy).toList()) {
      Summary summary = run(problem, alternative, OTHER).summary();
      assertThat(summary.cost().mean()).as(alternative.label()).isCloseTo(8, withinPercentage(15));
      assertThat(time).as(alternative.label()).isLessThan(0.9 * summary.time().mean());
    }
    assertThat(
            plan.frontier().stream()
                .map(PlannedRun::policy)
                .map(policy -> -run(problem, policy, REPORTED).summary().time().mean())
                .toList())
        .hasSize(4)
        .isSorted();
  }

  @Test
  void aDeadlineIsMetForAboutTheBudgetThatGivesThatTime() {
    PlanningProblem problem = problem(GRID);
    double time =
        run(problem, plan(problem, new Goal.Budget(10)).recommended().policy(), OTHER)
            .summary()
            .time()
            .mean();

    Plan plan = Plans.of(problem, new Goal.Deadline(time), 1, REPORTED, Monitor.NONE);

    assertThat(run(problem, plan.recommended().policy(), REPORTED).summary().time().mean())
        .isLessThanOrEqualTo(time);
    assertThat(plan.budget()).isBetween(8.0, 12.0);
  }

  @Test
  void aDeadlineThatTheReachableNodesCannotMeetIsRefused() {
    PlanningProblem problem =
        problem(problem(Generators.path(20)).scenario(), new int[] {0}, NO_CAP);

    assertThatThrownBy(() -> plan(problem, new Goal.Deadline(1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("`deadline` is 1, but the fastest policy found takes");
  }

  @Test
  void aBudgetForEveryNodeIsNotHeldBack() {
    PlanningProblem problem = problem(Generators.grid(5, 6));
    Plan plan = plan(problem, new Goal.Budget(30));

    assertKeepsTo(30, problem, plan);
    Summary.Estimate time = run(problem, plan.recommended().policy(), OTHER).summary().time();
    for (Policy alternative : plan.alternatives().stream().map(PlannedRun::policy).toList()) {
      Summary.Estimate other = run(problem, alternative, OTHER).summary().time();
      assertThat(time.mean())
          .as(alternative.label())
          .isLessThan(other.mean() + 4 * Math.hypot(time.error(), other.error()));
    }
  }

  @Test
  void theInstructionsKeepToTheNodesThatCanBeReached() {
    PlanningProblem problem = problem(problem(GRID).scenario(), new int[] {0, 59}, NO_CAP);

    assertThat(plan(problem, new Goal.Budget(10)).recommended().policy().instructions())
        .doesNotContain("every unconverted place", "left, release")
        .contains("your sites");
  }

  @Test
  void aPlanThatRestsOnInitialNodesThatMayDieOutIsRefused() {
    Network pieces = Scenarios.network(0, 1, 1, 1, 2, 1, 3, 4, 1);
    Scenario scenario = new Scenario(pieces, 0.8, new Control.None(), new int[] {0}, 1, NO_CAP);

    assertThatThrownBy(() -> plan(problem(scenario, new int[] {3}, NO_CAP), new Goal.Deadline(5)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no policy is sure to finish");
  }

  @Test
  void greedyPicksCoverTheComponentsFirst() {
    PlanningProblem problem = problem(Scenarios.network(0, 1, 1, 1, 2, 1, 3, 4, 1));

    assertThat(Greedy.rank(problem, 3, 1, REPORTED, Monitor.NONE).nodes()).startsWith(1, 3);
  }

  @Test
  void aBudgetThatIsTooSmallNamesTheLeastThatDoes() {
    PlanningProblem problem = problem(GRID);

    assertThatThrownBy(() -> plan(problem, new Goal.Budget(1)))
        .hasMessageEndingWith("would do is 1.34.");
    assertKeepsTo(1.34, problem, plan(problem, new Goal.Budget(1.34)));
  }

  @Test
  void theLeastCostIsExactlyThatOfReleasingOnlyAtAStandstill() {
    Network pieces = Scenarios.network(0, 1, 2, 1, 2, 3, 3, 4, 1, 5, 6, 4, 6, 7, 1);
    Scenario scenario = new Scenario(pieces, 0.7, Scenarios.feedback(1), new int[] {1}, 1, NO_CAP);

    assertThat(LeastCost.of(scenario))
        .isCloseTo(ExactSolver.solve(scenario, Monitor.NONE).meanCost(), withinPercentage(1e-3));
  }

  @Test
  void releasesStayOnTheReachableNodesAndBelowTheCap() {
    int[] allowed = {3, 17, 40, 58};
    PlanningProblem problem = problem(problem(GRID).scenario(), allowed, 6);
    Plan plan = plan(problem, new Goal.Budget(6));

    assertKeepsTo(6, problem, plan);
    for (Policy policy :
        Stream.concat(
                Stream.of(plan.recommended().policy()),
                plan.alternatives().stream().map(PlannedRun::policy))
            .toList()) {
      double[] introductions = run(problem, policy, REPORTED).perNode().introductions();
      assertThat(IntStream.range(0, 60).filter(node -> introductions[node] > 0))
          .isSubsetOf(3, 17, 40, 58);
      assertThat(
              Simulator.of(problem.scenario().withControl(policy.control()))
                  .trace(1, 0, Monitor.NONE))
          .allMatch(flip -> flip.controlRate() <= 6 + 1e-9);
    }
  }

  @Test
  void aDisconnectedNetworkIsPlannedWithoutTheConstantControlThatCouldNotFinish() {
    PlanningProblem problem = problem(Generators.blocks(new int[] {10, 10, 10}, 1, 0, 1));
    Plan plan = plan(problem, new Goal.Open());

    assertKeepsTo(plan.budget(), problem, plan);
    assertThat(plan.alternatives())
        .extracting(row -> row.policy().label())
        .doesNotContain("Constant at the strongest node");
  }

  @Test
  void initialNodesAndPartialCoverageArePlannedFor() {
    PlanningProblem problem =
        problem(
            new Scenario(GRID, 0.9, new Control.None(), new int[] {0, 1, 2}, 0.6, NO_CAP),
            null,
            NO_CAP);

    assertKeepsTo(5, problem, plan(problem, new Goal.Budget(5)));
    assertKeepsTo(0.5, problem, plan(problem, new Goal.Budget(0.5)));
  }

  @Test
  void tinyNetworksAndHugeBudgetsHavePlans() {
    for (Network network :
        List.of(
            Generators.path(2).induced(new int[] {0}), Generators.path(2), Generators.ring(5))) {
      PlanningProblem problem = problem(network);
      assertKeepsTo(1000, problem, plan(problem, new Goal.Budget(1000)));
      Plan open = plan(problem, new Goal.Open());
      assertKeepsTo(open.budget(), problem, open);
    }
  }

  @Test
  void progressRisesAndCancellingStopsTheSearch() {
    List<Double> shares = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            if (!shares.isEmpty() && shares.get(shares.size() - 1) > 0.5) {
              throw new CancellationException();
            }
          }

          @Override
          public void progress(double share) {
            shares.add(share + 1e-12 * shares.size());
          }
        };

    assertThatThrownBy(() -> Plans.of(problem(GRID), new Goal.Budget(8), EFFORT, REPORTED, monitor))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).isSorted().allMatch(share -> share < 0.6);
  }

  @Test
  void aStageStartsAtExactlyItsNumberOfNodes() {
    for (int nodes : new int[] {3, 10, 100, 291, 3106}) {
      for (int count = 1; count < nodes; count++) {
        Threshold step =
            new Threshold(new double[] {0, Digits.share(count, nodes)}, new double[] {1, 2});
        assertThat(new double[] {step.at(count - 1, nodes), step.at(count, nodes)})
            .containsExactly(1, 2);
      }
    }
  }

  @Test
  void theTunerFindsFlatAndSteepCrossingsThroughNoise() {
    SplittableRandom random = new SplittableRandom(3);
    for (double power : new double[] {0.3, 1, 5}) {
      double found =
          Tuner.solve(
              (x, count) ->
                  Math.pow(x / 700, power) * (1 + 0.2 * random.nextGaussian() / Math.sqrt(count)),
              new Tuner.Span(1e-9, 1, 1e9),
              2000);
      assertThat(Math.pow(found / 700, power)).isCloseTo(1, within(0.04));
    }
  }
}
