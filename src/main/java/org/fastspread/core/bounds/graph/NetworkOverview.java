package org.fastspread.core.bounds.graph;

import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.jspecify.annotations.Nullable;

/**
 * The first look at a whole network.
 *
 * @param main the largest component; null if there are no links
 */
public record NetworkOverview(
    Graph graph, Partition components, Partition communities, @Nullable ConnectedPart main) {
  public static NetworkOverview of(Network network, Partition communities, WorkAllowance budget) {
    Graph graph = Graph.of(network);
    Partition components = network.components();
    ConnectedPart main =
        graph.arcs() == 0 ? null : ConnectedPart.of(graph.part(components, 0), budget);
    return new NetworkOverview(graph, components, communities, main);
  }

  /** The steps that the analysis of a network may take at the usual effort. */
  public static double allowance(Network network) {
    return 8e8 + 1.5e4 * Math.min(network.nodeCount(), 250_000);
  }
}
