package org.fastspread.core.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.planning.trial.Pace;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Tuner;
import org.fastspread.core.support.Monitor;

/** Brings policies to the same expected cost, on replicates other than the reported ones. */
public final class Tuning {
  private static final Tuner.Span FACTORS = new Tuner.Span(1e-12, 1, 1e12);

  private Tuning() {}

  /**
   * The factor on all of a control's rates or thresholds that makes it cost the budget, or as
   * nearly as it can; 1 if it has none.
   */
  public static double factor(
      Scenario scenario, double budget, Sampling sampling, Monitor monitor) {
    if (!scenario.control().isScalable()) {
      return 1;
    }
    int replicates = replicates(scenario, sampling);
    Pilot pilot = new Pilot(scenario, sampling, new Pace(monitor, replicates));
    return Tuner.solveOrLevelOff(
        (factor, count) -> pilot.sample(scenario.control().scaled(factor), count).cost() / budget,
        FACTORS,
        replicates);
  }

  /**
   * Constant control at the strongest node and at one node per community, and feedback at a random
   * target and at the least-invaded community. Without a budget, their rate or threshold is the
   * mean strength. Those that cannot reach enough components are left out.
   */
  public static List<Policy> standards(
      PlanningProblem problem, OptionalDouble budget, Sampling sampling, Monitor monitor) {
    int replicates = replicates(problem.scenario(), sampling);
    List<Families.Standard> standards = new Families(problem, monitor.silent()).standards();
    Pace pace = new Pace(monitor, (double) standards.size() * replicates);
    Pilot pilot = new Pilot(problem.scenario(), sampling, pace);
    return standards.stream()
        .map(
            standard ->
                budget.isPresent()
                    ? standard.family().rival(budget.getAsDouble(), pilot, replicates)
                    : standard.usual())
        .toList();
  }

  /** Throws if no policy can reach the goal within the budget. */
  public static void requireEnough(Scenario scenario, double budget) {
    if (scenario.beta() > 0.5
        && scenario.keyBeyondThePaper().isEmpty()
        && scenario.maxTime() == Double.POSITIVE_INFINITY) {
      LeastCost.require(scenario, budget);
    }
  }

  /** About how many replicates it takes to tune one policy. */
  public static int replicates(Scenario scenario, Sampling sampling) {
    return Effort.of(scenario, 1).part(0.1, Math.max(30, 3 * sampling.replicates() / 2));
  }
}
