package org.fastspread.core.control;

import java.util.Arrays;

/**
 * The feedback threshold K as a step function of the share of novel nodes.
 *
 * @param fromShares strictly ascending, starting at 0, below 1
 * @param values K from each share on; the first is positive and the others are at least 0
 */
public record Threshold(double[] fromShares, double[] values) {
  /** The same K throughout, as in the paper. */
  public static Threshold of(double value) {
    return new Threshold(new double[] {0}, new double[] {value});
  }

  /** K while {@code novelCount} of {@code nodeCount} nodes are novel. */
  public double at(int novelCount, int nodeCount) {
    double share = (double) novelCount / nodeCount;
    int stage = values.length - 1;
    while (fromShares[stage] > share) {
      stage--;
    }
    return values[stage];
  }

  public double min() {
    return Arrays.stream(values).min().orElseThrow();
  }

  public double max() {
    return Arrays.stream(values).max().orElseThrow();
  }

  public Threshold scaled(double factor) {
    return new Threshold(fromShares, Arrays.stream(values).map(k -> k * factor).toArray());
  }
}
