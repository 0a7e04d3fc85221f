package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.UnionFind;

/**
 * One draw of the time that each link takes to carry a spread that never loses. Arrival times are
 * then shortest paths, found by Dijkstra's algorithm in O(links + nodes log nodes).
 *
 * <p>A set of samples is a Latin hypercube: between them, each link takes every quantile of its
 * exponential delay once. So a place that hangs on one link gets its mean without noise.
 */
final class PassageSample {
  /** A link is left out if each of its ends expects this many quicker ones. */
  private static final double QUICKER_LINKS = 7;

  /** Keeps sums of delays within the range of a float. */
  private static final double RANGE = 1e12;

  private final int[] offsets;
  private final int[] heads;
  private final float[] delays;

  /**
   * Draws one of a set of samples.
   *
   * @param count a power of two
   * @param unit the time that counts as 1
   */
  PassageSample(Network network, int index, int count, double unit) {
    int nodeCount = network.nodeCount();
    int[] rows = network.offsets();
    int[] neighbours = network.neighbours();
    double[] quantiles = quantiles(count);
    double[] drawn = new double[neighbours.length];
    boolean[] quick = new boolean[neighbours.length];
    UnionFind joined = new UnionFind(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      for (int arc = rows[node]; arc < rows[node + 1]; arc++) {
        int other = neighbours[arc];
        drawn[arc] = quantiles[stratum(node, other, index, count)] / network.weights()[arc];
        double weaker = Math.min(network.strength(node), network.strength(other));
        quick[arc] = (drawn[arc] - quantiles[0] / network.weights()[arc]) * weaker < QUICKER_LINKS;
        if (quick[arc]) {
          joined.join(node, other);
        }
      }
    }
    offsets = new int[nodeCount + 1];
    int[] keptHeads = new int[neighbours.length];
    float[] keptDelays = new float[neighbours.length];
    int kept = 0;
    for (int node = 0; node < nodeCount; node++) {
      for (int arc = rows[node]; arc < rows[node + 1]; arc++) {
        if (quick[arc] || joined.find(node) != joined.find(neighbours[arc])) {
          keptHeads[kept] = neighbours[arc];
          keptDelays[kept++] = (float) Math.max(1 / RANGE, Math.min(RANGE, drawn[arc] / unit));
        }
      }
      offsets[node + 1] = kept;
    }
    heads = Arrays.copyOf(keptHeads, kept);
    delays = Arrays.copyOf(keptDelays, kept);
  }

  /** Lowers the arrival times to those of a spread that starts at this node too. */
  void spread(int source, float[] arrival, ArrivalQueue queue) {
    arrival[source] = 0;
    queue.add(source, 0);
    while (!queue.isEmpty()) {
      float time = queue.firstTime();
      int node = queue.pop();
      if (time > arrival[node]) {
        continue;
      }
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        float next = time + delays[arc];
        if (next < arrival[heads[arc]]) {
          arrival[heads[arc]] = next;
          queue.add(heads[arc], next);
        }
      }
    }
  }

  /** The mean of a unit exponential within each of so many equally likely ranges. */
  private static double[] quantiles(int count) {
    double[] means = new double[count];
    for (int k = 0; k < count; k++) {
      means[k] = count * (beyond((double) (count - k) / count) - beyond((count - k - 1.0) / count));
    }
    return means;
  }

  private static double beyond(double tail) {
    return tail == 0 ? 0 : tail * (1 - StrictMath.log(tail));
  }

  /** A permutation of the samples that is the link's own: each step is one-to-one on the bits. */
  private static int stratum(int node, int other, int index, int count) {
    long key = Scramble.of((long) Math.min(node, other) << 32 | Math.max(node, other));
    int value = index;
    for (int step = 0; step < 4; step++, key >>>= 16) {
      value = (value * ((int) key | 1) + (int) (key >>> 8)) & (count - 1);
      value ^= value >>> 2;
    }
    return value;
  }
}
