package org.fastspread.core.control;

import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Where feedback or targeted control acts. While every allowed node is novel there is no target, so
 * the control neither acts nor costs.
 *
 * @param allowed the nodes that may be targeted, in ascending order; null for all
 */
public record Targeting(TargetRule rule, int @Nullable [] allowed) {
  public static Targeting anywhere(TargetRule rule) {
    return new Targeting(rule, null);
  }

  /** The nodes that may be targeted, in ascending order. */
  public int[] candidates(Network network) {
    return allowed != null ? allowed : IntStream.range(0, network.nodeCount()).toArray();
  }

  /** A selector for one thread. */
  public Selector selector(Network network) {
    return rule.selector(network, candidates(network));
  }
}
