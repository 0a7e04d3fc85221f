package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.BitSet;
import org.fastspread.core.support.Monitor;

/**
 * Places sites so that the spread from them reaches its last node soon: the k-centre problem on
 * estimated arrival times. A greedy start is improved by exchanging one site at a time. A step
 * takes O(candidates × outposts).
 */
public final class Placement {
  private static final int MOST_PASSES = 6;

  private final Outposts outposts;
  private final int[] candidates;
  private final Monitor monitor;

  public Placement(Outposts outposts, int[] candidates, Monitor monitor) {
    this.outposts = outposts;
    this.candidates = candidates;
    this.monitor = monitor;
  }

  /** Up to {@code count} sites, each the best addition to those before; fewer if none helps. */
  public int[] greedy(int count) {
    return greedy(candidates, count);
  }

  /** Up to {@code count} sites that are good together, the most useful first. */
  public int[] together(int count) {
    int[] sites = greedy(count);
    boolean improved = sites.length > 1;
    for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
      improved = false;
      for (int k = 0; k < sites.length; k++) {
        float[] others = outposts.unreached();
        for (int other = 0; other < sites.length; other++) {
          if (other != k) {
            outposts.add(sites[other], others);
          }
        }
        int better = best(candidates, others, gain(sites[k], others));
        if (better >= 0) {
          sites[k] = better;
          improved = true;
        }
      }
    }
    return greedy(sites, sites.length);
  }

  /** For each site, the estimated time to the last node from it and the sites before it. */
  public double[] longestTimes(int[] sites) {
    float[] current = outposts.unreached();
    double[] times = new double[sites.length];
    for (int k = 0; k < sites.length; k++) {
      outposts.add(sites[k], current);
      times[k] = outposts.longestTime(current);
    }
    return times;
  }

  /** Candidates that between them serve every part of the network, at every scale. */
  int[] shortlist() {
    if (candidates.length <= 3 * outposts.count() / 2) {
      return candidates;
    }
    BitSet chosen = new BitSet();
    Arrays.stream(greedy(outposts.count() / 2)).forEach(chosen::set);
    for (int outpost = 0; outpost < outposts.count(); outpost++) {
      int nearest = candidates[0];
      for (int node : candidates) {
        if (outposts.penalties(node)[outpost] < outposts.penalties(nearest)[outpost]) {
          nearest = node;
        }
      }
      chosen.set(nearest);
    }
    return chosen.stream().toArray();
  }

  private int[] greedy(int[] among, int count) {
    float[] current = outposts.unreached();
    int[] sites = new int[Math.min(count, among.length)];
    for (int k = 0; k < sites.length; k++) {
      sites[k] = best(among, current, 0);
      if (sites[k] < 0) {
        return Arrays.copyOf(sites, k);
      }
      outposts.add(sites[k], current);
    }
    return sites;
  }

  /** The node that gains most, if that is more than the given gain; otherwise -1. */
  private int best(int[] among, float[] current, double toBeat) {
    monitor.checkCancelled();
    int best = -1;
    double most = toBeat;
    for (int node : among) {
      double gain = gain(node, current);
      if (gain > most) {
        most = gain;
        best = node;
      }
    }
    return best;
  }

  private double gain(int node, float[] current) {
    float[] row = outposts.penalties(node);
    double gain = 0;
    for (int outpost = 0; outpost < row.length; outpost++) {
      if (row[outpost] < current[outpost]) {
        gain += (double) current[outpost] - row[outpost];
      }
    }
    return gain;
  }
}
