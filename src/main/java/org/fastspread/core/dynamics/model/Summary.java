package org.fastspread.core.dynamics.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of a run.
 *
 * @param time over the replicates that reached fixation; null if none did
 * @param timeQuantiles likewise
 * @param cost over all replicates
 * @param flips the total
 */
public record Summary(
    int replicates,
    double fixationRate,
    @Nullable Estimate time,
    @Nullable Quantiles timeQuantiles,
    Estimate cost,
    long flips) {

  /** The statistics of at least one replicate. */
  public static Summary of(List<Replicate> replicates) {
    Tally tally = new Tally(replicates.size());
    replicates.forEach(tally::add);
    return tally.summary();
  }

  /** A mean with its standard error and 95% interval, which are NaN for a single value. */
  public record Estimate(double mean, double error, double low, double high) {}

  /** Percentiles of a sample. */
  public record Quantiles(double p05, double p25, double p50, double p75, double p95) {}
}
