package org.fastspread.core.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Quota;
import org.fastspread.core.world.World;

/**
 * The Markov chain of a scenario. A state is the bit mask of its novel nodes.
 *
 * <p>No matrix is stored. The weight from a node into a set is the sum of two table entries, one
 * for each half of the mask. Rates are only ever added, so each is exact to rounding however far
 * apart the weights lie.
 */
final class MarkovChain {
  private static final int STATES_PER_CHECK = 1 << 14;

  private final Monitor monitor;
  private final int nodes;
  private final int all;
  private final int half;
  private final double beta;
  private final double[] lowWeights;
  private final double[] highWeights;

  /**
   * The rate at which each node turns novel whatever the state: constant control and background.
   */
  private final double[] constantRates;

  private final World world;

  /** What constant control costs per unit of time. */
  private final double constantSpending;

  private final int start;
  private final Introductions introductions;

  /** The mean stay in a state; 0 where the goal is met, and in states that cannot be reached. */
  private final double[] stays;

  MarkovChain(Scenario scenario, Monitor monitor) {
    this.monitor = monitor;
    Network network = scenario.network();
    nodes = network.nodeCount();
    all = (1 << nodes) - 1;
    half = nodes / 2;
    beta = scenario.beta();
    lowWeights = weightsInto(network, 0, half);
    highWeights = weightsInto(network, half, nodes);
    world = scenario.world();
    constantRates = new double[nodes];
    Arrays.fill(constantRates, world.background());
    double spending = 0;
    NodeRates constant = scenario.control().constantRates().orElse(null);
    if (constant != null) {
      for (int k = 0; k < constant.nodes().length; k++) {
        constantRates[constant.nodes()[k]] += constant.rates()[k];
        spending += constant.rates()[k] * world.cost(constant.nodes()[k]);
      }
    }
    constantSpending = spending;
    start = Arrays.stream(scenario.initial()).map(node -> 1 << node).sum();
    introductions = new Introductions(scenario, this::boundary, monitor);
    stays = new double[all + 1];
    explore(scenario.quota());
  }

  int size() {
    return stays.length;
  }

  int start() {
    return start;
  }

  /** The mean time of one visit to each state. Not a copy. */
  double[] stays() {
    return stays;
  }

  /** The mean cost of one visit to each state. */
  double[] costs() {
    double[] costs = new double[size()];
    Arrays.setAll(costs, state -> stays[state] * spending(state));
    return costs;
  }

  private double spending(int state) {
    if (world.costs() == null) {
      return constantSpending + introductions.total(state);
    }
    double spending = constantSpending;
    for (int node = 0; node < nodes; node++) {
      spending += introductions.on(state, node) * world.cost(node);
    }
    return spending;
  }

  private static long units(int state, Quota quota) {
    long units = 0;
    for (int rest = state; rest != 0; rest &= rest - 1) {
      units += quota.units(Integer.numberOfTrailingZeros(rest));
    }
    return units;
  }

  /**
   * A Gauss–Seidel sweep of {@code v = reward + P v} in place, where P is the jump chain. It runs
   * downwards, so that each state sees the new values of those it can rise to.
   */
  void sweep(double[] values, double[] rewards) {
    for (int state = all; state >= 0; state--) {
      checkCancelled(state);
      if (stays[state] > 0) {
        values[state] = rewards[state] + stays[state] * flow(state, values, 0);
      }
    }
  }

  /** Writes {@code reward + P v - v}, from differences of v, which lose nothing to cancellation. */
  void residual(double[] values, double[] rewards, double[] result) {
    for (int state = all; state >= 0; state--) {
      checkCancelled(state);
      result[state] =
          stays[state] > 0 ? rewards[state] + stays[state] * flow(state, values, values[state]) : 0;
    }
  }

  /** The sum over the flips of a state of their rate times the value after, less a base. */
  private double flow(int state, double[] values, double base) {
    int original = all & ~state;
    double up = 0;
    for (int rest = original; rest != 0; rest &= rest - 1) {
      int node = Integer.numberOfTrailingZeros(rest);
      up += (beta * weight(node, state) + constantRates[node]) * (values[state | 1 << node] - base);
    }
    double down = 0;
    for (int rest = state; rest != 0; rest &= rest - 1) {
      int node = Integer.numberOfTrailingZeros(rest);
      down += weight(node, original) * (values[state ^ 1 << node] - base);
    }
    return up + (1 - beta) * down + introductions.flow(state, values, base);
  }

  private double weight(int node, int set) {
    return lowWeights[(set & ((1 << half) - 1)) * nodes + node]
        + highWeights[(set >> half) * nodes + node];
  }

  private double boundary(int state) {
    double boundary = 0;
    for (int rest = state; rest != 0; rest &= rest - 1) {
      boundary += weight(Integer.numberOfTrailingZeros(rest), all & ~state);
    }
    return boundary;
  }

  /** Finds the stay in each state that the start leads to. */
  private void explore(Quota quota) {
    BitSet seen = new BitSet(size());
    int[] queue = new int[size()];
    queue[0] = start;
    seen.set(start);
    for (int head = 0, tail = 1; head < tail; head++) {
      checkCancelled(head);
      int state = queue[head];
      if (units(state, quota) >= quota.needed()) {
        continue;
      }
      double total = 0;
      for (int node = 0; node < nodes; node++) {
        double rate =
            (state >> node & 1) == 1
                ? (1 - beta) * weight(node, all & ~state)
                : beta * weight(node, state) + constantRates[node] + introductions.on(state, node);
        total += rate;
        if (rate > 0 && !seen.get(state ^ 1 << node)) {
          seen.set(state ^ 1 << node);
          queue[tail++] = state ^ 1 << node;
        }
      }
      if (total == 0) {
        throw new InvalidInputException(
            "`component` is 'all', but the network has several components, and the spread can stop"
                + " for good in one where the control does not act. So the expected time is"
                + " infinite. Set `component` to 'largest', or simulate to see how often it"
                + " stops.");
      }
      stays[state] = 1 / total;
    }
  }

  private void checkCancelled(int step) {
    if (step % STATES_PER_CHECK == 0) {
      monitor.checkCancelled();
    }
  }

  /** For each subset of a range of nodes, the weight from every node into it. */
  private static double[] weightsInto(Network network, int from, int to) {
    int nodes = network.nodeCount();
    double[] table = new double[nodes << (to - from)];
    for (int set = 1; set < 1 << (to - from); set++) {
      System.arraycopy(table, (set & (set - 1)) * nodes, table, set * nodes, nodes);
      int added = from + Integer.numberOfTrailingZeros(set);
      for (int arc = network.offsets()[added]; arc < network.offsets()[added + 1]; arc++) {
        table[set * nodes + network.neighbours()[arc]] += network.weights()[arc];
      }
    }
    return table;
  }
}
