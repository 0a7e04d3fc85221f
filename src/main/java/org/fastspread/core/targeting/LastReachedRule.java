package org.fastspread.core.targeting;

import org.apache.commons.rng.UniformRandomProvider;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.network.Network;

/**
 * Takes the node that the spread would reach last from where it stands, as pilot runs estimate it:
 * the latest outpost, or the candidate nearest to it. Once every outpost is novel, it takes the
 * candidate that is least exposed to novel neighbours.
 */
public record LastReachedRule(Outposts outposts) implements TargetRule {
  @Override
  public Selector selector(Network network, int[] candidates) {
    boolean anywhere = candidates.length == network.nodeCount();
    return new Front(network, outposts, candidates) {
      @Override
      public int select(NodeStates states, UniformRandomProvider random) {
        float[] penalties = penalties(states.novelCount());
        int latest = 0;
        for (int outpost = 1; outpost < penalties.length; outpost++) {
          latest = penalties[outpost] > penalties[latest] ? outpost : latest;
        }
        if (anywhere && penalties[latest] > 0) {
          return outposts.node(latest);
        }
        int nearest = -1;
        float least = penalties[latest];
        for (int k = 0; k < candidates.length && least > 0; k++) {
          float penalty = outposts.penalties(candidates[k])[latest];
          if (penalty < least && !states.isNovel(candidates[k])) {
            least = penalty;
            nearest = candidates[k];
          }
        }
        return nearest >= 0 ? nearest : leastExposed();
      }
    };
  }
}
