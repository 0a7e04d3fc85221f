package org.fastspread.core.fitting;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A median, and the quantiles between which 95% of the values lie. */
public record Range95(double low, double median, double high) {
  public static Range95 of(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    int tail = (int) (0.025 * last);
    return new Range95(sorted[tail], sorted[last / 2], sorted[last - tail]);
  }

  public boolean holds(double value) {
    return low <= value && value <= high;
  }

  public double width() {
    return high - low;
  }
}
