package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.Graph;

/** The scales of the finite-size rule that puts a network in a class. They are heuristic. */
final class NetworkScales {
  /** The least expansion of an easy network. Large random 3-regular ones stay near 0.1. */
  static final double EASY_EXPANSION = 0.06;

  /** At this width, most sets have no more boundary than a single node. */
  static final double RING_WIDTH = 1 + 1e-9;

  /** Smaller networks can have that width although they are complete. */
  static final int FEWEST_FOR_WIDTH = 5;

  private NetworkScales() {}

  /** The median over the nodes that have links; 0 if none has. */
  static double medianStrength(Graph graph) {
    double[] linked = Arrays.stream(graph.strengths).filter(s -> s > 0).sorted().toArray();
    return linked.length == 0 ? 0 : linked[linked.length / 2];
  }

  /** The width up to which a network is hard. A square grid has a quarter of the root. */
  static double wideThreshold(int nodeCount) {
    return Math.max(RING_WIDTH, 0.3 * Math.sqrt(nodeCount));
  }
}
