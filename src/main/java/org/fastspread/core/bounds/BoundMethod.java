package org.fastspread.core.bounds;

import static org.fastspread.core.bounds.Bound.Quantity.COST;
import static org.fastspread.core.bounds.Bound.Quantity.LEVEL_TIME;
import static org.fastspread.core.bounds.Bound.Quantity.TIME;
import static org.fastspread.core.bounds.Bound.Side.LOWER;
import static org.fastspread.core.bounds.Bound.Side.UPPER;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fastspread.core.bounds.Bound.Quantity;
import org.fastspread.core.bounds.Bound.Side;

/**
 * A named way to bound a quantity.
 *
 * @param compute is also given the bounds that stand before it in {@link #ALL}
 */
record BoundMethod(
    String name,
    Quantity quantity,
    Side side,
    BiFunction<BoundsProblem, Bounds, BoundOutcome> compute,
    String description) {

  static final List<BoundMethod> ALL =
      List.of(
          of(
              "generalUpper",
              TIME,
              UPPER,
              TheoremBounds::general,
              "Theorem 1, with the given f or else the best floor of B + C that is proved."),
          of(
              "timePerLevel",
              LEVEL_TIME,
              UPPER,
              TheoremBounds::timePerLevel,
              "Proposition 1, with the same f: the most time at any one number of novel nodes."),
          of(
              "constantUpper",
              TIME,
              UPPER,
              TheoremBounds::constant,
              "Theorem 1 with the least boundary of each size."),
          of(
              "feedbackUpper",
              TIME,
              UPPER,
              TheoremBounds::feedback,
              "Theorem 1 with the least boundary or the threshold, whichever is greater."),
          of(
              "chainUpper",
              TIME,
              UPPER,
              ChainBounds::timeUpper,
              "The slowest that the number of novel nodes can climb."),
          of(
              "expansivenessLower",
              TIME,
              LOWER,
              ReachBounds::expansiveness,
              "The nodes reached grow no faster than the greatest boundary of each size."),
          of(
              "logarithmicLower",
              TIME,
              LOWER,
              ReachBounds::logarithmic,
              "The nodes reached multiply no faster than the greatest strength."),
          of(
              "cutLower",
              TIME,
              LOWER,
              ReachBounds::cut,
              "The wait for a link of the lightest cut around the control."),
          new BoundMethod(
              "sharperCutLower",
              TIME,
              LOWER,
              BoundMethod::sharperCut,
              "The wait for the novel state to win on that cut."),
          of(
              "chainLower",
              TIME,
              LOWER,
              ChainBounds::timeLower,
              "The fastest that the number of novel nodes can climb."),
          of(
              "lastNodeLower",
              TIME,
              LOWER,
              LastNodeBound::bound,
              "Every node must be hit once: the mean of the longest such wait."),
          of(
              "stragglerLower",
              TIME,
              LOWER,
              ReachBounds::stragglers,
              "The weakest nodes must be hit one after another, and share the control."),
          of(
              "crossingLower",
              TIME,
              LOWER,
              ChainBounds::crossingLower,
              "The fastest that one side of a bottleneck can be entered and filled."),
          of(
              "layerLower",
              TIME,
              LOWER,
              LayerTreeBound::bound,
              "Regions ever farther from the control must be entered one after another."),
          of(
              "distanceLower",
              TIME,
              LOWER,
              DistanceBound::bound,
              "The fastest that a front can travel from the control to the farthest node."),
          of(
              "driftUpper",
              TIME,
              UPPER,
              DriftBound::bound,
              "Each node's chance of being original decays at least this fast."),
          of(
              "feedbackCostUpper",
              COST,
              UPPER,
              TheoremBounds::feedbackCost,
              "Feedback pays only at the sizes whose least boundary is below the threshold."),
          of(
              "chainCostUpper",
              COST,
              UPPER,
              ChainBounds::costUpper,
              "The most introductions that the climb can take."),
          new BoundMethod(
              "rateCostUpper",
              COST,
              UPPER,
              BoundMethod::mostSpent,
              "The greatest rate of spending times the upper bound on time."),
          of(
              "chainCostLower",
              COST,
              LOWER,
              ChainBounds::costLower,
              "The fewest introductions that the climb can take."),
          new BoundMethod(
              "rateCostLower",
              COST,
              LOWER,
              BoundMethod::leastSpent,
              "The least rate of spending times the lower bound on time."));

  private static BoundMethod of(
      String name,
      Quantity quantity,
      Side side,
      Function<BoundsProblem, BoundOutcome> compute,
      String text) {
    return new BoundMethod(
        name, quantity, side, (problem, earlier) -> compute.apply(problem), text);
  }

  private static BoundOutcome sharperCut(BoundsProblem problem, Bounds earlier) {
    Bound cut = earlier.named("cutLower");
    Double value = cut.value();
    return value != null
        ? BoundOutcome.of(value / problem.beta())
        : BoundOutcome.absent(String.valueOf(cut.reason()));
  }

  private static BoundOutcome mostSpent(BoundsProblem problem, Bounds earlier) {
    return spent(problem.limits().mostSpending, earlier, UPPER);
  }

  private static BoundOutcome leastSpent(BoundsProblem problem, Bounds earlier) {
    return problem.limits().leastSpending > 0
        ? spent(problem.limits().leastSpending, earlier, LOWER)
        : BoundOutcome.absent("This control can rest, so time alone costs nothing.");
  }

  private static BoundOutcome spent(double rate, Bounds earlier, Side side) {
    Double time = earlier.value(TIME, side);
    return time != null
        ? BoundOutcome.of(rate * time)
        : BoundOutcome.absent("It needs a bound on time, and none applies.");
  }
}
