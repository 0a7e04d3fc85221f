package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import java.util.List;
import org.fastspread.core.bounds.graph.Eigenpair;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.network.Partition;

/**
 * How much of a network lies in islands: parts that are easier to cut off than to cut through.
 * Blocks are islands, and the stretches of a ring or a lattice are not.
 */
final class Islands {
  private static final int FEWEST_NODES = 4;

  private Islands() {}

  /** The share of nodes in islands: among the communities, or the parts between bottlenecks. */
  static double share(NetworkOverview survey, List<Bottleneck> bottlenecks, WorkAllowance budget) {
    Graph graph = survey.graph();
    int[] labels = new int[graph.size];
    for (int k = bottlenecks.size() - 1, fresh = 1; k >= 0; k--) {
      int[] renamed = new int[fresh];
      for (int node : bottlenecks.get(k).nodes()) {
        if (renamed[labels[node]] == 0) {
          renamed[labels[node]] = fresh++;
        }
        labels[node] = renamed[labels[node]];
      }
    }
    int[] communities = new int[graph.size];
    Arrays.setAll(communities, survey.communities()::partOf);
    return Math.max(
        share(graph, graph.connectedParts(communities), budget.share(0.5)),
        share(graph, graph.connectedParts(labels), budget));
  }

  private static double share(Graph graph, Partition parts, WorkAllowance budget) {
    double[] boundaries = graph.contract(parts).strengths;
    int inIslands = 0;
    int left = graph.size;
    for (int part = 0; part < parts.count(); left -= parts.size(part++)) {
      int size = parts.size(part);
      // A part with nearly all the nodes says nothing about how they hang together.
      if (size >= FEWEST_NODES && size <= 0.75 * graph.size) {
        double through =
            lightestEvenCut(graph.part(parts, part), budget.share((double) size / left));
        inIslands += through > 2 * boundaries[part] ? size : 0;
      }
    }
    return (double) inIslands / graph.size;
  }

  /** The lightest cut found that leaves a third of the nodes on each side. */
  private static double lightestEvenCut(Graph graph, WorkAllowance budget) {
    double[] mode = Eigenpair.second(graph, graph.strengths, budget).vector();
    double[] swept = graph.prefixBoundaries(Graph.ascending(mode));
    int third = (graph.size + 2) / 3;
    return Arrays.stream(swept, third, graph.size - third + 1).min().orElseThrow();
  }
}
