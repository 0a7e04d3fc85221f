package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.random.Dice;

/** The links whose ends differ, followed from flip to flip in O(degree). */
abstract class Boundary {
  /** The total weight, which is 0 exactly when there is no link. A field, to save a call. */
  double weight;

  /** Starts afresh. What follows depends on the population alone, not on any use before. */
  abstract void rebuild();

  /** Follows a flip that the population has already made. */
  abstract void flipped(int node);

  /** Draws a link in proportion to its weight, and returns its ends. */
  abstract long draw(Dice dice);
}
