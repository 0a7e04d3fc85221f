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
    long flips,
    Outlook outlook) {

  /** The statistics of at least one replicate. */
  public static Summary of(List<Replicate> replicates) {
    Tally tally = new Tally(replicates.size());
    replicates.forEach(tally::add);
    return tally.summary();
  }

  /** The share of replicates that died out or ran out of time. */
  public double failureChance() {
    return (replicates - Math.rint(fixationRate * replicates)) / replicates;
  }

  /** A mean with its standard error and 95% interval, which are NaN for a single value. */
  public record Estimate(double mean, double error, double low, double high) {}

  /**
   * What to expect when failures count too. Each time is the earliest by which that share of all
   * replicates had met the goal, and is infinite if so many never did.
   */
  public record Outlook(double extinctionRate, double p50, double p90) {}

  /** Percentiles of a sample. */
  public record Quantiles(double p05, double p25, double p50, double p75, double p95) {}
}
