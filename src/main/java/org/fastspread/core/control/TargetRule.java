package org.fastspread.core.control;

import org.fastspread.core.network.Network;

/** Chooses the original node on which a control acts. Immutable, and shared among threads. */
public interface TargetRule {
  /** A selector for one thread, which chooses among the candidates, given in ascending order. */
  Selector selector(Network network, int[] candidates);
}
