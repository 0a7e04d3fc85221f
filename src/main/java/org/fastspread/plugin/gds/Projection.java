package org.fastspread.plugin.gds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fastspread.core.network.Network;

/**
 * A network in the form that GDS projects: node numbers serve as ids, so that nothing depends on
 * how or where the network is stored.
 *
 * <p>Every node comes first on a row of its own, with the target -1. That fixes GDS's node order,
 * on which its seeded algorithms depend, and keeps isolated nodes.
 */
record Projection(long[] sources, long[] targets, double[] weights, boolean directed) {
  static final String QUERY =
      """
      UNWIND range(0, size($sources) - 1) AS row
      RETURN gds.graph.project($graph, $sources[row], nullIf($targets[row], -1),
        {relationshipProperties: {weight: $weights[row]}},
        {undirectedRelationshipTypes: $undirected, readConcurrency: 1}) AS projected""";

  private static final long DROPPED_BITS = (1L << 24) - 1;

  /** Weights as multiples of their mean, so that rescaling the network changes no result. */
  static Projection of(Network network) {
    int nodeCount = network.nodeCount();
    int rows = nodeCount + network.linkCount();
    Projection projection = new Projection(new long[rows], new long[rows], new double[rows], false);
    double mean = network.totalWeight() / network.linkCount();
    int[] offsets = network.offsets();
    int row = nodeCount;
    for (int node = 0; node < nodeCount; node++) {
      projection.sources[node] = node;
      projection.targets[node] = -1;
      projection.weights[node] = 1;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (network.neighbours()[arc] > node) {
          projection.sources[row] = node;
          projection.targets[row] = network.neighbours()[arc];
          projection.weights[row++] = rounded(network.weights()[arc] / mean);
        }
      }
    }
    return projection;
  }

  /** For algorithms that read a weight as the cost of a path: a strong link is a short one. */
  Projection asCosts() {
    return new Projection(
        sources, targets, Arrays.stream(weights).map(w -> 1 / w).toArray(), directed);
  }

  /**
   * For algorithms that divide what a node sends by its strength. Every node gets a one-way link to
   * an extra node, the last, that fills its strength up to the same value, so the division does no
   * more than scale the weights.
   */
  Projection withEqualStrengths(int nodeCount) {
    int links = sources.length - nodeCount;
    int rows = 2 * nodeCount + 2 * links;
    Projection padded =
        new Projection(
            Arrays.copyOf(sources, rows),
            Arrays.copyOf(targets, rows),
            Arrays.copyOf(weights, rows),
            true);
    double[] strengths = new double[nodeCount];
    for (int row = nodeCount; row < sources.length; row++) {
      padded.sources[row + links] = targets[row];
      padded.targets[row + links] = sources[row];
      padded.weights[row + links] = weights[row];
      strengths[(int) sources[row]] += weights[row];
      strengths[(int) targets[row]] += weights[row];
    }
    double full = Arrays.stream(strengths).max().orElseThrow();
    for (int node = 0, row = rows - nodeCount; node < nodeCount; node++, row++) {
      padded.sources[row] = node;
      padded.targets[row] = nodeCount;
      padded.weights[row] = full - strengths[node];
    }
    return padded;
  }

  /** With isolated nodes added, which are numbered from {@code nodeCount} on. */
  Projection withIsolated(int nodeCount, int added) {
    int rows = sources.length + added;
    Projection padded =
        new Projection(
            Arrays.copyOf(sources, rows),
            Arrays.copyOf(targets, rows),
            Arrays.copyOf(weights, rows),
            directed);
    for (int k = 0; k < added; k++) {
      padded.sources[sources.length + k] = (long) nodeCount + k;
      padded.targets[sources.length + k] = -1;
    }
    return padded;
  }

  Map<String, Object> parameters(String graph) {
    return Map.of(
        "graph",
        graph,
        "sources",
        sources,
        "targets",
        targets,
        "weights",
        weights,
        "undirected",
        directed ? List.of() : List.of("*"));
  }

  /** Keeps eight digits, which hides the rounding errors of a rescaling. */
  private static double rounded(double value) {
    long bits = Double.doubleToRawLongBits(Math.max(value, Double.MIN_NORMAL));
    return Double.longBitsToDouble((bits + DROPPED_BITS / 2) & ~DROPPED_BITS);
  }
}
