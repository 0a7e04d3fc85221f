package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.support.Monitor;

/**
 * Statistical comparisons that each reject a correct simulator with chance {@link #FALSE_ALARM}. A
 * test with k of them has a false-alarm rate of at most k times that. All seeds are fixed.
 */
final class Checks {
  static final double FALSE_ALARM = 1e-6;

  /** The normal quantile for that rate on two sides. Means are of thousands of values. */
  private static final double Z = 4.892;

  private final List<String> failures = new ArrayList<>();

  static List<Replicate> sample(Simulator simulator, long seed, int replicates) {
    return simulator.stream(new Sampling(seed, 0, replicates, 1), Monitor.NONE).toList();
  }

  static double[] column(List<Replicate> replicates, ToDoubleFunction<Replicate> value) {
    return replicates.stream().mapToDouble(value).toArray();
  }

  List<String> failures() {
    return failures;
  }

  void mean(String what, double[] values, double expected) {
    compare(what, mean(values), expected, Math.sqrt(varianceOfMean(values)));
  }

  void sameMean(String what, double[] values, double[] others) {
    double error = Math.sqrt(varianceOfMean(values) + varianceOfMean(others));
    compare(what, mean(values), mean(others), error);
  }

  /** An exact binomial test. */
  void share(String what, long hits, int trials, double chance) {
    var binomial = BinomialDistribution.of(trials, Math.min(chance, 1));
    double tail =
        Math.min(
            binomial.cumulativeProbability((int) hits),
            binomial.survivalProbability((int) hits - 1));
    if (tail < FALSE_ALARM / 2) {
      fail(what, (double) hits / trials, chance);
    }
  }

  /** Kolmogorov's distance at some points, against the Dvoretzky–Kiefer–Wolfowitz bound. */
  void distribution(String what, double[] values, double[] points, double[] chances) {
    double bound = Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * values.length));
    for (int k = 0; k < points.length; k++) {
      double point = points[k];
      double share = (double) Arrays.stream(values).filter(v -> v <= point).count() / values.length;
      if (!(Math.abs(share - chances[k]) <= bound)) {
        fail(what + " up to " + point, share, chances[k]);
      }
    }
  }

  private void compare(String what, double found, double expected, double error) {
    if (!(Math.abs(found - expected) <= Z * error + 1e-9 * Math.abs(expected))) {
      fail(what, found, expected);
    }
  }

  private void fail(String what, double found, double expected) {
    failures.add(String.format(Locale.ROOT, "%s: %.5g, not %.5g", what, found, expected));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double varianceOfMean(double[] values) {
    double mean = mean(values);
    double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
    return squares / (values.length - 1) / values.length;
  }
}
