package org.fastspread.core.planning.stall;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.MinimumCut;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.UnionFind;
import org.fastspread.core.support.Monitor;

/**
 * The islands of a network: groups of nodes that no cut lighter than a limit can split.
 *
 * @param island by node
 * @param links the network of the islands
 */
public record WeakCuts(int[] island, Graph links) {
  /** In visits to a link. */
  private static final double CUT_WORK = 1e8;

  private static final int MOST_MERGES = 20;

  private record LightestWeight(double value) {}

  private record CutFloor(double value) {}

  public static double lightestWeight(Network network) {
    return network.derived(
            LightestWeight.class,
            same -> new LightestWeight(Arrays.stream(same.weights()).min().orElse(1)))
        .value;
  }

  /** Surely no more than the weight of any cut of a connected network. */
  public static double floor(Network network, Monitor monitor) {
    return network.derived(
            CutFloor.class, same -> new CutFloor(lightest(Graph.of(same), monitor).floor()))
        .value;
  }

  /** Merges nodes, and then groups of them, that are joined by at least the limit. */
  static WeakCuts below(Network network, double limit) {
    int[] island = IntStream.range(0, network.nodeCount()).toArray();
    Graph graph = Graph.of(network);
    for (int merge = 0; merge < MOST_MERGES; merge++) {
      Partition parts = joinedBy(graph, limit);
      if (parts.count() == graph.size) {
        break;
      }
      Arrays.setAll(island, node -> parts.partOf(island[node]));
      graph = graph.contract(parts);
    }
    return new WeakCuts(island, graph);
  }

  static MinimumCut lightest(Graph connected, Monitor monitor) {
    return MinimumCut.of(connected, new WorkAllowance(CUT_WORK, monitor));
  }

  private static Partition joinedBy(Graph graph, double limit) {
    UnionFind merged = new UnionFind(graph.size);
    for (int node = 0; node < graph.size; node++) {
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (graph.weights[arc] >= limit) {
          merged.join(node, graph.neighbours[arc]);
        }
      }
    }
    return merged.partition();
  }
}
