package org.fastspread.core.bounds;

import java.util.Arrays;

/** The scales of the finite-size rule that puts a network in a class. They are heuristic. */
final class Shape {
  private Shape() {}

  /** The median over the nodes that have links; 0 if none has. */
  static double medianStrength(Graph graph) {
    double[] linked = Arrays.stream(graph.strengths).filter(s -> s > 0).sorted().toArray();
    return linked.length == 0 ? 0 : linked[linked.length / 2];
  }

  /**
   * The least expansion of an easy network. Random 3-regular networks stay above 0.1 at any size,
   * and a ring has 2/n, which is below the second term from 12 nodes on.
   */
  static double easyThreshold(int nodeCount) {
    return Math.max(0.06, 0.6 / Math.sqrt(nodeCount));
  }

  /** The width up to which a network is hard. A square grid has a quarter of the root. */
  static double wideThreshold(int nodeCount) {
    return 0.3 * Math.sqrt(nodeCount);
  }
}
