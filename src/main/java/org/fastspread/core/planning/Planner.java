package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.Verifier.Attempt;
import org.fastspread.core.planning.Verifier.Ceilings;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.planning.trial.Pace;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Race;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.planning.trial.Score;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Outposts;
import org.jspecify.annotations.Nullable;

/**
 * Recommends a policy for a budget or a deadline. The result depends on the problem, the goal, the
 * effort, the seed and the number of replicates, and not on the threads.
 */
public final class Planner {
  private static final double[] FRONTIER = {0.25, 0.5, 2, 4};

  /** A rival that costs more than this multiple of the budget is not tuned again. */
  private static final double WITHIN_REACH = 1.25;

  /** What a pilot run of the outposts takes to visit a link, against a replicate. */
  private static final double OUTPOST_VISIT = 2.5;

  private final PlanningProblem problem;
  private final Reporting reporting;
  private final Effort effort;
  private final Monitor monitor;
  private final Pace pace;
  private final Families families;
  private final Pilot pilot;
  private final Verifier verifier;

  /** A row, with the family that its policy comes from. */
  private record Contender(Family family, PlannedRun run) {}

  private Planner(PlanningProblem problem, double effort, Reporting reporting, Monitor monitor) {
    this.problem = problem;
    this.reporting = reporting;
    this.effort = Effort.of(problem.scenario(), effort);
    this.monitor = monitor;
    pace = new Pace(monitor, 1);
    families = new Families(problem, monitor.silent());
    pilot = new Pilot(problem.scenario(), reporting.sampling(), pace);
    verifier = new Verifier(problem, reporting, pace);
  }

  /**
   * Searches, and simulates the rows.
   *
   * @param effort scales the work of the search; 1 is usual
   */
  public static Plan plan(
      PlanningProblem problem, Goal goal, double effort, Reporting reporting, Monitor monitor) {
    check(problem.scenario(), problem.allowed(), goal);
    Planner planner = new Planner(problem, effort, reporting, monitor);
    if (goal instanceof Goal.Deadline deadline) {
      return planner.forDeadline(deadline);
    }
    return planner.forBudget(
        goal, goal instanceof Goal.Budget budget ? budget.cost() : problem.sensibleBudget());
  }

  /** Throws if it is plain, without simulating, that there is no plan. */
  public static void check(Scenario scenario, int @Nullable [] allowed, Goal goal) {
    if (scenario.beta() <= 0.5) {
      throw new InvalidInputException(
          "`beta` is %s, but a plan needs more than 0.5, so that the novel state gains ground by itself. spread.compare takes any `beta`."
              .formatted(scenario.beta()));
    }
    Targeting targeting = new Targeting(new RandomRule(), allowed);
    Simulator.of(scenario.withControl(new Control.Feedback(Threshold.of(1), targeting)));
    if (scenario.initial().length >= scenario.goal()) {
      throw new InvalidInputException(
          "`initial` already holds the %s nodes that must be novel, so there is nothing to plan."
              .formatted(scenario.goal()));
    }
    if (!PlanningProblem.surelyFinishes(scenario, targeting.candidates(scenario.network()))) {
      throw new InvalidInputException(
          "`nodes` has none in a component that the goal needs. Its `initial` nodes may die out, so no policy is sure to finish. Allow a node there, or lower `coverage`.");
    }
    if (goal instanceof Goal.Budget budget) {
      LeastCost.require(scenario, budget.cost());
    }
  }

  private Plan forBudget(Goal goal, double budget) {
    prepare(Search.size(effort) + verifier.size(effort) + tableSize());
    List<Entrant> standards = standards(budget);
    var finishers =
        new Search(families, problem.toSearch(budget), pilot, effort, monitor)
            .run(budget < problem.missing() ? standards : List.of());
    monitor.phase("Fitting the winner to the budget");
    Attempt best = verifier.best(finishers, Ceilings.of(budget), pilot, effort);
    PlannedRun run = best.run();
    return table(
        goal, run == null ? cheapest(budget) : new Contender(best.family(), run), standards);
  }

  private Plan forDeadline(Goal.Deadline deadline) {
    var search = new DeadlineSearch(families, verifier, pilot, effort, deadline.time(), monitor);
    prepare(search.size() + tableSize());
    Attempt best = search.run(pace, tableSize());
    PlannedRun run = Objects.requireNonNull(best.run());
    return table(deadline, new Contender(best.family(), run), standards(run.budget()));
  }

  /** Makes the tables of the target rules, as the first part of work of so many replicates. */
  private void prepare(double replicates) {
    monitor.phase("Measuring the network");
    double each = Effort.work(problem.scenario()) / reporting.sampling().concurrency();
    double table = OUTPOST_VISIT * Outposts.work(problem.network()) / each;
    boolean partial = families.aims().contains(PlannedRule.BULK);
    pace.expect(replicates + (partial ? 2 : 1) * table);
    Outposts.prepareRemote(problem.network(), pace.next(table));
    if (partial) {
      Outposts.prepareTypical(problem.network(), pace.next(table));
    }
  }

  /** Releasing only when the spread stands still. */
  private Contender cheapest(double budget) {
    Waves waves = new Waves(families, PlannedRule.LOOKAHEAD, WaveShape.BALANCED, 1, 0);
    Policy policy = waves.policy(0);
    if (!LeastCost.isAttained(problem.scenario())) {
      double cost = pilot.sample(policy.control(), effort.part(0.1, 16)).cost();
      if (cost > budget) {
        throw LeastCost.tooSmall(budget, 1.05 * cost);
      }
    }
    return new Contender(waves, verifier.recommended(policy, budget));
  }

  private List<Entrant> standards(double budget) {
    monitor.phase("Tuning the standard policies");
    return families.standards().stream()
        .map(Families.Standard::family)
        .map(family -> new Entrant(family, family.rival(budget, pilot, rivalTuning())))
        .toList();
  }

  /** Enough that a tuning's error is about as small as the error that will be reported. */
  private int rivalTuning() {
    return effort.part(0.04, 3 * reporting.otherReplicates() / 2);
  }

  /** About how many replicates the other rows take. */
  private double tableSize() {
    double variants = effort.isScarce() ? 0 : 0.06 * effort.replicates();
    return 4 * (1.1 * rivalTuning() + 12 + 1.2 * reporting.otherReplicates())
        + FRONTIER.length * (variants + verifier.otherSize(effort));
  }

  /** Runs the other rows. One that beats the winner within the budget takes its place. */
  private Plan table(Goal goal, Contender winner, List<Entrant> standards) {
    double budget = winner.run.budget();
    monitor.phase("Simulating the standard policies");
    Contender best = winner;
    List<PlannedRun> rivals = new ArrayList<>();
    for (Entrant standard : standards) {
      boolean won = standard.policy().label().equals(winner.run.policy().label());
      PlannedRun rival = won ? winner.run : verifier.other(standard.policy(), budget);
      if (!won && rival.isFasterThan(best.run) && rival.cost() < WITHIN_REACH * budget) {
        PlannedRun verified = challenge(standard.family(), rival, budget);
        rival = verified == null ? rival : verified;
        if (verified != null && verified.isFasterThan(best.run)) {
          best = new Contender(standard.family(), verified);
        }
      }
      rivals.add(rival);
    }
    monitor.phase("Trying other budgets");
    List<PlannedRun> frontier = frontier(best);
    PlannedRun recommended = fastest(best.run, frontier);
    frontier.removeIf(row -> row.policy().isSameAs(recommended.policy()));
    rivals.removeIf(row -> row.policy().label().equals(recommended.policy().label()));
    double tooSlow = Plan.HOPELESS * recommended.time();
    return new Plan(
        goal,
        budget,
        recommended,
        rivals.stream().filter(row -> row.time() <= tooSlow).toList(),
        frontier.stream().map(Planner::labelled).toList(),
        rivals.stream().filter(row -> row.time() > tooSlow).map(PlannedRun::policy).toList(),
        pace.flips());
  }

  private static PlannedRun labelled(PlannedRun row) {
    Policy policy = row.policy();
    String label = policy.label() + ", budget " + Digits.text(row.budget());
    return new PlannedRun(
        new Policy(label, policy.control(), policy.aim(), policy.instructions()),
        row.budget(),
        row.result(),
        row.computeMillis(),
        row.stall());
  }

  /** A rival's row as a recommendation; null if it cannot be kept within the budget. */
  private @Nullable PlannedRun challenge(Family family, PlannedRun rival, double budget) {
    Sample check = pilot.sample(rival.policy().control(), effort.part(0.1, 16));
    PlannedRun asItIs =
        check.cost() + 2 * check.costError() <= budget
            ? verifier.recommended(rival.policy(), budget)
            : null;
    return asItIs != null && asItIs.cost() <= budget
        ? asItIs
        : verifier.verify(family, Ceilings.of(budget), pilot, effort).run();
  }

  /** The winner, unless the row of a smaller budget is faster even on all the replicates. */
  private PlannedRun fastest(PlannedRun winner, List<PlannedRun> frontier) {
    Stream<PlannedRun> cheaper =
        frontier.stream()
            .filter(row -> row.budget() < winner.budget() && row.isFasterThan(winner))
            .map(row -> verifier.recommended(row.policy(), winner.budget()))
            .filter(row -> row.cost() <= winner.budget());
    return Stream.concat(Stream.of(winner), cheaper)
        .min(Comparator.comparingDouble(PlannedRun::cautiousTime))
        .orElseThrow();
  }

  private List<PlannedRun> frontier(Contender best) {
    List<PlannedRun> rows = new ArrayList<>();
    for (double factor : FRONTIER) {
      double budget = Digits.withoutNoise(factor * best.run.budget());
      if (budget > problem.leastCost() && budget < problem.scenario().goal()) {
        Family family = fastestVariant(best.family.variants(factor), budget);
        PlannedRun row = verifier.atOtherBudget(family, budget, pilot, effort);
        if (rows.stream().noneMatch(other -> other.policy().isSameAs(row.policy()))) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private Family fastestVariant(List<Family> variants, double budget) {
    if (effort.isScarce() || variants.size() == 1) {
      return variants.get(0);
    }
    List<Entrant> field =
        variants.stream()
            .map(
                family -> new Entrant(family, family.costing(budget, pilot, effort.part(0.008, 8))))
            .toList();
    return Race.run(
            field,
            each -> each.policy().control(),
            Score.usual(budget),
            pilot,
            effort.part(0.03, 8))
        .get(0)
        .entrant()
        .family();
  }
}
