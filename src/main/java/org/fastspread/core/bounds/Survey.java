package org.fastspread.core.bounds;

import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.jspecify.annotations.Nullable;

/**
 * The first look at a whole network.
 *
 * @param main the largest component; null if there are no links
 */
record Survey(Graph graph, Partition components, Partition communities, @Nullable Piece main) {
  static Survey of(Network network, Partition communities, Budget budget) {
    Graph graph = Graph.of(network);
    Partition components = network.components();
    Piece main = graph.arcs() == 0 ? null : Piece.of(graph.part(components, 0), budget);
    return new Survey(graph, components, communities, main);
  }

  /** The steps that the analysis of a network may take at the usual effort. */
  static double allowance(Network network) {
    return 8e8 + 1.5e4 * Math.min(network.nodeCount(), 250_000);
  }
}
