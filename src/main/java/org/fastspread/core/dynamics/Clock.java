package org.fastspread.core.dynamics;

/**
 * Model time, and the step of the timetable that it falls in. Time within a period is kept apart
 * from the periods gone by, so that steps stay sharp however late it is.
 */
final class Clock {
  private final Timetable timetable;
  private final double maxTime;
  private double periodStart;
  private double phase;
  private int step;

  /** The time limit and the next change of any kind, both counted from the start of the period. */
  private double limit;

  private double horizon;

  Clock(Timetable timetable, double maxTime) {
    this.timetable = timetable;
    this.maxTime = maxTime;
  }

  void reset() {
    periodStart = 0;
    limit = maxTime;
    moveTo(0);
  }

  double now() {
    return Math.min(periodStart + phase, maxTime);
  }

  int step() {
    return step;
  }

  /** The time until the step ends or the limit is reached; infinite if neither will happen. */
  double left() {
    return Math.max(horizon - phase, 0);
  }

  boolean limitIsNext() {
    return horizon == limit;
  }

  void pass(double time) {
    phase += time;
  }

  void nextStep() {
    if (step + 1 < timetable.steps().size()) {
      moveTo(step + 1);
    } else {
      periodStart += timetable.period();
      limit -= timetable.period();
      moveTo(0);
    }
  }

  /** The whole periods between the start of this one and the limit. */
  double periodsLeft() {
    double period = timetable.period();
    return Double.isInfinite(limit) ? limit : Math.rint((limit - limit % period) / period);
  }

  /** From the start of a period to the start of a later one. */
  void skipPeriods(double periods) {
    double period = timetable.period();
    limit = periods < periodsLeft() ? Math.max(limit - periods * period, period) : limit % period;
    periodStart += periods * period;
    moveTo(0);
  }

  /** To the start of a step of this period. */
  void moveTo(int step) {
    this.step = step;
    phase = timetable.steps().get(step).from();
    horizon = Math.min(timetable.end(step), limit);
  }
}
