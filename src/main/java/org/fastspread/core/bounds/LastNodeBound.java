package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/** Every node must be hit once, by a clock of its own: the mean of the slowest of those clocks. */
final class LastNodeBound {
  private static final int CELLS = 600;

  /** Faster clocks than this multiple of the slowest are left out, which only lowers the bound. */
  private static final double MOST_RATIO = 200;

  /** Beyond this many distinct rates, they are rounded up to ten bits. */
  private static final int MOST_RATES = 500;

  private static final long LOW_BITS = (1L << 42) - 1;

  private LastNodeBound() {}

  static BoundOutcome bound(BoundsProblem problem) {
    if (problem.spare() > 0) {
      return BoundOutcome.absent(ReachBounds.PARTIAL);
    }
    return BoundOutcome.of(meanOfSlowest(hitRates(problem), problem.budget()));
  }

  /** By node, the greatest rate at which it can turn novel. */
  static double[] hitRates(BoundsProblem problem) {
    double[] rates = new double[problem.graph().size];
    Arrays.setAll(
        rates,
        node -> problem.beta() * problem.graph().strengths[node] + problem.limits().peak[node]);
    return rates;
  }

  /**
   * At most the mean of the greatest of independent exponential times. The logarithm of its
   * distribution function is concave, so the tangent at the middle of a cell lies above it.
   */
  static double meanOfSlowest(double[] rates, WorkAllowance budget) {
    double slowest = Arrays.stream(rates).min().orElseThrow();
    double[] relative =
        Arrays.stream(rates).map(rate -> rate / slowest).filter(r -> r <= MOST_RATIO).toArray();
    Map<Double, Integer> counts = count(relative, 0);
    if (counts.size() > MOST_RATES) {
      counts = count(relative, LOW_BITS);
    }
    double width = (Math.log(relative.length) + 12) / CELLS;
    double mean = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      double middle = (cell + 0.5) * width;
      double logChance = 0;
      double slope = 0;
      for (Map.Entry<Double, Integer> entry : counts.entrySet()) {
        double rate = entry.getKey();
        if (rate * middle > 40) {
          break;
        }
        double waiting = Math.exp(-rate * middle);
        logChance += entry.getValue() * Math.log1p(-waiting);
        slope += entry.getValue() * rate * waiting / (1 - waiting);
      }
      double rise = slope * width;
      double done = Math.exp(logChance + rise / 2) * (rise == 0 ? 1 : -Math.expm1(-rise) / rise);
      mean += width * Math.max(1 - done, 0);
      budget.spend(10.0 * counts.size());
    }
    return Math.max(Rounding.down(mean), 1) / slowest;
  }

  private static Map<Double, Integer> count(double[] rates, long roundedBits) {
    Map<Double, Integer> counts = new TreeMap<>();
    for (double rate : rates) {
      long bits = (Double.doubleToLongBits(rate) + roundedBits) & ~roundedBits;
      counts.merge(Double.longBitsToDouble(bits), 1, Integer::sum);
    }
    return counts;
  }
}
