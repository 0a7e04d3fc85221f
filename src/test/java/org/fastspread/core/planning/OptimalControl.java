package org.fastspread.core.planning;

import org.fastspread.core.network.Network;

/**
 * The truly optimal feedback policy on a small network, from the Bellman equation of the full
 * chain. It may look at the whole state, and release anywhere at any total rate up to a cap. The
 * equation is linear in the rates, so the best action is nothing, or the cap on one node.
 */
public final class OptimalControl {
  private static final double TOLERANCE = 1e-11;

  private final int nodes;
  private final double cap;

  /** By state and node, the rate of that node's flip without control. */
  private final double[][] rates;

  private final double[] values;

  public OptimalControl(Network network, double beta, double cap) {
    this.nodes = network.nodeCount();
    this.cap = cap;
    rates = new double[1 << nodes][nodes];
    values = new double[1 << nodes];
    for (int state = 0; state < rates.length; state++) {
      for (int node = 0; node < nodes; node++) {
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          int own = state >> node & 1;
          if (own != (state >> network.neighbours()[arc] & 1)) {
            rates[state][node] += (own == 0 ? beta : 1 - beta) * network.weights()[arc];
          }
        }
      }
    }
  }

  /** The least E[T] + price·E[J] from the all-original state, by Gauss–Seidel value iteration. */
  public double value(double price) {
    for (double change = 1; change > TOLERANCE * values[0]; ) {
      change = 0;
      for (int state = rates.length - 2; state >= 0; state--) {
        double flow = 1;
        double total = 0;
        double bestNext = Double.POSITIVE_INFINITY;
        for (int node = 0; node < nodes; node++) {
          double next = values[state ^ 1 << node];
          flow += rates[state][node] * next;
          total += rates[state][node];
          bestNext = (state >> node & 1) == 0 ? Math.min(bestNext, next) : bestNext;
        }
        double value = Math.min(flow / total, (flow + cap * (price + bestNext)) / (total + cap));
        change = Math.max(change, Math.abs(value - values[state]));
        values[state] = value;
      }
    }
    return values[0];
  }

  /**
   * The least E[T] of any policy with E[J] at most the budget: the greatest of value(price) −
   * price·budget, which is concave in the price. Any price gives a floor.
   */
  public double leastTime(double budget) {
    double golden = (Math.sqrt(5) - 1) / 2;
    double low = 0;
    double high = value(0);
    while (floor(2 * high, budget) > floor(high, budget) && high < 1e6) {
      high *= 2;
    }
    high *= 2;
    for (int step = 0; step < 24; step++) {
      double left = high - golden * (high - low);
      double right = low + golden * (high - low);
      if (floor(left, budget) < floor(right, budget)) {
        low = left;
      } else {
        high = right;
      }
    }
    return floor(low, budget);
  }

  private double floor(double price, double budget) {
    return value(price) - price * budget;
  }
}
