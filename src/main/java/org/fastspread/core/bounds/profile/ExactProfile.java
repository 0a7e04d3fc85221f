package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.WorkAllowance;

/**
 * φ and η by trying every set. Each boundary is a sum of positive terms, so weights of very
 * different sizes lose nothing. It takes 2^n steps.
 */
final class ExactProfile {
  static final int MOST_NODES = 24;
  private static final int HALF_BITS = MOST_NODES / 2;
  private static final int HALF_MASK = (1 << HALF_BITS) - 1;

  private final Graph graph;
  private final WorkAllowance budget;

  /** The weight from each node to each set of the first, and of the last, twelve nodes. */
  private final double[][] toLow;

  private final double[][] toHigh;
  private final double[] least;
  private final double[] greatest;
  private final int[] leastSet;
  private final int[] greatestSet;

  /** The graph has from 2 to {@link #MOST_NODES} nodes. */
  ExactProfile(Graph graph, WorkAllowance budget) {
    this.graph = graph;
    this.budget = budget;
    toLow = new double[graph.size][];
    toHigh = new double[graph.size][];
    Arrays.setAll(toLow, node -> weightsToSets(node, 0));
    Arrays.setAll(toHigh, node -> weightsToSets(node, HALF_BITS));
    least = new double[graph.size];
    greatest = new double[graph.size];
    leastSet = new int[graph.size];
    greatestSet = new int[graph.size];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, -1);
    place(1, 0, 1, 0);
  }

  Witnesses lightest() {
    return witnesses(Witnesses.lightest(graph), least, leastSet);
  }

  Witnesses heaviest() {
    return witnesses(Witnesses.heaviest(graph), greatest, greatestSet);
  }

  private double[] weightsToSets(int node, int first) {
    double[] sums = new double[1 << Math.max(Math.min(node - first, HALF_BITS), 0)];
    for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
      int bit = graph.neighbours[arc] - first;
      for (int set = 0; bit >= 0 && set < sums.length; set++) {
        sums[set] += (set >> bit & 1) * graph.weights[arc];
      }
    }
    return sums;
  }

  /** Puts this node and all later ones on either side. Node 0 is always outside. */
  private void place(int node, int inside, int outside, double boundary) {
    if (node == graph.size) {
      int size = Integer.bitCount(inside);
      if (boundary < least[size]) {
        least[size] = boundary;
        leastSet[size] = inside;
      }
      if (boundary > greatest[size]) {
        greatest[size] = boundary;
        greatestSet[size] = inside;
      }
      return;
    }
    if (node == graph.size / 2) {
      budget.spend(2 << (graph.size - node));
    }
    place(node + 1, inside | 1 << node, outside, boundary + weight(node, outside));
    place(node + 1, inside, outside | 1 << node, boundary + weight(node, inside));
  }

  private double weight(int node, int set) {
    return toLow[node][set & HALF_MASK] + toHigh[node][set >> HALF_BITS];
  }

  private Witnesses witnesses(Witnesses found, double[] boundaries, int[] sets) {
    for (int size = 1; size < graph.size; size++) {
      int[] order = IntStream.concat(members(sets[size]), members(~sets[size])).toArray();
      found.offer(order, size, boundaries[size], ProfileSource.EXACT);
    }
    return found;
  }

  private IntStream members(int set) {
    return IntStream.range(0, graph.size).filter(node -> (set >> node & 1) == 1);
  }
}
