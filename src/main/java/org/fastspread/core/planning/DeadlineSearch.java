package org.fastspread.core.planning;

import java.util.List;
import org.fastspread.core.planning.Verifier.Attempt;
import org.fastspread.core.planning.Verifier.Ceilings;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.planning.trial.Pace;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;

/**
 * Finds the least budget that meets a deadline, by bisection.
 *
 * <p>Which budget is tried next, and the policy made for it, depend on the seed and the answers so
 * far, but never on the deadline itself. Two deadlines therefore walk the same tree until the later
 * one turns to lower budgets, and so a later deadline never needs more, however noisy the trials.
 */
final class DeadlineSearch {
  /** The ratio of the budgets that get a brief search of their own. */
  private static final double RUNG = 4;

  private static final double BRIEF = 0.3;
  private static final int HALVINGS = 6;
  private static final int SCARCE_HALVINGS = 3;

  private final Families families;
  private final Verifier verifier;
  private final Pilot pilot;
  private final Effort effort;
  private final double deadline;
  private final Monitor monitor;

  DeadlineSearch(
      Families families,
      Verifier verifier,
      Pilot pilot,
      Effort effort,
      double deadline,
      Monitor monitor) {
    this.families = families;
    this.verifier = verifier;
    this.pilot = pilot;
    this.effort = effort;
    this.deadline = deadline;
    this.monitor = monitor;
  }

  /** About how many replicates it takes. */
  double size() {
    return 3 * (Search.size(effort.times(BRIEF)) + 0.8 * verifier.size(effort.times(BRIEF)))
        + refiningSize();
  }

  private double refiningSize() {
    return Search.size(effort) + halvings() * 0.8 * verifier.size(effort.times(BRIEF));
  }

  /**
   * The cheapest attempt that met the deadline.
   *
   * @param later the replicates that will follow the search, for the progress
   */
  Attempt run(Pace pace, double later) {
    monitor.phase("Estimating the budget");
    PlanningProblem problem = families.problem();
    double most = problem.missing();
    double least = Math.min(most, Digits.up(Math.max(1.02 * problem.leastCost(), 1e-3), 3));
    double high = Math.max(least, Math.min(most, problem.sensibleBudget()));
    double low = Double.NaN;
    Attempt best = rung(high);
    double fastest = best.time();
    while (best.run() == null) {
      fastest = Math.min(fastest, best.time());
      if (high == most || best.cost() < high / RUNG) {
        throw outOfReach(fastest);
      }
      low = high;
      high = Math.min(most, Digits.up(RUNG * high, 3));
      best = rung(high);
    }
    while (Double.isNaN(low) && high > least) {
      double budget = Math.max(least, Digits.up(high / RUNG, 3));
      Attempt attempt = rung(budget);
      if (attempt.run() == null) {
        low = budget;
      } else {
        high = budget;
        best = attempt;
      }
    }
    pace.expect(later + (Double.isNaN(low) ? 0 : refiningSize()));
    return Double.isNaN(low) ? best : refined(low, high, best);
  }

  private Attempt rung(double budget) {
    Pilot own = pilot.fork(budget);
    Effort brief = effort.times(BRIEF);
    Search search =
        new Search(families, families.problem().toSearch(budget), own, brief, monitor.silent());
    return verifier.best(search.run(List.of()), new Ceilings(budget, deadline), own, brief);
  }

  private Attempt refined(double failed, double met, Attempt known) {
    double low = failed;
    double high = met;
    double middle = between(low, high);
    var finishers =
        new Search(families, middle, pilot.fork(-middle), effort, monitor).run(List.of());
    monitor.phase("Fitting the winner to the deadline");
    Attempt best = known;
    for (int step = 0; step < halvings() && middle > low && middle < high; step++) {
      Attempt attempt =
          verifier.best(
              finishers, new Ceilings(middle, deadline), pilot.fork(middle), effort.times(BRIEF));
      if (attempt.run() == null) {
        low = middle;
      } else {
        high = middle;
        best = attempt;
      }
      middle = between(low, high);
    }
    return best;
  }

  private int halvings() {
    return effort.isScarce() ? SCARCE_HALVINGS : HALVINGS;
  }

  private static double between(double low, double high) {
    return Digits.up(Math.sqrt(low * high), 3);
  }

  private InvalidInputException outOfReach(double fastest) {
    return new InvalidInputException(
        "`deadline` is %s, but the fastest policy found takes %s on average. Raise `deadline`, or allow more `nodes` or a higher `maxRate`."
            .formatted(Digits.text(deadline, 6), Digits.text(Digits.up(fastest, 3))));
  }
}
