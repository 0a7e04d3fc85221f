package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.Search.Entrant;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Recommends a policy for a budget or a deadline. The result depends on the problem, the goal, the
 * effort, the seed and the number of replicates, and not on the threads.
 */
public final class Planner {
  /** The share of a budget or deadline that is aimed at, to leave room for the tuning's error. */
  private static final double AIM = 0.99;

  /** Standard errors by which a check of the cost must stay within the budget. */
  private static final double SAFETY = 2;

  private static final int MOST_CORRECTIONS = 12;
  private static final int MOST_REFINEMENTS = 6;
  private static final double[] FRONTIER = {0.25, 0.5, 2, 4};

  private final PlanningProblem problem;
  private final Sampling sampling;
  private final Monitor monitor;
  private final int replicates;
  private final Families families;
  private final Pilot pilot;

  private Planner(
      PlanningProblem problem, Goal goal, double effort, Sampling sampling, Monitor monitor) {
    this.problem = problem;
    this.sampling = sampling;
    this.monitor = monitor;
    replicates = Effort.replicates(problem.scenario(), effort);
    families = new Families(problem, monitor);
    double expected =
        (goal instanceof Goal.Deadline ? 2.0 : 1.6) * replicates + 6.0 * sampling.replicates();
    pilot = new Pilot(problem.scenario(), sampling, expected, monitor);
  }

  /**
   * Searches.
   *
   * @param effort scales the work; 1 is usual
   * @param sampling the replicates that will be reported. The search never sees them, but the
   *     recommendation is eased or strengthened until it keeps to the goal on them too.
   */
  public static Plan plan(
      PlanningProblem problem, Goal goal, double effort, Sampling sampling, Monitor monitor) {
    check(problem.scenario(), problem.allowed(), goal);
    Planner planner = new Planner(problem, goal, effort, sampling, monitor);
    if (goal instanceof Goal.Deadline deadline) {
      return planner.forDeadline(deadline);
    }
    return planner.forBudget(
        goal, goal instanceof Goal.Budget budget ? budget.cost() : sensibleBudget(problem));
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

  /** Enough for two lasting releases per community, but for no more than a quarter of the nodes. */
  static double sensibleBudget(PlanningProblem problem) {
    double lasting = Math.min(2.0 * problem.communities().count(), problem.scenario().goal() / 4.0);
    double budget = Math.max(lasting / (1 - problem.lossChance()), 1.5 * problem.leastCost());
    return Digits.up(budget, 2);
  }

  private Plan forBudget(Goal goal, double budget) {
    List<Entrant> standards = standards(budget);
    if (budget >= problem.scenario().goal() - problem.scenario().initial().length) {
      // The spread gains more nodes than it loses, so no policy that releases only at original
      // nodes can cost more than the nodes that are missing. Only speed is left to seek.
      Search unbounded = new Search(families, mostBudget(), pilot, replicates, monitor);
      return plan(goal, budget, unbounded.best(List.of()), standards);
    }
    Entrant winner = new Search(families, budget, pilot, replicates, monitor).best(standards);
    monitor.phase("Fitting the winner to the budget");
    double aim = AIM * budget;
    Policy policy = winner.family().costing(aim, pilot, precisely(0.06));
    for (int round = 1; round <= MOST_CORRECTIONS && aim > problem.leastCost(); round++) {
      Sample check = pilot.sample(policy.control(), precisely(0.15));
      double cost = check.cost() + SAFETY * check.costError();
      cost = cost > budget ? cost : reported(policy).cost().mean();
      if (cost <= budget) {
        return plan(goal, budget, new Entrant(winner.family(), policy), standards);
      }
      aim *= Math.max(0.8, budget / cost) * StrictMath.pow(AIM, round);
      policy = winner.family().costing(aim, pilot, precisely(0.06));
    }
    return plan(goal, budget, cheapest(budget), standards);
  }

  /** Releasing only when the spread stands still. */
  private Entrant cheapest(double budget) {
    Waves waves = new Waves(families, PlannedRule.LOOKAHEAD, WaveShape.BALANCED, 1);
    Policy policy = waves.policy(0, 0);
    if (!LeastCost.isAttained(problem.scenario())) {
      double cost = pilot.sample(policy.control(), part(0.1)).cost();
      if (cost > budget) {
        throw LeastCost.tooSmall(budget, 1.05 * cost);
      }
    }
    return new Entrant(waves, policy);
  }

  /** A policy with the worse of two estimates each of its time and cost. */
  private record Attempt(Policy policy, double time, double cost) {}

  private Plan forDeadline(Goal.Deadline deadline) {
    monitor.phase("Estimating the budget");
    double limit = deadline.time();
    double budget =
        budgetFor(new Waves(families, PlannedRule.LOOKAHEAD, WaveShape.BALANCED, 1), limit);
    Search search = new Search(families, budget, pilot, replicates, monitor);
    Family family = search.best(standards(budget)).family();
    monitor.phase("Fitting the winner to the deadline");
    Attempt best = null;
    double fastest = Double.POSITIVE_INFINITY;
    for (int round = 1; round <= (best == null ? MOST_CORRECTIONS : MOST_REFINEMENTS); round++) {
      Attempt attempt = attempt(family, budget);
      fastest = Math.min(fastest, attempt.time);
      if (attempt.time <= limit && (best == null || attempt.cost < best.cost)) {
        best = attempt;
      }
      // While nothing meets the deadline, aim ever further below it.
      double aim = limit * StrictMath.pow(AIM, best == null ? round : 1);
      double factor = StrictMath.pow(attempt.time / aim, 1 / Math.max(0.2, search.elasticity()));
      double next =
          Math.max(
              leastBudget(), Math.min(mostBudget(), budget * Math.max(0.25, Math.min(4, factor))));
      if (next == budget || (attempt.time <= limit && factor > 0.97)) {
        break;
      }
      budget = next;
    }
    if (best == null) {
      throw new InvalidInputException(
          "`deadline` is %s, but the fastest policy found takes %s on average. Raise `deadline`, or allow more `nodes` or a higher `maxRate`."
              .formatted(Digits.text(limit, 6), Digits.text(Digits.up(fastest, 3))));
    }
    double needed = Digits.up(Math.max(best.cost, leastBudget()), 3);
    return plan(deadline, needed, new Entrant(family, best.policy), standards(needed));
  }

  private Attempt attempt(Family family, double budget) {
    Policy policy = family.costing(budget, pilot, part(0.02));
    Sample sample = pilot.sample(policy.control(), precisely(0.04));
    Summary summary = reported(policy);
    return new Attempt(
        policy,
        Math.max(sample.time(), Standing.time(summary)),
        Math.max(sample.cost(), summary.cost().mean()));
  }

  private double budgetFor(Family family, double time) {
    return Tuner.solve(
        (budget, count) ->
            time / pilot.sample(family.costing(budget, pilot, count).control(), count).time(),
        new Tuner.Span(leastBudget(), sensibleBudget(problem), mostBudget()),
        part(0.04));
  }

  private double leastBudget() {
    return Math.max(problem.leastCost(), 1e-3);
  }

  /** More than it takes to release at every node. */
  private double mostBudget() {
    return 2 * Math.max(problem.scenario().goal(), problem.leastCost());
  }

  private List<Entrant> standards(double budget) {
    monitor.phase("Tuning the standard policies");
    return families.standards().stream()
        .map(Families.Standard::family)
        .map(family -> new Entrant(family, family.costing(budget, pilot, precisely(0.04))))
        .toList();
  }

  private Plan plan(Goal goal, double budget, Entrant winner, List<Entrant> standards) {
    monitor.phase("Trying other budgets");
    List<Policy> frontier = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(winner.policy().instructions()));
    for (double factor : FRONTIER) {
      double other = factor * budget;
      if (other > problem.leastCost() && other < problem.scenario().goal()) {
        Policy policy = winner.family().costing(other, pilot, part(0.008));
        String label = policy.label() + ", budget " + Digits.text(other);
        if (seen.add(policy.instructions())) {
          frontier.add(new Policy(label, policy.control(), policy.aim(), policy.instructions()));
        }
      }
    }
    List<Policy> alternatives =
        standards.stream()
            .map(Entrant::policy)
            .filter(policy -> !policy.label().equals(winner.policy().label()))
            .toList();
    return new Plan(goal, budget, winner.policy(), alternatives, frontier);
  }

  private Summary reported(Policy policy) {
    return Simulator.of(problem.scenario().withControl(policy.control()))
        .summarize(sampling, monitor.silent());
  }

  private int part(double share) {
    return Math.max(16, (int) (share * replicates));
  }

  /** Enough that a tuning's error is smaller than the error that will be reported. */
  private int precisely(double share) {
    return Math.max(part(share), 2 * sampling.replicates());
  }
}
