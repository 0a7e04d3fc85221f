package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Theorem 1 and Proposition 1 of Zino, Como and Fagnani, and their corollaries. */
final class Theorem {
  static final String MAY_STALL =
      "At some number of novel nodes, neither the boundary nor the control is surely above zero:"
          + " the network is disconnected, or the control pauses.";
  private static final String NOT_FEEDBACK = "It holds for feedback only.";

  private Theorem() {}

  static Outcome general(Problem problem) {
    return withClaim(problem, f -> Arrays.stream(levelTimes(problem, f)).sum());
  }

  static Outcome timePerLevel(Problem problem) {
    return withClaim(problem, f -> Arrays.stream(levelTimes(problem, f)).max().orElseThrow());
  }

  static Outcome constant(Problem problem) {
    if (!problem.isConstant()) {
      return Outcome.absent("It holds for constant control only.");
    }
    double[] times = levelTimes(problem, a -> a == 0 ? certain(problem, 0) : problem.floor(a));
    return Outcome.finite(Arrays.stream(times).sum(), MAY_STALL);
  }

  static Outcome feedback(Problem problem) {
    return problem.limits().feedback
        ? Outcome.finite(Arrays.stream(certainLevelTimes(problem)).sum(), MAY_STALL)
        : Outcome.absent(NOT_FEEDBACK);
  }

  static Outcome feedbackCost(Problem problem) {
    if (!problem.limits().feedback) {
      return Outcome.absent(NOT_FEEDBACK);
    }
    long narrow =
        IntStream.range(1, problem.goal())
            .filter(a -> problem.limits().most(a, problem.floor(a)) > 0)
            .count();
    return Outcome.of((problem.beta() + (double) narrow) / problem.bias());
  }

  /** Proposition 1 with the best f that is proved, from no novel node up to the goal. */
  static double[] certainLevelTimes(Problem problem) {
    return levelTimes(problem, a -> certain(problem, a));
  }

  private static double[] levelTimes(Problem problem, IntToDoubleFunction f) {
    return IntStream.range(0, problem.goal())
        .mapToDouble(a -> (a == 0 ? problem.beta() : 1) / (problem.bias() * f.applyAsDouble(a)))
        .toArray();
  }

  /** A proved floor of B + C, which never falls as B rises. */
  private static double certain(Problem problem, int novel) {
    return problem.floor(novel) + problem.limits().least(novel, problem.floor(novel));
  }

  private interface Formula {
    double of(IntToDoubleFunction f);
  }

  /** A formula of the user's f if that is proved to be a floor of B + C, or else of our own. */
  private static Outcome withClaim(Problem problem, Formula formula) {
    double[] claimed = problem.claimed();
    if (claimed == null) {
      return Outcome.finite(formula.of(a -> certain(problem, a)), MAY_STALL);
    }
    int unproved = -1;
    for (int a = 0; a < problem.goal(); a++) {
      double boundary = problem.profile().lightest.curve.at(a);
      double seen = a == 0 ? certain(problem, 0) : boundary + problem.limits().most(a, boundary);
      if (claimed[a] > Rounding.up(seen)) {
        return Outcome.absent(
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
      return Outcome.finite(formula.of(a -> Math.min(claimed[a], certain(problem, a))), MAY_STALL);
    }
    return new Outcome.Conditional(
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
