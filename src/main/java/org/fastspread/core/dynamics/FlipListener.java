package org.fastspread.core.dynamics;

/** Hears the flips of one replicate in order, after the initial state. It cannot change them. */
interface FlipListener {
  void flipped(double time, int node, boolean novel, boolean byControl);
}
