package org.fastspread.core.planning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;

/**
 * A proven floor under the expected cost of any policy that reaches the goal, for β above 1/2.
 *
 * <p>With ρ = (1 − β)/β and A the number of novel nodes, ρ^A is a martingale between releases, and
 * a release lowers it by at most 1 − ρ. That holds in each component too.
 */
final class LeastCost {
  private LeastCost() {}

  static double of(Scenario scenario) {
    double loss = (1 - scenario.beta()) / scenario.beta();
    if (scenario.goal() < scenario.network().nodeCount()) {
      return releases(loss, scenario.initial().length, scenario.goal());
    }
    Partition components = scenario.network().components();
    int[] novel = new int[components.count()];
    Arrays.stream(scenario.initial()).forEach(node -> novel[components.partOf(node)]++);
    return IntStream.range(0, novel.length)
        .mapToDouble(part -> releases(loss, novel[part], components.size(part)))
        .sum();
  }

  /** Whether releasing only when the spread stands still costs no more than the floor. */
  static boolean isAttained(Scenario scenario) {
    return scenario.network().components().count() == 1
        || scenario.goal() == scenario.network().nodeCount();
  }

  static void require(Scenario scenario, double budget) {
    if (budget < of(scenario) * (1 - 1e-11)) {
      throw tooSmall(budget, of(scenario));
    }
  }

  static InvalidInputException tooSmall(double budget, double least) {
    return new InvalidInputException(
        "`budget` is %s, but no policy reaches the goal that cheaply. The least that would do is %s."
            .formatted(Digits.text(budget, 6), Digits.text(Digits.up(least, 3))));
  }

  private static double releases(double loss, int from, int to) {
    return Math.max(0, StrictMath.pow(loss, from) - StrictMath.pow(loss, to)) / (1 - loss);
  }
}
