package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.random.Dice;

/**
 * Gives the flips of a batch of ticks their times, for a listener.
 *
 * <p>The course draws only the batch's total time. Given that, the ticks lie uniformly within it,
 * so their times can be filled in afterwards from another generator: exactly, and without touching
 * the course.
 */
final class FlipTimes {

  private final Dice dice = new Dice();
  private final int[] ticks;
  private final int[] nodes;
  private final boolean[] states;
  private final Cause[] causes;
  private final double[] positions;
  private int count;

  FlipTimes(int batch) {
    ticks = new int[batch];
    nodes = new int[batch];
    states = new boolean[batch];
    causes = new Cause[batch];
    positions = new double[batch];
  }

  void start(long seed, long replicate) {
    dice.seed(seed, replicate, Dice.Purpose.FLIP_TIMES);
    count = 0;
  }

  /** Notes a flip at a tick, counted from 1. */
  void add(int tick, int node, boolean novel, Cause cause) {
    ticks[count] = tick;
    nodes[count] = node;
    states[count] = novel;
    causes[count++] = cause;
  }

  /** Tells the listener of the flips between two times, the later being that of a given tick. */
  void report(double from, double to, int lastTick, FlipListener listener) {
    double position = 0;
    int tick = 0;
    for (int k = 0; k < count; k++) {
      position += dice.gamma(ticks[k] - tick);
      positions[k] = position;
      tick = ticks[k];
    }
    double scale = (to - from) / (position + dice.gamma(lastTick - tick));
    for (int k = 0; k < count; k++) {
      double time = ticks[k] == lastTick ? to : Math.min(from + positions[k] * scale, to);
      listener.flipped(time, nodes[k], states[k], causes[k]);
    }
    count = 0;
  }
}
