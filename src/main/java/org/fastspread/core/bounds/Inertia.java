package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Proves where eigenvalues lie, by factoring {@code L - shift · mass} as {@code F D Fᵀ} within the
 * matrix's envelope. By Sylvester's law, D has as many negative entries as there are eigenvalues
 * below the shift. The computed factors are exact for a matrix that differs by at most {@code γ |F|
 * |D| |Fᵀ|}, and the trace of that, which is measured, is the margin of the result.
 */
final class Inertia {
  /** 40 MB, beyond a share that is linear in the graph. */
  private static final long SPARE_ENTRIES = 5_000_000;

  private static final double STEPS_PER_PRODUCT = 0.2;

  private final Graph graph;
  private final int[] order;
  private final int[] rank;
  private final int[] first;
  private final double steps;

  private Inertia(Graph graph, int[] order) {
    this.graph = graph;
    this.order = order;
    rank = Graph.ranks(order);
    first = new int[graph.size];
    long entries = 0;
    for (int row = 0; row < graph.size; row++) {
      first[row] = row;
      for (int arc = graph.offsets[order[row]]; arc < graph.offsets[order[row] + 1]; arc++) {
        first[row] = Math.min(first[row], rank[graph.neighbours[arc]]);
      }
      entries += row - first[row];
    }
    // Outside this range, underflow or overflow could void the error bound.
    boolean moderate = Arrays.stream(graph.strengths).allMatch(s -> s > 1e-100 && s < 1e100);
    steps =
        moderate && entries <= SPARE_ENTRIES + 2L * graph.arcs()
            ? STEPS_PER_PRODUCT * products() + 5.0 * entries + graph.pass()
            : Double.POSITIVE_INFINITY;
  }

  /** For a connected graph. Takes the cheaper of a banded order and one with the hubs last. */
  static Inertia of(Graph graph) {
    int[] outward = graph.layersFromRim().order();
    int[] banded = IntStream.range(0, graph.size).map(k -> outward[graph.size - 1 - k]).toArray();
    double[] degrees = IntStream.range(0, graph.size).mapToDouble(graph::degree).toArray();
    Inertia byBand = new Inertia(graph, banded);
    Inertia byDegree = new Inertia(graph, Graph.ascending(degrees));
    return byBand.steps <= byDegree.steps ? byBand : byDegree;
  }

  /** The cost of one proof; infinite if it would not fit in memory. */
  double steps() {
    return steps;
  }

  /** A number just below the shift that the second least eigenvalue surely reaches, if it does. */
  OptionalDouble secondAtLeast(double shift, double[] mass, Budget budget) {
    double margin = factor(shift, mass, 1, 1, budget);
    return margin < shift ? OptionalDouble.of(shift - margin) : OptionalDouble.empty();
  }

  /** A number just above the shift that no eigenvalue exceeds, if none does. */
  OptionalDouble greatestAtMost(double shift, double[] mass, Budget budget) {
    double margin = factor(shift, mass, -1, 0, budget);
    return margin < shift ? OptionalDouble.of(shift + margin) : OptionalDouble.empty();
  }

  private double products() {
    double products = 0;
    for (int row = 0; row < graph.size; row++) {
      for (int column = first[row]; column < row; column++) {
        products += column - Math.max(first[row], first[column]);
      }
    }
    return products;
  }

  /** Factors sign · (L - shift · mass). Gives the margin, or infinity for too many negatives. */
  private double factor(double shift, double[] mass, int sign, int mostNegative, Budget budget) {
    double[][] factors = new double[graph.size][];
    double[] pivots = new double[graph.size];
    double trace = 0;
    int terms = 0;
    int negative = 0;
    for (int row = 0; row < graph.size; row++) {
      int node = order[row];
      int start = first[row];
      double[] own = new double[row - start];
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (rank[graph.neighbours[arc]] < row) {
          own[rank[graph.neighbours[arc]] - start] = -sign * graph.weights[arc];
        }
      }
      double products = 0;
      for (int column = start; column < row; column++) {
        int from = Math.max(start, first[column]);
        own[column - start] -=
            dot(own, from - start, factors[column], from - first[column], column - from);
        products += column - from;
      }
      double pivot = sign * (graph.strengths[node] - shift * mass[node]);
      double magnitude = graph.strengths[node] + shift * mass[node];
      for (int k = 0; k < own.length; k++) {
        double scaled = own[k] / pivots[start + k];
        pivot -= own[k] * scaled;
        magnitude += Math.abs(own[k] * scaled);
        own[k] = scaled;
      }
      budget.spend(STEPS_PER_PRODUCT * products + 5.0 * own.length + graph.degree(node));
      negative += pivot < 0 ? 1 : 0;
      if (negative > mostNegative || pivot == 0 || !Double.isFinite(pivot)) {
        return Double.POSITIVE_INFINITY;
      }
      factors[row] = own;
      pivots[row] = pivot;
      trace += (magnitude + Math.abs(pivot)) / mass[node];
      terms = Math.max(terms, Math.max(own.length, graph.degree(node)));
    }
    return (terms + 8) * Rounding.EPSILON * trace;
  }

  /** Four running sums let the processor overlap the additions. */
  private static double dot(double[] x, int fromX, double[] y, int fromY, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      a += x[fromX + k] * y[fromY + k];
      b += x[fromX + k + 1] * y[fromY + k + 1];
      c += x[fromX + k + 2] * y[fromY + k + 2];
      d += x[fromX + k + 3] * y[fromY + k + 3];
    }
    for (; k < length; k++) {
      a += x[fromX + k] * y[fromY + k];
    }
    return (a + b) + (c + d);
  }
}
