package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NodeHeap;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/** Builds orders of all nodes whose prefixes have a light or a heavy boundary. */
final class Orders {
  /** What a greedy order takes next. */
  enum CutWeight {
    /** The node that adds least to the boundary. */
    LIGHT,
    /** The node with the greatest share of its strength inside. */
    COMPACT,
    /** The node that adds most to the boundary. */
    HEAVY
  }

  private Orders() {}

  /** Takes the tiers in ascending order, and the nodes of each tier greedily. */
  static int[] greedy(Graph graph, int[] tiers, CutWeight aim, WorkAllowance budget) {
    long[] byTier = new long[graph.size];
    Arrays.setAll(byTier, node -> (long) tiers[node] << Integer.SIZE | node);
    Arrays.sort(byTier);
    double[] attached = new double[graph.size];
    NodeHeap heap = new NodeHeap(graph.size);
    int[] order = new int[graph.size];
    for (int taken = 0, offered = 0; taken < graph.size; taken++) {
      if (heap.isEmpty()) {
        int tier = tiers[(int) byTier[offered]];
        while (offered < graph.size && tiers[(int) byTier[offered]] == tier) {
          int node = (int) byTier[offered++];
          heap.put(node, key(aim, graph.strengths[node], attached[node]));
        }
      }
      int node = heap.pop();
      order[taken] = node;
      budget.spend(100 + 4.0 * graph.degree(node));
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        int other = graph.neighbours[arc];
        attached[other] += graph.weights[arc];
        if (heap.contains(other)) {
          heap.put(other, key(aim, graph.strengths[other], attached[other]));
        }
      }
    }
    return order;
  }

  private static double key(CutWeight aim, double strength, double attached) {
    return switch (aim) {
      case LIGHT -> strength - 2 * attached;
      case COMPACT -> attached == 0 ? 0 : -attached / strength;
      case HEAVY -> 2 * attached - strength;
    };
  }

  /** Two tiers: these nodes, and then the rest. */
  static int[] startingWith(int nodeCount, int... nodes) {
    int[] tiers = new int[nodeCount];
    Arrays.fill(tiers, 1);
    for (int node : nodes) {
      tiers[node] = 0;
    }
    return tiers;
  }

  static int[] reversed(int[] tiers) {
    return Arrays.stream(tiers).map(tier -> -tier).toArray();
  }

  /**
   * Moves single nodes between the tiers 0 and 1 while that makes the cut lighter (sign 1) or
   * heavier (sign -1), for a few rounds.
   */
  static void polish(Graph graph, int[] sides, int sign, WorkAllowance budget) {
    boolean moved = true;
    for (int round = 0; round < 8 && moved; round++) {
      moved = false;
      for (int node = 0; node < graph.size; node++) {
        double change = 0;
        for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
          boolean together = sides[graph.neighbours[arc]] == sides[node];
          change += together ? graph.weights[arc] : -graph.weights[arc];
        }
        if (sign * change < -Rounding.MARGIN * graph.strengths[node]) {
          sides[node] = 1 - sides[node];
          moved = true;
        }
      }
      budget.spend(graph.pass());
    }
  }
}
