package org.fastspread.core.bounds;

/**
 * A connected graph of at least two nodes, with what both the floors and the search for cuts need
 * to know of it.
 *
 * @param fiedler the slowest mode, with strengths as masses
 * @param sweep the nodes in the order of that mode
 */
record Piece(
    Graph graph, MinimumCut minimumCut, HubFlow.Result hubFlow, Eigenpair fiedler, int[] sweep) {

  static Piece of(Graph graph, Budget budget) {
    MinimumCut cut = MinimumCut.of(graph, budget.share(0.1));
    Eigenpair fiedler = Eigenpair.second(graph, graph.strengths, budget.share(0.3));
    HubFlow.Result flow = HubFlow.of(graph, cut.value(), budget.share(0.9));
    return new Piece(graph, cut, flow, fiedler, Graph.ascending(fiedler.vector()));
  }
}
