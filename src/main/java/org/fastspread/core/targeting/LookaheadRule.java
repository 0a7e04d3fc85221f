package org.fastspread.core.targeting;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/**
 * Takes the node whose release shortens the rest of the takeover most, as pilot runs estimate it:
 * with remote outposts, the centre of the network at first, then the middle of the largest gap, and
 * in the end the slowest nodes themselves. A choice takes O(outposts²), besides updating the
 * distances.
 */
public final class LookaheadRule implements TargetRule, Serializable {
  private static final long serialVersionUID = 1L;

  /** Outposts with less than this share of the worst penalty do not sway the choice. */
  private static final float NEGLIGIBLE = 0.01f;

  private final Outposts outposts;
  private final int[] sites;

  /** By outpost, then by site, so that the inner loop is a plain vector operation. */
  private final float[][] sitePenalties;

  /** The rule for a control with these candidates. */
  public LookaheadRule(Outposts outposts, int[] candidates, Monitor monitor) {
    this.outposts = outposts;
    sites = outposts.shortlist(candidates, monitor);
    sitePenalties = new float[outposts.count()][sites.length];
    for (int site = 0; site < sites.length; site++) {
      for (int outpost = 0; outpost < outposts.count(); outpost++) {
        sitePenalties[outpost][site] = outposts.penalties(sites[site])[outpost];
      }
    }
  }

  @Override
  public Selector selector(Network network, int[] candidates) {
    return new LookaheadSelector(network, candidates);
  }

  private final class LookaheadSelector extends Front {
    private final float[] totals = new float[sites.length];

    LookaheadSelector(Network network, int[] candidates) {
      super(network, outposts, candidates);
    }

    @Override
    public int select(NodeStates states, UniformRandomProvider random) {
      float[] penalties = penalties(states.novelCount());
      float worst = 0;
      for (float penalty : penalties) {
        worst = Math.max(worst, penalty);
      }
      Arrays.fill(totals, 0);
      float least = 0;
      for (int outpost = 0; outpost < penalties.length; outpost++) {
        if (penalties[outpost] > NEGLIGIBLE * worst) {
          addCapped(sitePenalties[outpost], penalties[outpost], totals);
          least += penalties[outpost];
        }
      }
      int best = -1;
      for (int site = 0; site < sites.length; site++) {
        if (totals[site] < least && isOpen(sites[site])) {
          least = totals[site];
          best = sites[site];
        }
      }
      return best >= 0 ? best : leastExposed();
    }
  }

  private static void addCapped(float[] values, float cap, float[] totals) {
    for (int k = 0; k < totals.length; k++) {
      totals[k] += Math.min(values[k], cap);
    }
  }
}
