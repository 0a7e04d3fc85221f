package org.fastspread.core.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.Monitor;

/** Where, and at what rate, feedback or targeted control acts in each state. */
final class Introductions {
  private record Mask(int state) implements NodeStates {
    @Override
    public boolean isNovel(int node) {
      return (state >> node & 1) == 1;
    }

    @Override
    public int novelCount() {
      return Integer.bitCount(state);
    }
  }

  /** Set among the targets of a state whose chances are not all the same. */
  private static final int UNEVEN = Integer.MIN_VALUE;

  private final int[] targets;
  private final double[] totals;
  private final Map<Integer, double[]> unevenChances = new HashMap<>();

  Introductions(Scenario scenario, IntToDoubleFunction boundary, Monitor monitor) {
    int nodes = scenario.network().nodeCount();
    targets = new int[1 << nodes];
    totals = new double[1 << nodes];
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    if (loop == null) {
      return;
    }
    Selector selector = loop.targeting().selector(scenario.network());
    int candidates =
        Arrays.stream(loop.targeting().candidates(scenario.network())).map(node -> 1 << node).sum();
    double[] chances = new double[nodes];
    // In Gray code order one node changes at a time, so the selector can follow.
    for (int step = 0; step < targets.length; step++) {
      int state = step ^ (step >> 1);
      if (step > 0) {
        int node = Integer.numberOfTrailingZeros(step);
        selector.flipped(node, (state >> node & 1) == 1);
      }
      if (step % 4096 == 0) {
        monitor.checkCancelled();
      }
      if ((candidates & ~state) != 0) {
        totals[state] = loop.rate(Integer.bitCount(state), nodes, boundary.applyAsDouble(state));
      }
      if (totals[state] > 0) {
        Arrays.fill(chances, 0);
        selector.addChances(new Mask(state), chances);
        keep(state, chances);
      }
    }
  }

  private void keep(int state, double[] chances) {
    double first = 0;
    for (int node = 0; node < chances.length; node++) {
      if (chances[node] > 0) {
        first = first == 0 ? chances[node] : first;
        targets[state] |= 1 << node | (chances[node] == first ? 0 : UNEVEN);
      }
    }
    if (targets[state] < 0) {
      unevenChances.put(state, chances.clone());
    }
  }

  double total(int state) {
    return totals[state];
  }

  /** The rate on one node. */
  double on(int state, int node) {
    if ((targets[state] >> node & 1) == 0) {
      return 0;
    }
    double[] chances = targets[state] < 0 ? unevenChances.get(state) : null;
    return totals[state]
        * (chances != null ? chances[node] : 1.0 / Integer.bitCount(targets[state]));
  }

  /** The sum over the targets of their rate times the value after, less a base. */
  double flow(int state, double[] values, double base) {
    int mask = targets[state];
    if (mask == 0) {
      return 0;
    }
    double sum = 0;
    for (int rest = mask & ~UNEVEN; rest != 0; rest &= rest - 1) {
      int node = Integer.numberOfTrailingZeros(rest);
      sum += (mask < 0 ? on(state, node) : 1) * (values[state | 1 << node] - base);
    }
    return mask < 0 ? sum : sum * totals[state] / Integer.bitCount(mask);
  }
}
