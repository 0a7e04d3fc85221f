package org.fastspread.core.bounds.graph;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Proves where eigenvalues lie, by factoring {@code L - shift · mass} as {@code F D Fᵀ} within the
 * matrix's envelope. By Sylvester's law, D has as many negative entries as there are eigenvalues
 * below the shift. The computed factors are exact for a matrix that differs by at most {@code γ |F|
 * |D| |Fᵀ|}, and the trace of that, which is measured, is the margin of the result.
 */
public final class Inertia {
  /** 72 MB, beyond a share that is linear in the graph. */
  private static final long SPARE_ENTRIES = 9_000_000;

  private static final double STEPS_PER_PRODUCT = 0.05;
  private static final int MOST_LANES = 128;

  private final Graph graph;
  private final int[] order;
  private final int[] rank;
  private final int[] first;
  private final int lanes;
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
    // The columns of one block may span all rows, so the lanes are limited by memory too.
    lanes = (int) Math.max(4, Math.min(Math.min(entries, 2_000_000) / graph.size, MOST_LANES));
    // Outside this range, underflow or overflow could void the error bound.
    boolean moderate = Arrays.stream(graph.strengths).allMatch(s -> s > 1e-100 && s < 1e100);
    steps =
        moderate && entries <= SPARE_ENTRIES + 2L * graph.arcs()
            ? countSteps()
            : Double.POSITIVE_INFINITY;
  }

  /** For a connected graph. Takes the cheaper of a banded order and one with the hubs last. */
  public static Inertia of(Graph graph) {
    int[] outward = graph.layersFromRim().order();
    int[] banded = IntStream.range(0, graph.size).map(k -> outward[graph.size - 1 - k]).toArray();
    double[] degrees = IntStream.range(0, graph.size).mapToDouble(graph::degree).toArray();
    Inertia byBand = new Inertia(graph, banded);
    Inertia byDegree = new Inertia(graph, Graph.ascending(degrees));
    return byBand.steps <= byDegree.steps ? byBand : byDegree;
  }

  /** The cost of one proof; infinite if it would not fit in memory. */
  public double steps() {
    return steps;
  }

  /** A number just below the shift that the second least eigenvalue surely reaches, if it does. */
  public OptionalDouble secondAtLeast(double shift, double[] mass, WorkAllowance budget) {
    double margin = factor(shift, mass, 1, 1, budget);
    return margin < shift ? OptionalDouble.of(shift - margin) : OptionalDouble.empty();
  }

  /** A number just above the shift that no eigenvalue exceeds, if none does. */
  public OptionalDouble greatestAtMost(double shift, double[] mass, WorkAllowance budget) {
    double margin = factor(shift, mass, -1, 0, budget);
    return margin < shift ? OptionalDouble.of(shift + margin) : OptionalDouble.empty();
  }

  /** The first column that any row of the block that starts here reaches. */
  private int reach(int block) {
    return Arrays.stream(first, block, Math.min(block + lanes, graph.size)).min().orElseThrow();
  }

  private double countSteps() {
    double sum = graph.pass();
    for (int block = 0; block < graph.size; block += lanes) {
      int start = reach(block);
      for (int column = start; column < Math.min(block + lanes, graph.size); column++) {
        sum += stepsOfColumn(column, start);
      }
    }
    return sum;
  }

  private double stepsOfColumn(int column, int start) {
    return (column - Math.max(start, first[column])) * (1 + STEPS_PER_PRODUCT * lanes)
        + 3.0 * lanes;
  }

  /**
   * Factors sign · (L - shift · mass). Gives the margin, or infinity for too many negatives. A
   * block of rows is eliminated side by side, one in each lane, so that the loops vectorise.
   */
  private double factor(
      double shift, double[] mass, int sign, int mostNegative, WorkAllowance budget) {
    double[][] factors = new double[graph.size][];
    double[] pivots = new double[graph.size];
    double trace = 0;
    int terms = 0;
    int negative = 0;
    for (int block = 0; block < graph.size; block += lanes) {
      int start = reach(block);
      int end = Math.min(block + lanes, graph.size);
      double[][] columns = gather(block, start, end, sign);
      for (int column = start; column < block; column++) {
        eliminate(columns, start, column, factors[column], budget);
      }
      for (int row = block; row < end; row++) {
        int node = order[row];
        double pivot = sign * (graph.strengths[node] - shift * mass[node]);
        double magnitude = graph.strengths[node] + shift * mass[node];
        double[] own = new double[row - first[row]];
        for (int k = 0; k < own.length; k++) {
          double entry = columns[first[row] + k - start][row - block];
          own[k] = entry / pivots[first[row] + k];
          pivot -= entry * own[k];
          magnitude += Math.abs(entry * own[k]);
        }
        negative += pivot < 0 ? 1 : 0;
        if (negative > mostNegative || pivot == 0 || !Double.isFinite(pivot)) {
          return Double.POSITIVE_INFINITY;
        }
        factors[row] = own;
        pivots[row] = pivot;
        trace += (magnitude + Math.abs(pivot)) / mass[node];
        terms = Math.max(terms, Math.max(own.length, graph.degree(node)));
        eliminate(columns, start, row, own, budget);
      }
    }
    return (terms + 8) * Rounding.EPSILON * trace;
  }

  /** The entries left of the diagonal in a block of rows, by column and then by lane. */
  private double[][] gather(int block, int start, int end, int sign) {
    double[][] columns = new double[end - start][lanes];
    for (int row = block; row < end; row++) {
      for (int arc = graph.offsets[order[row]]; arc < graph.offsets[order[row] + 1]; arc++) {
        int column = rank[graph.neighbours[arc]];
        if (column < row) {
          columns[column - start][row - block] = -sign * graph.weights[arc];
        }
      }
    }
    return columns;
  }

  /** Takes the earlier columns off this one, in the proportions of its own row of F. */
  private void eliminate(
      double[][] columns, int start, int column, double[] row, WorkAllowance budget) {
    double[] target = columns[column - start];
    int offset = first[column] - start;
    int k = Math.max(-offset, 0);
    for (; k + 3 < row.length; k += 4) {
      subtractFour(target, columns, offset + k, row, k);
    }
    for (; k < row.length; k++) {
      double[] other = columns[offset + k];
      double times = row[k];
      for (int lane = 0; lane < target.length; lane++) {
        target[lane] -= times * other[lane];
      }
    }
    budget.spend(stepsOfColumn(column, start));
  }

  private static void subtractFour(
      double[] target, double[][] columns, int column, double[] row, int k) {
    double[] a = columns[column];
    double[] b = columns[column + 1];
    double[] c = columns[column + 2];
    double[] d = columns[column + 3];
    double timesA = row[k];
    double timesB = row[k + 1];
    double timesC = row[k + 2];
    double timesD = row[k + 3];
    for (int lane = 0; lane < target.length; lane++) {
      target[lane] -= (timesA * a[lane] + timesB * b[lane]) + (timesC * c[lane] + timesD * d[lane]);
    }
  }
}
