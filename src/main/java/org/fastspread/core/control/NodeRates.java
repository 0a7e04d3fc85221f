package org.fastspread.core.control;

import java.util.Arrays;

/** Positive finite control rates on distinct nodes, which stand in ascending order. */
public record NodeRates(int[] nodes, double[] rates) {
  /** Splits a total rate evenly among distinct nodes. */
  public static NodeRates even(double total, int... nodes) {
    double[] rates = new double[nodes.length];
    Arrays.fill(rates, total / nodes.length);
    return new NodeRates(Arrays.stream(nodes).sorted().toArray(), rates);
  }

  public double total() {
    return Arrays.stream(rates).sum();
  }

  NodeRates scaled(double factor) {
    return new NodeRates(nodes, Arrays.stream(rates).map(rate -> rate * factor).toArray());
  }
}
