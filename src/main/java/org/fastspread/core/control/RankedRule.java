package org.fastspread.core.control;

import org.fastspread.core.network.Network;

/**
 * Takes the first original candidate of a ranking.
 *
 * @param ranking distinct nodes, best first; those that it leaves out follow in node order
 */
public record RankedRule(int[] ranking) implements TargetRule {
  /** The first original node in node order. */
  public static RankedRule first() {
    return new RankedRule(new int[0]);
  }

  @Override
  public Selector selector(Network network, int[] candidates) {
    return new RankedSelector(network.nodeCount(), ranking, candidates);
  }
}
