package org.fastspread.core.bounds.graph;

import java.util.stream.IntStream;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.UnionFind;

/**
 * The global minimum cut of a connected graph of at least two nodes, by the contractions of
 * Nagamochi and Ibaraki and of Padberg and Rinaldi. Once the budget is spent it contracts more
 * boldly, as Matula does, and the floor may then be as low as 0.4 of the minimum.
 *
 * @param floor surely at most the minimum
 * @param value the boundary of {@code side}, the lightest cut found
 */
public record MinimumCut(double floor, double value, int[] side) {
  private static final double BOLD_SHARE = 0.4;

  public static MinimumCut of(Graph whole, WorkAllowance budget) {
    int[] owner = IntStream.range(0, whole.size).toArray();
    double floor = Double.POSITIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;
    int[] side = {};
    Graph graph = whole;
    while (graph.size > 1) {
      int weakest = weakest(graph);
      if (graph.strengths[weakest] < value) {
        value = graph.strengths[weakest];
        side = IntStream.range(0, whole.size).filter(node -> owner[node] == weakest).toArray();
      }
      boolean exact = budget.spend(3 * graph.heapPass() + whole.size);
      double threshold = exact ? value : Math.min(value, BOLD_SHARE * graph.strengths[weakest]);
      floor = Math.min(floor, threshold);
      UnionFind merged = new UnionFind(graph.size);
      joinWellConnected(graph, Rounding.down(threshold), merged);
      joinDominantLinks(graph, merged);
      Partition parts = merged.partition();
      for (int node = 0; node < owner.length; node++) {
        owner[node] = parts.partOf(owner[node]);
      }
      graph = graph.contract(parts);
    }
    return new MinimumCut(Rounding.down(Rounding.down(floor)), value, side);
  }

  private static int weakest(Graph graph) {
    int weakest = 0;
    for (int node = 1; node < graph.size; node++) {
      weakest = graph.strengths[node] < graph.strengths[weakest] ? node : weakest;
    }
    return weakest;
  }

  /** In a maximum adjacency order, no cut lighter than a node's attachment splits its last link. */
  private static void joinWellConnected(Graph graph, double threshold, UnionFind merged) {
    double[] attachment = new double[graph.size];
    boolean[] visited = new boolean[graph.size];
    NodeHeap heap = new NodeHeap(graph.size);
    heap.put(0, 0);
    while (!heap.isEmpty()) {
      int node = heap.pop();
      visited[node] = true;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        int other = graph.neighbours[arc];
        if (!visited[other]) {
          attachment[other] += graph.weights[arc];
          heap.put(other, -attachment[other]);
          if (attachment[other] >= threshold) {
            merged.join(other, node);
          }
        }
      }
    }
  }

  /** A node can follow a link that holds half its strength. That shortens rings and paths. */
  private static void joinDominantLinks(Graph graph, UnionFind merged) {
    boolean[] matched = new boolean[graph.size];
    for (int node = 0; node < graph.size; node++) {
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1] && !matched[node]; arc++) {
        int other = graph.neighbours[arc];
        if (!matched[other] && 2 * graph.weights[arc] >= graph.strengths[node]) {
          matched[node] = true;
          matched[other] = true;
          merged.join(node, other);
        }
      }
    }
  }
}
