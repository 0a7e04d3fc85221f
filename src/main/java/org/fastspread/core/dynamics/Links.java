package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/**
 * Each link of a network once.
 *
 * @param ends the two nodes of each link, one in each half of a long
 * @param weight the weight that all links share, or NaN if they differ
 */
record Links(long[] ends, double weight) {
  static Links of(Network network) {
    return network.derived(Links.class, Links::compute);
  }

  static long pack(int first, int second) {
    return (long) second << 32 | first;
  }

  static int first(long ends) {
    return (int) ends;
  }

  static int second(long ends) {
    return (int) (ends >>> 32);
  }

  boolean equalWeights() {
    return !Double.isNaN(weight);
  }

  /** The weight of each link. */
  static double[] weights(Network network) {
    int[] linkOfArc = OfArcs.of(network);
    double[] weights = new double[network.linkCount()];
    for (int arc = 0; arc < linkOfArc.length; arc++) {
      weights[linkOfArc[arc]] = network.weights()[arc];
    }
    return weights;
  }

  private static Links compute(Network network) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    long[] ends = new long[network.linkCount()];
    int link = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (neighbours[arc] > node) {
          ends[link++] = pack(node, neighbours[arc]);
        }
      }
    }
    double first = ends.length == 0 ? 1 : network.weights()[0];
    boolean equal = Arrays.stream(network.weights()).allMatch(weight -> weight == first);
    return new Links(ends, equal ? first : Double.NaN);
  }

  /** For each arc, the number of its link. */
  record OfArcs(int[] links) {
    static int[] of(Network network) {
      return network.derived(OfArcs.class, OfArcs::compute).links();
    }

    private static OfArcs compute(Network network) {
      int[] links = new int[network.neighbours().length];
      int[] next = network.offsets().clone();
      int count = 0;
      for (int node = 0; node < network.nodeCount(); node++) {
        for (int arc = next[node]; arc < network.offsets()[node + 1]; arc++) {
          links[arc] = count;
          links[next[network.neighbours()[arc]]++] = count++;
        }
      }
      return new OfArcs(links);
    }
  }
}
