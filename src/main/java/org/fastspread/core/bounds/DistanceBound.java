package org.fastspread.core.bounds;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/**
 * A lower bound for networks in which the spread must travel far. It bounds each node's chance of
 * being novel at an exponential time, which falls geometrically with the distance from the control.
 * Every sweep leaves true bounds, so it can stop at any point.
 */
final class DistanceBound {
  /** The rates of that time, as multiples of the rate at which the novel state multiplies. */
  private static final double[] MULTIPLES = {2, 1.3, 3.5, 0.8, 7};

  private static final int MOST_SWEEPS = 500;
  // Within these limits, what underflows is too small to matter.
  private static final double SMALLEST_CHANCE = 1e-270;
  private static final double SLOWEST_GROWTH = 1e-30;

  private DistanceBound() {}

  static BoundOutcome bound(BoundsProblem problem) {
    if (problem.spare() > 0) {
      return BoundOutcome.absent(ReachBounds.PARTIAL);
    }
    if (problem.limits().actsAnywhere()) {
      return BoundOutcome.absent(ReachBounds.ANYWHERE);
    }
    Graph graph = problem.graph();
    double volume = graph.volume();
    double growth = problem.bias() * Arrays.stream(graph.strengths).map(s -> s / volume * s).sum();
    if (!(growth > SLOWEST_GROWTH)) {
      return BoundOutcome.absent("The weights are too small for it. Rescale them with `alpha`.");
    }
    Graph.Layers layers = graph.layers(problem.limits().nodes);
    WorkAllowance budget = problem.budget().share(0.2);
    double best = 0;
    for (double multiple : MULTIPLES) {
      best = Math.max(best, atRate(problem, layers, multiple * growth, budget.share(0.5)));
    }
    return BoundOutcome.of(best);
  }

  private static double atRate(
      BoundsProblem problem, Graph.Layers layers, double rate, WorkAllowance budget) {
    Graph graph = problem.graph();
    double beta = problem.beta();
    double[] chances = new double[graph.size];
    double strongest = graph.strengths[graph.strongest()];
    double perHop = Math.min(Rounding.up(beta * strongest / (rate + (1 - beta) * strongest)), 1);
    Arrays.setAll(
        chances, node -> Math.max(StrictMath.pow(perHop, layers.hops()[node]), SMALLEST_CHANCE));
    double logLeast = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double least = 1;
      for (int node : layers.order()) {
        double pull = 0;
        for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
          pull += graph.weights[arc] * chances[graph.neighbours[arc]];
        }
        double control = problem.limits().peak[node];
        double chance =
            (beta * pull + control)
                / (rate + (1 - beta) * graph.strengths[node] + control)
                * (1 + (2 * graph.degree(node) + 8) * Rounding.EPSILON);
        chances[node] = Math.min(chances[node], Math.max(chance, SMALLEST_CHANCE));
        least = Math.min(least, chances[node]);
      }
      double before = logLeast;
      logLeast = Math.log(least);
      if (!budget.spend(graph.pass()) || logLeast >= 1.001 * before) {
        break;
      }
    }
    return -logLeast / rate;
  }
}
