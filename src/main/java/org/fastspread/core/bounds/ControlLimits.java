package org.fastspread.core.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.profile.Strengths;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.dynamics.model.Scenario;

/**
 * All that the bounds need to know of a policy: between what limits its rates lie, whatever the
 * state, the time and the target rule.
 */
final class ControlLimits {
  /** The nodes that the control may act on, in ascending order. */
  final int[] nodes;

  /** The nodes that it comes back to for as long as the spread is stuck. */
  final int[] recurring;

  /** By node, the most that can fall on it. */
  final double[] peak;

  /** By node, what surely falls on it from {@link #lastingFrom} on. */
  final double[] lasting;

  final double lastingFrom;

  /** The least and the most that is spent per unit of time. */
  final double leastSpending;

  final double mostSpending;

  /** At least the mean wait for an introduction while no node is novel. */
  final double longestFirstWait;

  /** Whether the boundary is taken off the rate. */
  final boolean feedback;

  /** Whether all that is spent falls on original nodes. */
  final boolean aimed;

  /** By the number of novel nodes, the limits of the rate on original nodes, or of K. */
  private final double[] least;

  private final double[] most;

  static ControlLimits of(Scenario scenario) {
    Control control = scenario.control();
    int n = scenario.network().nodeCount();
    double never = Double.POSITIVE_INFINITY;
    return control.accept(
        new Control.Visitor<ControlLimits>() {
          @Override
          public ControlLimits none(Control.None none) {
            return new ControlLimits(n, List.of(), never);
          }

          @Override
          public ControlLimits constant(Control.Constant constant) {
            return new ControlLimits(n, List.of(new Control.Step(0, constant.rates())), never);
          }

          @Override
          public ControlLimits schedule(Control.Schedule schedule) {
            return new ControlLimits(n, schedule.steps(), schedule.period().orElse(never));
          }

          @Override
          public ControlLimits feedback(Control.Feedback feedback) {
            return new ControlLimits(
                scenario, feedback.targeting(), a -> feedback.threshold().at(a, n), true);
          }

          @Override
          public ControlLimits targeted(Control.Targeted targeted) {
            return new ControlLimits(scenario, targeted.targeting(), a -> targeted.rate(), false);
          }

          @Override
          public ControlLimits rounds(Rounds rounds) {
            throw new IllegalArgumentException("No bound holds for rounds.");
          }
        });
  }

  private ControlLimits(
      Scenario scenario, Targeting targeting, IntToDoubleFunction rate, boolean feedback) {
    int n = scenario.network().nodeCount();
    nodes = targeting.candidates(scenario.network());
    this.feedback = feedback;
    aimed = true;
    most = IntStream.range(0, scenario.goal()).mapToDouble(rate).toArray();
    least = most.clone();
    Arrays.fill(least, Math.min(nodes.length, least.length), least.length, 0);
    mostSpending = Arrays.stream(most).max().orElse(0);
    leastSpending = feedback ? 0 : Arrays.stream(least).min().orElse(0);
    boolean rests = Arrays.stream(most).anyMatch(value -> value == 0);
    recurring = rests && scenario.network().components().count() > 1 ? new int[0] : nodes;
    peak = new double[n];
    for (int node : nodes) {
      peak[node] = mostSpending;
    }
    lasting = new double[n];
    lastingFrom = 0;
    longestFirstWait = 1 / least[0];
  }

  private ControlLimits(int n, List<Control.Step> given, double period) {
    List<Control.Step> steps = new ArrayList<>(given);
    if (steps.isEmpty() || steps.get(0).from() > 0) {
      steps.add(0, new Control.Step(0, new NodeRates(new int[0], new double[0])));
    }
    feedback = false;
    aimed = false;
    peak = new double[n];
    for (Control.Step step : steps) {
      NodeRates rates = step.rates();
      for (int k = 0; k < rates.nodes().length; k++) {
        peak[rates.nodes()[k]] = Math.max(peak[rates.nodes()[k]], rates.rates()[k]);
      }
    }
    nodes = IntStream.range(0, n).filter(node -> peak[node] > 0).toArray();
    leastSpending = steps.stream().mapToDouble(step -> step.rates().total()).min().orElseThrow();
    mostSpending = steps.stream().mapToDouble(step -> step.rates().total()).max().orElseThrow();
    double[] throughout = throughout(n, steps);
    Control.Step last = steps.get(steps.size() - 1);
    boolean periodic = Double.isFinite(period);
    recurring = periodic ? nodes : last.rates().nodes();
    lasting = periodic ? throughout : throughout(n, List.of(last));
    lastingFrom = periodic ? 0 : last.from();
    longestFirstWait =
        Math.min(
            1 / leastSpending,
            periodic
                ? period / -Math.expm1(-spentPerPeriod(steps, period))
                : last.from() + 1 / last.rates().total());
    double[] lightest = Strengths.leastSums(throughout);
    double[] heaviest = Strengths.greatestSums(peak);
    least = IntStream.range(0, n).mapToDouble(a -> lightest[n - a]).toArray();
    least[0] = leastSpending;
    most =
        IntStream.range(0, n).mapToDouble(a -> Math.min(heaviest[n - a], mostSpending)).toArray();
  }

  /** The least rate on original nodes with this many novel nodes and this boundary. */
  double least(int novel, double boundary) {
    return feedback ? Math.max(least[novel] - boundary, 0) : least[novel];
  }

  /** The greatest rate on original nodes with this many novel nodes and this boundary. */
  double most(int novel, double boundary) {
    return feedback ? Math.max(most[novel] - boundary, 0) : most[novel];
  }

  boolean actsAnywhere() {
    return nodes.length == peak.length;
  }

  /** The most that can fall on these nodes together. */
  double mostOn(int[] set) {
    return Math.min(Arrays.stream(set).mapToDouble(node -> peak[node]).sum(), mostSpending);
  }

  /** By node, the least rate over these steps. */
  private static double[] throughout(int n, List<Control.Step> steps) {
    double[] rates = new double[n];
    for (int node : steps.get(0).rates().nodes()) {
      rates[node] = steps.stream().mapToDouble(step -> rateOn(step, node)).min().orElseThrow();
    }
    return rates;
  }

  private static double rateOn(Control.Step step, int node) {
    int place = Arrays.binarySearch(step.rates().nodes(), node);
    return place < 0 ? 0 : step.rates().rates()[place];
  }

  private static double spentPerPeriod(List<Control.Step> steps, double period) {
    double spent = 0;
    for (int k = 0; k < steps.size(); k++) {
      double until = k + 1 < steps.size() ? steps.get(k + 1).from() : period;
      spent += steps.get(k).rates().total() * (until - steps.get(k).from());
    }
    return spent;
  }
}
