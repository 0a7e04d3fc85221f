package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.dynamics.random.ManyDice;
import org.fastspread.core.network.Network;

/**
 * An endless sequence of independent links, each drawn in proportion to its weight. They are drawn
 * ahead of their use, so that their cache misses overlap.
 */
final class LinkStream {
  /** Also the number of generators, so it decides what a seed gives: part of the stored format. */
  private static final int MOST_AHEAD = 256;

  private final LinkSampler sampler;
  private final byte[] states;
  private final Dice dice;
  private final long[] ahead;
  private final ManyDice words;
  private boolean seeded;
  private int next;

  LinkStream(Network network, ReplicateState course) {
    sampler = LinkSampler.of(network);
    states = course.population.states();
    dice = course.dice;
    ahead = new long[Math.min(2 * network.nodeCount(), MOST_AHEAD)];
    words = new ManyDice(ahead.length);
  }

  /** Forgets the links drawn for the replicate before. */
  void reset() {
    next = ahead.length;
    seeded = false;
  }

  /**
   * Passes over links whose ends agree, up to a limit, and returns how many. If they are fewer, the
   * next link is on the boundary.
   */
  int skipIdle(int limit) {
    int skipped = 0;
    while (skipped < limit) {
      if (next == ahead.length) {
        drawAhead();
      }
      int end = Math.min(ahead.length, next + limit - skipped);
      int found = firstOnBoundary(ahead, states, next, end);
      skipped += found - next;
      next = found;
      if (found < end) {
        break;
      }
    }
    return skipped;
  }

  /** The ends of the boundary link that {@link #skipIdle} stopped at. */
  long take() {
    return ahead[next++];
  }

  private void drawAhead() {
    if (!seeded) {
      words.seed(dice);
      seeded = true;
    }
    words.roll(ahead);
    sampler.pick(ahead);
    next = 0;
  }

  private static int firstOnBoundary(long[] links, byte[] states, int from, int to) {
    int k = from;
    while (k < to && states[Links.first(links[k])] == states[Links.second(links[k])]) {
      k++;
    }
    return k;
  }
}
