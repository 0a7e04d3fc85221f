package org.fastspread.core.dynamics.model;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fastspread.core.dynamics.model.Summary.Estimate;
import org.fastspread.core.dynamics.model.Summary.Outlook;
import org.fastspread.core.dynamics.model.Summary.Quantiles;

/** Gathers a {@link Summary}, in two numbers per replicate. */
public final class Tally {
  private final double[] times;
  private final double[] costs;
  private int fixations;
  private int extinctions;
  private int count;
  private long flips;

  public Tally(int replicates) {
    times = new double[replicates];
    costs = new double[replicates];
  }

  public void add(Replicate replicate) {
    if (replicate.outcome() == Replicate.Outcome.FIXATION) {
      times[fixations++] = replicate.time();
    }
    extinctions += replicate.outcome() == Replicate.Outcome.EXTINCTION ? 1 : 0;
    costs[count++] = replicate.cost();
    flips += replicate.flips();
  }

  public Summary summary() {
    Estimate cost = estimate(costs, count);
    double[] sorted = Arrays.copyOf(times, fixations);
    if (fixations == 0) {
      return new Summary(count, 0, null, null, cost, flips, outlook(sorted));
    }
    Estimate time = estimate(times, fixations);
    Quantiles quantiles = quantiles(sorted);
    return new Summary(
        count, (double) fixations / count, time, quantiles, cost, flips, outlook(sorted));
  }

  private Outlook outlook(double[] sorted) {
    return new Outlook((double) extinctions / count, doneBy(sorted, 50), doneBy(sorted, 90));
  }

  private double doneBy(double[] sorted, long percent) {
    int rank = (int) Math.max((percent * count + 99) / 100, 1);
    return rank <= sorted.length ? sorted[rank - 1] : Double.POSITIVE_INFINITY;
  }

  /** Sorts the values, and interpolates linearly between them. */
  public static Quantiles quantiles(double[] values) {
    Arrays.sort(values);
    return new Quantiles(
        at(values, 0.05), at(values, 0.25), at(values, 0.5), at(values, 0.75), at(values, 0.95));
  }

  private static double at(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  private static Estimate estimate(double[] values, int size) {
    double mean = Arrays.stream(values, 0, size).sum() / size;
    if (size < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN, Double.NaN);
    }
    // Squares are taken relative to the mean, where they neither overflow nor vanish.
    double unit = mean > 0 ? mean : 1;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double deviation = (values[i] - mean) / unit;
      squares += deviation * deviation;
    }
    double error = unit * Math.sqrt(squares / (size - 1) / size);
    double reach = error * TDistribution.of(size - 1).inverseCumulativeProbability(0.975);
    return new Estimate(mean, error, Math.max(mean - reach, 0), mean + reach);
  }
}
