package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.Graph;

/**
 * For each size, the lightest or the heaviest real cut seen so far. A cut is kept as a prefix of an
 * order of the nodes, so a few orders hold the sets of all sizes.
 */
public final class Witnesses {
  public final ProfileCurve curve;
  private final Graph graph;
  private final int sign;
  private final int[][] orders;
  private final int[] lengths;

  private Witnesses(Graph graph, int sign) {
    this.graph = graph;
    this.sign = sign;
    curve = new ProfileCurve(graph.size, sign * Double.POSITIVE_INFINITY, ProfileSource.NONE);
    orders = new int[curve.half() + 1][];
    lengths = new int[curve.half() + 1];
  }

  static Witnesses lightest(Graph graph) {
    return new Witnesses(graph, 1);
  }

  static Witnesses heaviest(Graph graph) {
    return new Witnesses(graph, -1);
  }

  /** Considers every prefix of an order. */
  void offer(int[] order, ProfileSource source) {
    double[] boundaries = graph.prefixBoundaries(order);
    for (int length = 1; length < graph.size; length++) {
      offer(order, length, boundaries[length], source);
    }
  }

  void offer(int[] order, int length, double boundary, ProfileSource source) {
    int size = Math.min(length, graph.size - length);
    if (sign * boundary < sign * curve.at(size)) {
      curve.set(size, boundary, source);
      orders[size] = order;
      lengths[size] = length;
    }
  }

  /** The set behind the value at a size from 1 to n - 1, in ascending order. */
  int[] nodes(int size) {
    int kept = Math.min(size, graph.size - size);
    int from = lengths[kept] == size ? 0 : lengths[kept];
    int[] nodes = Arrays.copyOfRange(orders[kept], from, from + size);
    Arrays.sort(nodes);
    return nodes;
  }
}
