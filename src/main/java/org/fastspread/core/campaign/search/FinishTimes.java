package org.fastspread.core.campaign.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The times of a campaign's simulations.
 *
 * @param sorted ascending, and infinite for those that failed
 */
public record FinishTimes(double[] sorted) {
  static final FinishTimes NONE = new FinishTimes(new double[0]);

  /** A simulation has stalled if it takes this many times the median. */
  public static final double STALL = 10;

  FinishTimes plus(double[] more) {
    return new FinishTimes(
        DoubleStream.concat(Arrays.stream(sorted), Arrays.stream(more)).sorted().toArray());
  }

  public int count() {
    return sorted.length;
  }

  /** The earliest time by which this share had finished. */
  public double quantile(double share) {
    return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
  }

  /** The share that had finished by a time. */
  public double shareBy(double time) {
    return (double) Arrays.stream(sorted).filter(each -> each <= time).count() / sorted.length;
  }

  public double failureShare() {
    return 1 - shareBy(Double.MAX_VALUE);
  }

  /** The median of those that finished; infinite if none did. */
  public double usual() {
    return quantile((1 - failureShare()) / 2);
  }

  /** Over those that finished; NaN if none did. */
  public double mean() {
    return Arrays.stream(sorted).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /** The standard error of the mean; NaN for fewer than two. */
  public double error() {
    double mean = mean();
    double[] finished = Arrays.stream(sorted).filter(Double::isFinite).toArray();
    double squares = Arrays.stream(finished).map(time -> (time - mean) * (time - mean)).sum();
    return Math.sqrt(squares / (finished.length - 1) / finished.length);
  }

  /** The mean is taken of the roots, where a few long times add less noise. */
  double typicalUpTo(double limit) {
    double root =
        Arrays.stream(sorted).filter(time -> time <= limit).map(Math::sqrt).average().orElseThrow();
    return root * root;
  }

  /** The mean of the times around a quantile, none counted as more than the limit. */
  double around(double share, double limit) {
    double reach = Math.min(share, 1 - share) * 0.75;
    int from = (int) ((share - reach) * sorted.length);
    int to = Math.max(from + 1, (int) ((share + reach) * sorted.length));
    return Arrays.stream(sorted, from, to)
        .map(time -> Math.min(time, limit))
        .average()
        .orElseThrow();
  }
}
