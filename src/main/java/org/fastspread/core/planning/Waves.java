package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.targeting.OpeningRule;

/**
 * Feedback that releases in waves. Over a few ranges of the novel count its threshold is so high
 * that releases carry the count through the range at once. Elsewhere a base threshold holds.
 *
 * <p>A release costs 1 whatever its rate, so nothing is gained by making it slowly. The opening
 * starts many fronts, a later wave fills the gaps that failed releases left, and the finish takes
 * the stragglers, which would be the slowest to turn by themselves.
 *
 * @param share of the budget that goes to the waves; the base threshold spends the rest
 */
record Waves(Families families, PlannedRule aim, WaveShape shape, double share) implements Family {
  /** A smaller remainder of the budget is not worth a base threshold. */
  private static final double NEGLIGIBLE = 0.02;

  /** The novel counts from {@code from} up to, but not including, {@code to}. */
  record CountRange(int from, int to) {}

  @Override
  public Policy costing(double budget, Pilot pilot, int replicates) {
    int few = Math.max(4, replicates / 8);
    int releases = releases(share * budget, pilot, few);
    double cost = pilot.sample(policy(releases, 0).control(), 2 * few).cost();
    while (cost > budget && releases > fewest()) {
      releases = Math.max(fewest(), Math.min(releases - 1, (int) (releases * budget / cost)));
      cost = pilot.sample(policy(releases, 0).control(), 2 * few).cost();
    }
    if (cost >= (1 - NEGLIGIBLE) * budget) {
      return policy(releases, 0);
    }
    int fixed = releases;
    double spent = cost;
    double base =
        Tuner.solve(
            (x, count) ->
                Math.max(0, pilot.sample(policy(fixed, x).control(), count).cost() - spent)
                    / (budget - spent),
            families.thresholds(families.problem().meanStrength()),
            replicates);
    return policy(releases, base);
  }

  /** About the most releases whose waves, without a base threshold, stay within the budget. */
  int releases(double budget, Pilot pilot, int replicates) {
    int most = Math.max(fewest(), problem().scenario().goal() - start());
    int within = fewest();
    int beyond = most + 1;
    double guess = budget - 1.5 * problem().lossChance() / (1 - problem().lossChance());
    for (int step = 0; step < 8 && beyond - within > 1 + within / 50; step++) {
      int releases = (int) Math.max(within + 1, Math.min(beyond - 1, guess));
      double cost = pilot.sample(policy(releases, 0).control(), replicates).cost();
      if (cost > budget) {
        beyond = releases;
      } else if (cost > budget - cost / releases) {
        return releases;
      } else {
        within = releases;
      }
      guess = releases * Math.min(4, StrictMath.pow(budget / cost, 1 + step / 2.0));
    }
    return within;
  }

  /** The policy with so many releases in its waves. */
  Policy policy(int releases, double base) {
    int nodeCount = problem().network().nodeCount();
    int goal = problem().scenario().goal();
    double high = families.capped(problem().highestRate());
    boolean canStall = problem().network().components().count() > 1;
    double low = families.capped(canStall ? Math.max(base, problem().lightestWeight()) : base);
    List<CountRange> ranges = ranges(releases);
    SortedMap<Integer, Double> stages = new TreeMap<>();
    for (CountRange range : ranges) {
      stages.put(range.from, Math.max(high, low));
      stages.put(range.to, low);
    }
    stages.remove(goal);
    Threshold threshold =
        new Threshold(
            stages.keySet().stream().mapToDouble(from -> Digits.share(from, nodeCount)).toArray(),
            stages.values().stream().mapToDouble(Double::doubleValue).toArray());
    Targeting targeting = families.targeting(aim, ranges.get(0).to);
    String instructions =
        Wording.waves(
                ranges,
                goal,
                goal == nodeCount && problem().allowed() == null,
                high < problem().instantRate() ? high : Double.NaN)
            + (low > 0 ? " At other times, if " + Wording.topUp(low) + "." : "")
            + " "
            + families.where(aim, targeting.rule() instanceof OpeningRule);
    return new Policy(
        "Waves " + aim.where(), new Control.Feedback(threshold, targeting), aim, instructions);
  }

  private List<CountRange> ranges(int releases) {
    int goal = problem().scenario().goal();
    int[] counts = shape.counts(releases, fewest());
    BitSet levels = new BitSet();
    levels.set(0);
    levels.set(start(), start() + counts[0]);
    IntStream.range(0, WaveShape.WAVES)
        .forEach(
            wave -> {
              int level = start() + (int) (shape.progress(wave) * (goal - start()));
              for (int k = 0; k < counts[wave + 1]; k++) {
                level = levels.nextClearBit(level);
                levels.set(level);
              }
            });
    levels.clear(goal, Math.max(goal, levels.length()));
    int wanted = Math.min(goal, releases + 1 - fewest());
    for (int level = goal - 1, set = levels.cardinality(); set < wanted; set++) {
      level = levels.previousClearBit(level);
      levels.set(level);
    }
    List<CountRange> ranges = new ArrayList<>();
    for (int from = 0; from >= 0; from = levels.nextSetBit(levels.nextClearBit(from))) {
      ranges.add(new CountRange(from, levels.nextClearBit(from)));
    }
    return ranges;
  }

  private int start() {
    return problem().scenario().initial().length;
  }

  /** Without initial nodes, one release must start the spread. */
  private int fewest() {
    return start() == 0 ? 1 : 0;
  }

  private PlanningProblem problem() {
    return families.problem();
  }
}
