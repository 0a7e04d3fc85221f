package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Rounding;

/** Theorem 1 and Proposition 1 of Zino, Como and Fagnani, and their corollaries. */
final class TheoremBounds {
  static final String MAY_STALL =
      "At some number of novel nodes, neither the boundary nor the control is surely above zero:"
          + " the network is disconnected, or the control pauses.";
  private static final String NOT_FEEDBACK = "It holds for feedback only.";

  private TheoremBounds() {}

  static BoundOutcome general(BoundsProblem problem) {
    return withClaim(problem, f -> Arrays.stream(levelTimes(problem, f)).sum());
  }

  static BoundOutcome timePerLevel(BoundsProblem problem) {
    return withClaim(problem, f -> Arrays.stream(levelTimes(problem, f)).max().orElseThrow());
  }

  static BoundOutcome constant(BoundsProblem problem) {
    if (!problem.isConstant()) {
      return BoundOutcome.absent("It holds for constant control only.");
    }
    double[] times = levelTimes(problem, a -> a == 0 ? certain(problem, 0) : problem.floor(a));
    return BoundOutcome.finite(Arrays.stream(times).sum(), MAY_STALL);
  }

  static BoundOutcome feedback(BoundsProblem problem) {
    return problem.limits().feedback
        ? BoundOutcome.finite(Arrays.stream(certainLevelTimes(problem)).sum(), MAY_STALL)
        : BoundOutcome.absent(NOT_FEEDBACK);
  }

  static BoundOutcome feedbackCost(BoundsProblem problem) {
    if (!problem.limits().feedback) {
      return BoundOutcome.absent(NOT_FEEDBACK);
    }
    long narrow =
        IntStream.range(1, problem.goal())
            .filter(a -> problem.limits().most(a, problem.floor(a)) > 0)
            .count();
    return BoundOutcome.of((problem.beta() + (double) narrow) / problem.bias());
  }

  /** Proposition 1 with the best f that is proved, from no novel node up to the goal. */
  static double[] certainLevelTimes(BoundsProblem problem) {
    return levelTimes(problem, a -> certain(problem, a));
  }

  private static double[] levelTimes(BoundsProblem problem, IntToDoubleFunction f) {
    return IntStream.range(0, problem.goal())
        .mapToDouble(a -> (a == 0 ? problem.beta() : 1) / (problem.bias() * f.applyAsDouble(a)))
        .toArray();
  }

  /** A proved floor of B + C, which never falls as B rises. */
  private static double certain(BoundsProblem problem, int novel) {
    return problem.floor(novel) + problem.limits().least(novel, problem.floor(novel));
  }

  private interface Formula {
    double of(IntToDoubleFunction f);
  }

  /** A formula of the user's f if that is proved to be a floor of B + C, or else of our own. */
  private static BoundOutcome withClaim(BoundsProblem problem, Formula formula) {
    double[] claimed = problem.claimed();
    if (claimed == null) {
      return BoundOutcome.finite(formula.of(a -> certain(problem, a)), MAY_STALL);
    }
    int unproved = -1;
    for (int a = 0; a < problem.goal(); a++) {
      double boundary = problem.profile().lightest.curve.at(a);
      double seen = a == 0 ? certain(problem, 0) : boundary + problem.limits().most(a, boundary);
      if (claimed[a] > Rounding.up(seen)) {
        return BoundOutcome.absent(
            String.format(
                Locale.ROOT,
                "`f` is not a floor of B + C: f(%d) is %.6g, but there is a state with %d novel"
                    + " nodes in which B + C is at most %.6g.",
                a,
                claimed[a],
                a,
                seen));
      }
      if (unproved < 0
          && Rounding.down(Rounding.down(claimed[a])) > Rounding.up(certain(problem, a))) {
        unproved = a;
      }
    }
    if (unproved < 0) {
      return BoundOutcome.finite(
          formula.of(a -> Math.min(claimed[a], certain(problem, a))), MAY_STALL);
    }
    return new BoundOutcome.Conditional(
        formula.of(a -> claimed[a]),
        String.format(
            Locale.ROOT,
            "`f` could be neither proved nor refuted: f(%d) is %.6g, but B + C is only known to"
                + " reach %.6g there. If it does hold, the bound is `conditionalValue`.",
            unproved,
            claimed[unproved],
            certain(problem, unproved)));
  }
}
