package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fastspread.core.bounds.graph.ConnectedPart;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.MinimumCut;
import org.fastspread.core.network.Partition;

/** Lower bounds from how fast the set of nodes that have ever been novel can grow. */
final class ReachBounds {
  static final String ANYWHERE =
      "It bounds the way from the nodes that the control may act on to the others, and this"
          + " control may act on all.";
  static final String PARTIAL = "It needs every node to be reached, but `coverage` is below 1.";

  private ReachBounds() {}

  static BoundOutcome expansiveness(BoundsProblem problem) {
    return beyondControl(
        problem,
        () -> {
          double sum = problem.isConstant() ? 1 / problem.limits().mostSpending : 0;
          for (int size = problem.limits().nodes.length; size < problem.goal(); size++) {
            sum += 1 / problem.ceiling(size);
          }
          return BoundOutcome.of(sum);
        });
  }

  static BoundOutcome logarithmic(BoundsProblem problem) {
    int controlled = problem.limits().nodes.length;
    Graph graph = problem.graph();
    return beyondControl(
        problem,
        () ->
            BoundOutcome.of(
                Math.log1p((double) (problem.goal() - controlled) / controlled)
                    / graph.strengths[graph.strongest()]));
  }

  /** One over the lightest cut found that has all controlled nodes on one side. */
  static BoundOutcome cut(BoundsProblem problem) {
    if (problem.spare() > 0) {
      return BoundOutcome.absent(PARTIAL);
    }
    return beyondControl(problem, () -> BoundOutcome.of(1 / lightestCutAroundControl(problem)));
  }

  /** The weakest nodes must be hit one after another, each faster while more of them are left. */
  static BoundOutcome stragglers(BoundsProblem problem) {
    Graph graph = problem.graph();
    ControlLimits limits = problem.limits();
    int[] weakest = Graph.ascending(graph.strengths);
    double best = 0;
    for (int count = graph.size; count > problem.spare(); count -= 1 + count / 8) {
      double control = limits.mostOn(Arrays.copyOf(weakest, count));
      double pull = 0;
      double sum = 0;
      for (int left = 1; left <= count; left++) {
        pull += problem.beta() * graph.strengths[weakest[count - left]];
        double rate = limits.feedback ? Math.max(pull, control) : pull + control;
        sum += left > problem.spare() ? 1 / rate : 0;
      }
      best = Math.max(best, sum);
      problem.budget().spend(5.0 * count);
    }
    return BoundOutcome.of(best);
  }

  private static BoundOutcome beyondControl(BoundsProblem problem, Supplier<BoundOutcome> bound) {
    if (problem.limits().actsAnywhere()) {
      return BoundOutcome.absent(ANYWHERE);
    }
    return problem.limits().nodes.length < problem.goal()
        ? bound.get()
        : BoundOutcome.absent(
            "The nodes that the control may act on reach the coverage by themselves.");
  }

  private static double lightestCutAroundControl(BoundsProblem problem) {
    Graph graph = problem.graph();
    int[] controlled = problem.limits().nodes;
    ConnectedPart main = problem.profile().survey.main();
    if (main != null && main.graph().size == graph.size) {
      MinimumCut global = main.minimumCut();
      long inside =
          Arrays.stream(controlled)
              .filter(node -> Arrays.binarySearch(global.side(), node) >= 0)
              .count();
      if (inside == 0 || inside == controlled.length) {
        return global.value();
      }
    }
    long[] labels = new long[graph.size];
    Arrays.setAll(labels, node -> problem.limits().peak[node] > 0 ? -1 : node);
    return MinimumCut.of(graph.contract(Partition.of(labels)), problem.budget().share(0.2)).value();
  }
}
