package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.model.Flip.Cause;

/** Hears the flips of one replicate in order, after the initial state. It cannot change them. */
interface FlipListener {
  void flipped(double time, int node, boolean novel, Cause cause);

  /** Hears the sites of a round, before the flips of those releases that work. */
  default void released(int round, int[] sites) {}
}
