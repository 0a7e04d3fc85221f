package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.model.Flip.Cause;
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
    double speed = course.speed;
    boolean spontaneous = course.background > 0;
    for (int flip = 0; flip < flips; flip++) {
      double links = speed * boundary.weight;
      double unpaid = spontaneous ? links + course.spontaneousRate() : links;
      double closed = actuator.closedRate(links);
      double control = closed + actuator.openRate();
      double wait = dice.exponential() / (unpaid + control);
      if (wait < course.clock.left()) {
        course.elapse(wait, closed);
      } else if (passHorizon(unpaid, closed, control)) {
        control = actuator.openRate();
      } else {
        return;
      }
      Cause cause = Cause.NEIGHBOUR;
      int node;
      if (control > 0 && dice.nextDouble() * (unpaid + control) >= unpaid) {
        cause = Cause.CONTROL;
        node = actuator.target(dice);
        course.introduced(node);
      } else if (spontaneous && dice.nextDouble() * unpaid >= links) {
        cause = Cause.BACKGROUND;
        node = anyOriginalNode();
      } else {
        node = population.loser(boundary.draw(dice), dice.toss(course.odds));
      }
      boolean regimeEnds = course.flip(node);
      boundary.flipped(node);
      if (listener != null) {
        listener.flipped(course.clock.now(), node, population.isNovel(node), cause);
      }
      if (regimeEnds) {
        course.enterRegime();
        return;
      }
    }
  }

  /** By rejection, which takes as many tries per unit of time however few are left. */
  private int anyOriginalNode() {
    int node = course.anyNode();
    while (course.population.isNovel(node)) {
      node = course.anyNode();
    }
    return node;
  }

  /** Nothing flips in this step. Returns true if it has moved the clock to a later flip. */
  private boolean passHorizon(double unpaid, double closed, double control) {
    if (unpaid + control == 0 && course.endIfStuck()) {
      return false;
    }
    finite(course.clock.left());
    course.reachHorizon(closed);
    if (course.ended() || course.clock.step() != 0) {
      return false;
    }
    boolean quiet = flipsAtPeriodStart == course.population.flips();
    flipsAtPeriodStart = course.population.flips();
    return quiet && QuietPeriods.skip(course, unpaid);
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
