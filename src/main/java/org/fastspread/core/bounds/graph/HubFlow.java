package org.fastspread.core.bounds.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Every node of a connected graph sends the same supply to the strongest node, for a ladder of
 * supplies, by push and relabel. What a set sends must cross its boundary, which gives floors. The
 * nodes that are cut off at each supply form the sparsest sets that avoid the hub.
 *
 * <p>The floors are read off the flow itself, so they hold however early the work stops.
 */
public final class HubFlow {
  private static final double LADDER_RATIO = 1.4;
  private static final int RUNGS = 20;

  /**
   * What the flow proves.
   *
   * @param cutOffAt for each node, the first rung at which it could no longer reach the hub
   */
  public record Certificate(List<SupplyLine> lines, int[] cutOffAt) {
    /** A floor for sets of this size, which is at most half the nodes. */
    public double floor(int size) {
      double floor = 0;
      for (SupplyLine line : lines) {
        floor = Math.max(floor, Rounding.down(line.supply * size) - Rounding.up(line.unsent));
      }
      return floor;
    }
  }

  record SupplyLine(double supply, double unsent) {}

  private final Graph graph;
  private final WorkAllowance budget;
  private final int hub;
  private final int[] reverse;
  private final double[] flow;
  private final double[] excess;
  private final int[] height;
  private final int[] queue;

  private HubFlow(Graph graph, WorkAllowance budget) {
    this.graph = graph;
    this.budget = budget;
    hub = graph.strongest();
    reverse = graph.reverseArcs();
    flow = new double[graph.arcs()];
    excess = new double[graph.size];
    height = new int[graph.size];
    queue = new int[graph.size];
  }

  static Certificate of(Graph graph, double minimumCut, WorkAllowance budget) {
    return new HubFlow(graph, budget).climb(minimumCut);
  }

  private Certificate climb(double minimumCut) {
    double top = graph.strengths[hub] / (graph.size - 1);
    List<SupplyLine> lines = new ArrayList<>();
    int[] cutOffAt = new int[graph.size];
    cutOffAt[hub] = 1;
    double supplied = 0;
    for (int rung = RUNGS - 1; rung >= 0 && budget.covers(graph.pass()); rung--) {
      double supply = top / StrictMath.pow(LADDER_RATIO, rung);
      if (supply * graph.size < 2 * minimumCut && rung > 0) {
        continue;
      }
      for (int node = 0; node < graph.size; node++) {
        excess[node] += supply - supplied;
      }
      supplied = supply;
      int reaching = measureHeights();
      while (push(reaching) && budget.covers(graph.pass())) {
        reaching = measureHeights();
      }
      lines.add(new SupplyLine(supply, unsent(supply)));
      for (int node = 0; node < graph.size; node++) {
        cutOffAt[node] += height[node] < graph.size ? 1 : 0;
      }
    }
    return new Certificate(lines, cutOffAt);
  }

  /**
   * Sets heights to the hops to the hub over arcs with room, and queues the nodes that have any.
   */
  private int measureHeights() {
    Arrays.fill(height, graph.size);
    height[hub] = 0;
    queue[0] = hub;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      int node = queue[head];
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        int other = graph.neighbours[arc];
        if (-flow[arc] < graph.weights[arc] && height[other] == graph.size) {
          height[other] = height[node] + 1;
          queue[tail++] = other;
        }
      }
    }
    budget.spend(2 * graph.pass());
    return tail;
  }

  /** Pushes excess downhill, from the top. Tells whether any excess was there to move. */
  private boolean push(int reaching) {
    boolean moved = false;
    for (int k = reaching - 1; k > 0; k--) {
      int node = queue[k];
      if (excess[node] > 0) {
        moved = true;
        pushTo(node, height[node] - 1);
        // A node that is left with excess has risen by one, and tries its former equals.
        pushTo(node, height[node] - 1);
      }
    }
    budget.spend(graph.pass());
    return moved;
  }

  private void pushTo(int node, int level) {
    for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1] && excess[node] > 0; arc++) {
      int other = graph.neighbours[arc];
      double room = graph.weights[arc] - flow[arc];
      if (room > 0 && height[other] == level) {
        double amount = Math.min(room, excess[node]);
        flow[arc] =
            amount == room ? graph.weights[arc] : Math.min(flow[arc] + amount, graph.weights[arc]);
        flow[reverse[arc]] = -flow[arc];
        excess[node] -= amount;
        excess[other] += amount;
      }
    }
    height[node] = excess[node] > 0 ? level + 2 : height[node];
  }

  /** At least the total by which the nodes' net outflows fall short of the supply. */
  private double unsent(double supply) {
    double unsent = 0;
    for (int node = 0; node < graph.size; node++) {
      double sent = 0;
      double moved = supply;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        sent += flow[arc];
        moved += Math.abs(flow[arc]);
      }
      double error = (graph.degree(node) + 2) * Rounding.EPSILON * moved;
      unsent += node == hub ? 0 : Math.max(supply - sent + error, 0);
    }
    budget.spend(graph.pass());
    return unsent;
  }
}
