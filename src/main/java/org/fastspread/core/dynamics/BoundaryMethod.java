package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.support.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * Goes from flip to flip with the boundary at hand. Every tick of a boundary link flips one of its
 * ends, so flips come at the rate B + C and none is wasted, but each costs its node's degree.
 */
final class BoundaryMethod {
  private final ReplicateState course;
  private long flipsAtPeriodStart;

  BoundaryMethod(ReplicateState course) {
    this.course = course;
  }

  /** Forgets the replicate before. */
  void reset() {
    flipsAtPeriodStart = -1;
  }

  /** Simulates so many flips, or up to the end of the regime or the step. */
  void run(Boundary boundary, int flips, @Nullable FlipListener listener) {
    Dice dice = course.dice;
    Actuator actuator = course.actuator;
    Population population = course.population;
    for (int flip = 0; flip < flips; flip++) {
      double weight = boundary.weight;
      double closed = actuator.closedRate(weight);
      double control = closed + actuator.openRate();
      double wait = dice.exponential() / (weight + control);
      if (wait < course.clock.left()) {
        course.elapse(wait, closed);
      } else if (passHorizon(weight, closed, control)) {
        control = actuator.openRate();
      } else {
        return;
      }
      boolean byControl = control > 0 && dice.nextDouble() * (weight + control) >= weight;
      int node;
      if (byControl) {
        node = actuator.target(dice);
        course.introduced();
      } else {
        node = population.loser(boundary.draw(dice), dice.toss(course.odds));
      }
      boolean regimeEnds = course.flip(node);
      boundary.flipped(node);
      if (listener != null) {
        listener.flipped(course.clock.now(), node, population.isNovel(node), byControl);
      }
      if (regimeEnds) {
        course.enterRegime();
        return;
      }
    }
  }

  /** Nothing flips in this step. Returns true if it has moved the clock to a later flip. */
  private boolean passHorizon(double weight, double closed, double control) {
    if (weight + control == 0 && course.endIfStuck()) {
      return false;
    }
    finite(course.clock.left());
    course.reachHorizon(closed);
    if (course.ended() || course.clock.step() != 0) {
      return false;
    }
    boolean quiet = flipsAtPeriodStart == course.population.flips();
    flipsAtPeriodStart = course.population.flips();
    return quiet && QuietPeriods.skip(course, weight);
  }

  static double finite(double wait) {
    if (Double.isInfinite(wait)) {
      throw new LimitException(
          "The wait for the next flip is too long to be a number. Rescale the weights with `alpha`,"
              + " raise the control's rate, or set `maxTime`.");
    }
    return wait;
  }
}
