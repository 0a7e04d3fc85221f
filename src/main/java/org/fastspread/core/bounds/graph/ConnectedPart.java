package org.fastspread.core.bounds.graph;

/**
 * A connected graph of at least two nodes, with what both the floors and the search for cuts need
 * to know of it.
 *
 * @param fiedler the slowest mode, with strengths as masses
 * @param sweep the nodes in the order of that mode
 */
public record ConnectedPart(
    Graph graph,
    MinimumCut minimumCut,
    HubFlow.Certificate hubFlow,
    Eigenpair fiedler,
    int[] sweep) {

  public static ConnectedPart of(Graph graph, WorkAllowance budget) {
    MinimumCut cut = MinimumCut.of(graph, budget.share(0.1));
    Eigenpair fiedler = Eigenpair.second(graph, graph.strengths, budget.share(0.3));
    HubFlow.Certificate flow = HubFlow.of(graph, cut.value(), budget.share(0.9));
    return new ConnectedPart(graph, cut, flow, fiedler, Graph.ascending(fiedler.vector()));
  }
}
