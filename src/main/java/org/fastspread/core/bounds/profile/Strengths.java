package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/** Floors and ceilings from what each node alone must, or can, send out of a set. */
public final class Strengths {
  private Strengths() {}

  /** A node in a set of a nodes keeps at most its a - 1 heaviest links inside. */
  static void raise(ProfileCurve floor, Graph graph, WorkAllowance budget) {
    double[] lightest = runningSums(graph, false, budget);
    double[] floors = new double[floor.half() + 1];
    double[] leaving = new double[graph.size];
    for (int size = 1; size <= floor.half(); size++) {
      int count = 0;
      for (int node = 0; node < graph.size; node++) {
        if (graph.degree(node) >= size) {
          leaving[count++] = lightest[graph.offsets[node + 1] - size];
        }
      }
      int paying = size - (graph.size - count);
      if (count == 0 || !budget.spend(graph.size)) {
        break;
      }
      if (paying > 0) {
        Arrays.sort(leaving, 0, count);
        budget.spend(10.0 * count);
        floors[size] = Rounding.down(Arrays.stream(leaving, 0, paying).sum());
      }
    }
    floor.raise(size -> floors[size], ProfileSource.STRENGTHS);
  }

  /** A node in a set of a nodes sends at most its n - a heaviest links out. */
  static void lower(ProfileCurve ceiling, Graph graph, WorkAllowance budget) {
    double[] greatest = greatestSums(graph.strengths);
    ceiling.lower(size -> Rounding.up(greatest[size]), ProfileSource.STRENGTHS);
    int topDegree = 0;
    for (int node = 0; node < graph.size; node++) {
      topDegree = Math.max(topDegree, graph.degree(node));
    }
    double[] heaviest = runningSums(graph, true, budget);
    double[] ceilings = new double[ceiling.half() + 1];
    Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
    double[] leaving = new double[graph.size];
    for (int size = ceiling.half(); size > 0 && graph.size - size < topDegree; size--) {
      if (!budget.spend(12.0 * graph.size)) {
        break;
      }
      for (int node = 0; node < graph.size; node++) {
        int links = Math.min(graph.degree(node), graph.size - size);
        leaving[node] = links == 0 ? 0 : heaviest[graph.offsets[node] + links - 1];
      }
      ceilings[size] = Rounding.up(greatestSums(leaving)[size]);
    }
    ceiling.lower(size -> ceilings[size], ProfileSource.STRENGTHS);
  }

  /** The sum of the k least values, for each k from 0. */
  public static double[] leastSums(double[] values) {
    return sums(values, false);
  }

  /** The sum of the k greatest values, for each k from 0. */
  public static double[] greatestSums(double[] values) {
    return sums(values, true);
  }

  private static double[] sums(double[] values, boolean descending) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] sums = new double[sorted.length + 1];
    for (int k = 0; k < sorted.length; k++) {
      sums[k + 1] = sums[k] + sorted[descending ? sorted.length - 1 - k : k];
    }
    return sums;
  }

  /** Along each row, the sums of its lightest or heaviest one, two, ... links. */
  private static double[] runningSums(Graph graph, boolean descending, WorkAllowance budget) {
    double[] sums = new double[graph.arcs()];
    for (int node = 0; node < graph.size; node++) {
      int from = graph.offsets[node];
      double[] row = Arrays.copyOfRange(graph.weights, from, graph.offsets[node + 1]);
      System.arraycopy(sums(row, descending), 1, sums, from, row.length);
      budget.spend(10 + 2.0 * row.length);
    }
    return sums;
  }
}
