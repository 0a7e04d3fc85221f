package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/**
 * An upper bound for open-loop control that needs no floor of φ. A node's chance of being original
 * obeys a linear inequality, in which a link pulls with β towards a lower chance and with 1 - β
 * towards a higher one. Each sweep takes it forward by an exponential time, and leaves true bounds.
 * The rest of the time is bounded by the slowest decay that the bounds then show.
 */
final class DriftBound {
  /** The mean length of a step, in flips of a typical changing node. Longer is looser. */
  private static final double STEP = 0.25;

  private static final int SWEEPS_PER_CHECK = 12;
  private static final int LINES = 16;
  private static final int MOST_SWEEPS = 50_000;
  // Within these limits nothing overflows, and what underflows is too small to matter.
  private static final double SMALLEST_CHANCE = 1e-100;
  private static final double LONGEST_STEP = 1e100;
  private static final double SLOWEST_DECAY = 1e-150;

  /** The chain bound on the time left is at most {@code base + slope · original nodes}. */
  private record Line(double base, double slope) {}

  private final BoundsProblem problem;

  /** Numbered by the hops from the control, so that one sweep carries news all the way out. */
  private final Graph graph;

  private final double[] control;
  private final double[] chances;

  /** The sum of the chances: at least the mean number of original nodes. */
  private double total;

  /** The mean rate of change of the nodes that changed in the last sweep. */
  private double pace;

  private DriftBound(BoundsProblem problem, int[] order) {
    this.problem = problem;
    graph = problem.graph().reordered(order);
    control = Arrays.stream(order).mapToDouble(node -> problem.limits().lasting[node]).toArray();
    chances = new double[graph.size];
    Arrays.fill(chances, 1);
    total = graph.size;
    pace = graph.strengths[0] + control[0];
  }

  static BoundOutcome bound(BoundsProblem problem) {
    if (problem.limits().aimed) {
      return BoundOutcome.absent("It holds only for control that does not depend on the state.");
    }
    double[] lasting = problem.limits().lasting;
    int[] sources = IntStream.range(0, lasting.length).filter(i -> lasting[i] > 0).toArray();
    int[] order = problem.graph().layers(sources).order();
    if (order.length < lasting.length) {
      return BoundOutcome.absent("It needs a control that never pauses, in every component.");
    }
    return BoundOutcome.finite(
        problem.limits().lastingFrom + new DriftBound(problem, order).follow(),
        "It found no decay within its allowance of work.");
  }

  private double follow() {
    double[] climb = ChainBounds.slowestClimb(problem);
    double chain = Arrays.stream(climb).sum();
    Line[] lines = linesAbove(climb);
    WorkAllowance budget = problem.budget();
    double fastest = graph.strengths[graph.strongest()] + problem.limits().mostSpending;
    double longest = LONGEST_STEP / Math.max(fastest, 1);
    double best = Double.POSITIVE_INFINITY;
    double elapsed = 0;
    double step = Math.min(STEP / pace, longest);
    for (int sweep = 1; ; sweep++) {
      double before = total;
      advance(step);
      elapsed += step * Math.min(1, total / (problem.spare() + 1));
      boolean spent = !budget.spend(graph.pass()) || sweep == MOST_SWEEPS;
      if (spent || sweep % SWEEPS_PER_CHECK == 0) {
        double decay = slowestDecay();
        best = Math.min(best, elapsed + rest(decay, lines));
        boolean settled = decay >= 0.9 * (before / total - 1) / step && decay > 0;
        if (spent || settled || total < 1e-3 || elapsed >= Math.min(best, chain)) {
          return best;
        }
      }
      // Steps lengthen as the allowance runs out, since a loose bound is better than none.
      double sweepsLeft = Math.min(budget.left() / graph.pass(), MOST_SWEEPS - sweep);
      double wanted = Math.max(STEP / pace, 2 * elapsed / (sweepsLeft + 1));
      step = Math.min(Math.min(1.2 * step, wanted), longest);
    }
  }

  private void advance(double step) {
    // Indexed by the sign bit of a difference: a branch here would be mispredicted half the time.
    double[] shares = {1 - problem.beta(), problem.beta()};
    double sum = 0;
    double change = 0;
    double paced = 0;
    for (int node = 0; node < graph.size; node++) {
      double own = chances[node];
      double rate = 0;
      double pull = 0;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        double other = chances[graph.neighbours[arc]];
        double link =
            graph.weights[arc] * shares[(int) (Double.doubleToRawLongBits(other - own) >>> 63)];
        rate += link;
        pull += link * other;
      }
      double next = (own + step * pull) / (1 + step * (rate + control[node]));
      next *= 1 + (2 * graph.degree(node) + 8) * Rounding.EPSILON;
      chances[node] = Math.min(own, Math.max(next, SMALLEST_CHANCE));
      sum += chances[node];
      change += own - chances[node];
      paced += (own - chances[node]) * (rate + control[node]);
    }
    total = sum;
    pace = paced > 0 ? paced / change : pace;
  }

  /** A rate at which every bound surely goes on falling. */
  private double slowestDecay() {
    double beta = problem.beta();
    double slowest = Double.POSITIVE_INFINITY;
    for (int node = 0; node < graph.size; node++) {
      double own = chances[node];
      double down = control[node] * own;
      double up = 0;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        double gap = graph.weights[arc] * (own - chances[graph.neighbours[arc]]);
        down += beta * Math.max(gap, 0);
        up -= (1 - beta) * Math.min(gap, 0);
      }
      double error = (graph.degree(node) + 8) * Rounding.EPSILON * (down + up);
      slowest = Math.min(slowest, (down - up - error) / own);
    }
    problem.budget().spend(2 * graph.pass());
    return slowest > SLOWEST_DECAY ? slowest : 0;
  }

  /** At least the mean time that is left: by waiting, or by waiting and then climbing. */
  private double rest(double decay, Line[] lines) {
    double best =
        decay > 0
            ? waitThenPay(total / (problem.spare() + 1) / decay, decay)
            : Double.POSITIVE_INFINITY;
    for (Line line : lines) {
      best = Math.min(best, line.base + waitThenPay(line.slope * total, decay));
    }
    return best;
  }

  /** The least of {@code t + debt · exp(-decay · t)}. */
  private static double waitThenPay(double debt, double decay) {
    return debt * decay > 1 ? (1 + Math.log(debt * decay)) / decay : debt;
  }

  private Line[] linesAbove(double[] climb) {
    double[] left = new double[climb.length + 1];
    double steepest = 0;
    for (int novel = climb.length - 1; novel >= 0; novel--) {
      left[novel] = left[novel + 1] + climb[novel];
      steepest = Math.max(steepest, left[novel] / (graph.size - novel));
    }
    Line[] lines = new Line[Double.isFinite(steepest) ? LINES : 0];
    for (int k = 0; k < lines.length; k++) {
      double slope = Math.scalb(steepest, -k);
      double base = 0;
      for (int novel = 0; novel < climb.length; novel++) {
        base = Math.max(base, Rounding.up(left[novel]) - slope * (graph.size - novel));
      }
      lines[k] = new Line(base, slope);
    }
    return lines;
  }
}
