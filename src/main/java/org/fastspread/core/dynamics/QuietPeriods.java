package org.fastspread.core.dynamics;

import org.fastspread.core.control.NodeRates;

/**
 * Skips the periods of a schedule in which nothing flips. Behind a very light link there can be
 * more of them than could ever be stepped through.
 */
final class QuietPeriods {
  private QuietPeriods() {}

  /**
   * From the start of a period, moves the clock to the next flip and returns true; or, if there is
   * none in the whole periods before the time limit, to the end of those.
   *
   * @param unpaid the rate of the flips that the control does not make
   */
  static boolean skip(ReplicateState course, double unpaid) {
    Timetable timetable = course.timetable;
    int steps = timetable.steps().size();
    SumTree hazards = new SumTree(steps);
    double[] rates = new double[steps];
    double[] costBefore = new double[steps + 1];
    for (int step = 0; step < steps; step++) {
      NodeRates control = timetable.rates(step);
      rates[step] = unpaid;
      for (int k = 0; k < control.nodes().length; k++) {
        rates[step] += course.population.isNovel(control.nodes()[k]) ? 0 : control.rates()[k];
      }
      hazards.set(step, rates[step] * timetable.length(step));
      costBefore[step + 1] = costBefore[step] + course.spending(control) * timetable.length(step);
    }
    double hazard = hazards.total();
    double quiet =
        hazard > 0 ? Math.floor(course.dice.exponential() / hazard) : Double.POSITIVE_INFINITY;
    double available = course.clock.periodsLeft();
    double skipped = BoundaryMethod.finite(Math.min(quiet, available));
    course.clock.skipPeriods(skipped);
    course.pay(skipped * costBefore[steps]);
    if (quiet >= available) {
      return false;
    }
    // Given a flip in this period, the hazard before it is an exponential cut off at the period's.
    double rest = -StrictMath.log1p(course.dice.nextDouble() * StrictMath.expm1(-hazard));
    int step = hazards.find(rest);
    for (int earlier = 0; earlier < step; earlier++) {
      rest -= rates[earlier] * timetable.length(earlier);
    }
    course.clock.moveTo(step);
    course.actuator.apply(timetable.rates(step));
    course.pay(costBefore[step]);
    course.elapse(Math.min(Math.max(rest, 0) / rates[step], course.clock.left()), 0);
    return true;
  }
}
