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
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.planning.trial.Tuner;
import org.fastspread.core.targeting.OpeningRule;

/**
 * Feedback that releases in waves. Over a few ranges of the novel count its threshold is so high
 * that releases carry the count through the range at once. Elsewhere a base threshold holds.
 *
 * <p>A release costs 1 whatever its rate, so nothing is gained by making it slowly. The opening
 * starts many fronts, a later wave fills the gaps that failed releases left, and the finish takes
 * the stragglers, which would be the slowest to turn by themselves.
 *
 * <p>If all releases behind a weak link die out, the spread would wait for that link. So the base
 * threshold has a floor, set by the policy's own time: in every state, links and releases together
 * act at least that often, and no single wait can outweigh a whole takeover.
 *
 * @param share of the budget that goes to the waves; the base threshold spends the rest
 * @param floor the least base threshold, unless the budget cannot pay for it
 */
record Waves(Families families, PlannedRule aim, WaveShape shape, double share, double floor)
    implements Family {
  /** A smaller remainder of the budget is not worth a higher base threshold. */
  private static final double NEGLIGIBLE = 0.01;

  /** The floor times the mean time. It is also the most that the floor can cost. */
  private static final double FLOOR_RELEASES = 2;

  private static final int MOST_RAISES = 12;

  /** The novel counts from {@code from} up to, but not including, {@code to}. */
  record CountRange(int from, int to) {}

  /** A number of releases, with what its waves cost and take above the floor alone. */
  private record Load(int releases, Sample sample) {}

  /** The floor of a policy that takes about this long. */
  static double floorFor(double time) {
    return FLOOR_RELEASES / time;
  }

  Waves withAim(PlannedRule other) {
    return new Waves(families, other, shape, share, floor);
  }

  Waves withShape(WaveShape other) {
    return new Waves(families, aim, other, share, floor);
  }

  Waves withShare(double other) {
    return new Waves(families, aim, shape, other, floor);
  }

  Waves withFloor(double other) {
    return new Waves(families, aim, shape, share, other);
  }

  @Override
  public List<Family> variants(double factor) {
    Waves moved = withFloor(floor * Math.min(1, factor));
    return List.of(moved, moved.withShare(share == 1 ? 0.6 : 1), families.feedback(aim));
  }

  @Override
  public Policy costing(double budget, Pilot pilot, int replicates) {
    int few = Math.max(2, replicates / 8);
    Waves waves = this;
    Load load = load(budget, pilot, few);
    for (int raise = 0; raise < MOST_RAISES && waves.isLowFor(load.sample.time()); raise++) {
      waves = withFloor(floorFor(load.sample.time()));
      load = waves.load(budget, pilot, few);
    }
    return waves.toppedUp(load, budget, pilot, replicates);
  }

  private boolean isLowFor(double time) {
    return families.base(floorFor(time) / 2) > families.base(floor);
  }

  private Load load(double budget, Pilot pilot, int few) {
    int releases = releases(share * budget, pilot, few);
    Sample sample = pilot.sample(policy(releases).control(), 2 * few);
    while (sample.cost() > budget && releases > fewest()) {
      int scaled = (int) (releases * budget / sample.cost());
      releases = Math.max(fewest(), Math.min(releases - 1, scaled));
      sample = pilot.sample(policy(releases).control(), 2 * few);
    }
    return new Load(releases, sample);
  }

  /** Raises the base threshold to spend the budget, or lowers it if even the floor is too dear. */
  private Policy toppedUp(Load load, double budget, Pilot pilot, int replicates) {
    double spent = load.sample.cost();
    Tuner.Span all = families.thresholds(Math.max(floor, problem().meanStrength()));
    double least = Math.max(all.least(), Math.min(floor, all.most()));
    if (spent > budget && families.base(floor) > families.base(0)) {
      Tuner.Span below = new Tuner.Span(all.least(), least, least);
      return new Family.Dial(below, x -> policy(load.releases, x))
          .costing(budget, pilot, replicates);
    }
    if (spent >= (1 - NEGLIGIBLE) * budget - load.sample.costError()) {
      return policy(load.releases);
    }
    double base =
        Tuner.solve(
            (x, count) ->
                Math.max(0, pilot.sample(policy(load.releases, x).control(), count).cost() - spent)
                    / (budget - spent),
            new Tuner.Span(least, all.start(), all.most()),
            replicates);
    return policy(load.releases, base);
  }

  /** About the most releases whose waves, above the floor alone, stay within the budget. */
  int releases(double budget, Pilot pilot, int replicates) {
    int most = Math.max(fewest(), problem().scenario().goal() - start());
    int within = fewest();
    int beyond = most + 1;
    double guess = budget - 1.5 * problem().lossChance() / (1 - problem().lossChance());
    for (int step = 0; step < 8 && beyond - within > 1 + within / 50; step++) {
      int releases = (int) Math.max(within + 1, Math.min(beyond - 1, guess));
      double cost = pilot.sample(policy(releases).control(), replicates).cost();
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

  /** The policy with so many releases in its waves, and the floor as its base threshold. */
  Policy policy(int releases) {
    return policy(releases, floor);
  }

  private Policy policy(int releases, double base) {
    int nodeCount = problem().network().nodeCount();
    int goal = problem().scenario().goal();
    double high = families.capped(problem().highestRate());
    double low = families.base(base);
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
    Wording wording = new Wording(problem());
    String instructions =
        wording.waves(ranges, high, low)
            + " "
            + wording.choose(aim, targeting.rule() instanceof OpeningRule);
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
