package org.fastspread.core.control;

import org.fastspread.core.network.Network;

/** Draws uniformly among the original candidates. */
public record RandomRule() implements TargetRule {
  @Override
  public Selector selector(Network network, int[] candidates) {
    return new RandomSelector(network.nodeCount(), candidates);
  }
}
