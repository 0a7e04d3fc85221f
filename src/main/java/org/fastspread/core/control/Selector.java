package org.fastspread.core.control;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A target rule at work on one thread.
 *
 * <p>The control rate does not depend on the target, so the simulator asks only at the moment of an
 * introduction, and only while some candidate is original. The law of the answer must depend on the
 * current state alone: that keeps the process Markov, and replicates independent of their thread.
 *
 * <p>There can be as many introductions as nodes, so a selection should not scan the network. A
 * rule that needs a summary of the state keeps it up to date in {@link #flipped}. A new selector
 * takes all nodes to be original.
 */
public interface Selector {
  /** An original candidate. */
  int select(NodeStates states, UniformRandomProvider random);

  /** All nodes are original again. Nothing of the replicate before may affect what follows. */
  default void reset() {}

  /** Hears every change of state, also of initial nodes and of those that are no candidates. */
  default void flipped(int node, boolean novel) {}

  /** Adds each node's chance of being selected. A rule that draws at random overrides this. */
  default void addChances(NodeStates states, double[] chances) {
    UniformRandomProvider none =
        () -> {
          throw new IllegalStateException("A rule that draws at random must give its chances");
        };
    chances[select(states, none)] += 1;
  }
}
