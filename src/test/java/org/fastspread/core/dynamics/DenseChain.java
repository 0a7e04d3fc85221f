package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.network.Network;

/** An oracle for a few nodes: the model's rates, written out state by state. */
public final class DenseChain {
  private final int nodes;
  private final int start;
  private final double[][] rates;
  private final double[] spending;
  private final boolean[] done;

  public DenseChain(Scenario scenario) {
    Network network = scenario.network();
    nodes = network.nodeCount();
    start = Arrays.stream(scenario.initial()).map(node -> 1 << node).sum();
    rates = new double[1 << nodes][nodes];
    spending = new double[1 << nodes];
    done = new boolean[1 << nodes];
    for (int state = 0; state < done.length; state++) {
      done[state] = (double) Integer.bitCount(state) / nodes >= scenario.coverage();
      if (done[state]) {
        continue;
      }
      double boundary = 0;
      for (int node = 0; node < nodes; node++) {
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          if (has(state, node) && !has(state, network.neighbours()[arc])) {
            double weight = network.weights()[arc];
            boundary += weight;
            rates[state][node] += (1 - scenario.beta()) * weight;
            rates[state][network.neighbours()[arc]] += scenario.beta() * weight;
          }
        }
      }
      if (scenario.control() instanceof Control.Constant constant) {
        NodeRates fixed = constant.rates();
        spending[state] = fixed.total();
        for (int k = 0; k < fixed.nodes().length; k++) {
          rates[state][fixed.nodes()[k]] += has(state, fixed.nodes()[k]) ? 0 : fixed.rates()[k];
        }
      } else if (scenario.control() instanceof Control.Feedback feedback) {
        double level = feedback.threshold().at(Integer.bitCount(state), nodes);
        aim(network, state, feedback.targeting(), Math.max(level - boundary, 0));
      } else if (scenario.control() instanceof Control.Targeted targeted) {
        aim(network, state, targeted.targeting(), targeted.rate());
      }
    }
  }

  private void aim(Network network, int state, Targeting targeting, double rate) {
    if (Arrays.stream(targeting.candidates(network)).allMatch(node -> has(state, node))) {
      return;
    }
    Selector selector = targeting.selector(network);
    for (int node = 0; node < nodes; node++) {
      if (has(state, node)) {
        selector.flipped(node, true);
      }
    }
    double[] chances = new double[nodes];
    selector.addChances(
        new NodeStates() {
          @Override
          public boolean isNovel(int node) {
            return has(state, node);
          }

          @Override
          public int novelCount() {
            return Integer.bitCount(state);
          }
        },
        chances);
    spending[state] = rate;
    for (int node = 0; node < nodes; node++) {
      rates[state][node] += rate * chances[node];
    }
  }

  /**
   * Eliminates states without a subtraction (Grassmann, Taksar and Heyman), so to full precision.
   */
  public Expectation expectation() {
    int size = done.length;
    // Three more columns: the rate into the goal, and the rewards of time and cost.
    double[][] rows = new double[size][size + 3];
    for (int state = 0; state < size; state++) {
      for (int node = 0; node < nodes; node++) {
        int next = state ^ (1 << node);
        rows[state][done[next] ? size : next] += rates[state][node];
      }
      rows[state][size + 1] = 1;
      rows[state][size + 2] = spending[state];
    }
    for (int gone = 0; gone < size; gone++) {
      if (gone == start || done[gone]) {
        continue;
      }
      rows[gone][gone] = 0;
      double out = Arrays.stream(rows[gone], 0, size + 1).sum();
      for (int state = 0; state < size; state++) {
        double share = state > gone || state == start ? rows[state][gone] / out : 0;
        if (share > 0) {
          rows[state][gone] = 0;
          for (int column = 0; column < size + 3; column++) {
            rows[state][column] += share * rows[gone][column];
          }
        }
      }
    }
    double[] last = rows[start];
    return new Expectation(last[size + 1] / last[size], last[size + 2] / last[size]);
  }

  /** P(T ≤ t) at ascending times, by uniformisation. */
  public double[] distribution(double[] times) {
    double pace = Arrays.stream(rates).mapToDouble(r -> Arrays.stream(r).sum()).max().orElseThrow();
    double[] chances = new double[done.length];
    chances[start] = 1;
    double[] result = new double[times.length];
    double ticks = 0;
    for (int k = 0; k < times.length; k++) {
      while (ticks < pace * times[k]) {
        double next = Math.min(ticks + 200, pace * times[k]);
        chances = after(chances, pace, next - ticks);
        ticks = next;
      }
      for (int state = 0; state < done.length; state++) {
        result[k] += done[state] ? chances[state] : 0;
      }
    }
    return result;
  }

  private double[] after(double[] initial, double pace, double meanTicks) {
    double[] mixture = new double[done.length];
    double[] chances = initial;
    double poisson = Math.exp(-meanTicks);
    for (int tick = 1; tick < meanTicks || poisson > 1e-12; tick++) {
      double[] next = chances.clone();
      for (int state = 0; state < done.length; state++) {
        mixture[state] += poisson * chances[state];
        for (int node = 0; node < nodes; node++) {
          double moved = chances[state] * rates[state][node] / pace;
          next[state] -= moved;
          next[state ^ (1 << node)] += moved;
        }
      }
      chances = next;
      poisson *= meanTicks / tick;
    }
    return mixture;
  }

  private static boolean has(int state, int node) {
    return (state >> node & 1) == 1;
  }
}
