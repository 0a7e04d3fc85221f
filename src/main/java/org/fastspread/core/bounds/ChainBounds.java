package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.profile.Bottleneck;

/**
 * Bounds from the number of novel nodes as a birth and death chain, whose rates an adversary picks
 * at each level within what the profile and the policy allow.
 */
final class ChainBounds {
  private static final int BOTTLENECKS_TRIED = 16;

  private ChainBounds() {}

  static BoundOutcome timeLower(BoundsProblem problem) {
    double first = 1 / problem.limits().most(0, 0);
    return BoundOutcome.of(Arrays.stream(climb(problem, first, false, Math::min)).sum());
  }

  static BoundOutcome timeUpper(BoundsProblem problem) {
    return BoundOutcome.finite(Arrays.stream(slowestClimb(problem)).sum(), TheoremBounds.MAY_STALL);
  }

  static BoundOutcome costLower(BoundsProblem problem) {
    return BoundOutcome.of(Arrays.stream(climb(problem, 1, true, Math::min)).sum());
  }

  static BoundOutcome costUpper(BoundsProblem problem) {
    return problem.limits().aimed
        ? BoundOutcome.of(Arrays.stream(climb(problem, 1, true, Math::max)).sum())
        : BoundOutcome.absent(
            "It holds only for feedback and targeted control, which waste nothing.");
  }

  /** For each level, at least the mean time from there to the next. */
  static double[] slowestClimb(BoundsProblem problem) {
    return climb(problem, problem.limits().longestFirstWait, false, Math::max);
  }

  /** The best bound from the chain of the novel nodes on one side of a bottleneck. */
  static BoundOutcome crossingLower(BoundsProblem problem) {
    if (problem.profile().bottlenecks.isEmpty()) {
      return BoundOutcome.absent("No bottleneck was found.");
    }
    double best = 0;
    for (Bottleneck bottleneck :
        problem.profile().bottlenecks.stream().limit(BOTTLENECKS_TRIED).toList()) {
      int[] inside = bottleneck.nodes();
      int[] outside =
          IntStream.range(0, problem.graph().size)
              .filter(node -> Arrays.binarySearch(inside, node) < 0)
              .toArray();
      best = Math.max(best, fillTime(problem, inside, bottleneck.boundary()));
      best = Math.max(best, fillTime(problem, outside, bottleneck.boundary()));
      problem.budget().spend(30.0 * problem.graph().size);
    }
    return best > 0
        ? BoundOutcome.of(best)
        : BoundOutcome.absent("The coverage can be reached without crossing a bottleneck.");
  }

  private static double fillTime(BoundsProblem problem, int[] set, double boundary) {
    double beta = problem.beta();
    double inflow = beta * boundary + problem.limits().mostOn(set);
    double sum = 0;
    double step = 0;
    for (int novel = 0; novel < set.length - problem.spare(); novel++) {
      double inner = Math.min(problem.ceiling(novel), problem.ceiling(set.length - novel));
      step = Math.min(1 / inflow, (1 + (1 - beta) * inner * step) / (beta * inner + inflow));
      sum += step;
    }
    return sum;
  }

  /**
   * The time, or the introductions, from each level to the next. The quotient is monotone in B on
   * either side of K and in C, so the corners hold its extremes.
   */
  private static double[] climb(
      BoundsProblem problem, double first, boolean cost, DoubleBinaryOperator extreme) {
    ControlLimits limits = problem.limits();
    double beta = problem.beta();
    double[] steps = new double[problem.goal()];
    steps[0] = first;
    for (int a = 1; a < steps.length; a++) {
      double low = problem.floor(a);
      double high = problem.ceiling(a);
      double kink = Math.max(low, Math.min(high, limits.most(a, 0)));
      double best = Double.NaN;
      for (double b : new double[] {low, kink, high}) {
        for (double c : new double[] {limits.least(a, b), limits.most(a, b)}) {
          double setback = (1 - beta) * b == 0 ? 0 : (1 - beta) * b * steps[a - 1];
          double step = ((cost ? c : 1) + setback) / (beta * b + c);
          // A state in which nothing can happen gives 0/0 introductions, and never occurs.
          if (!Double.isNaN(step)) {
            best = Double.isNaN(best) ? step : extreme.applyAsDouble(best, step);
          }
        }
      }
      steps[a] = best;
    }
    problem.budget().spend(30.0 * steps.length);
    return steps;
  }
}
