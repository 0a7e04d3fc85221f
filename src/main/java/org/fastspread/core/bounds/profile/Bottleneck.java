package org.fastspread.core.bounds.profile;

import java.util.List;

/**
 * A set of nodes that few links join to the rest.
 *
 * @param nodes the side with fewer nodes, in ascending order
 * @param links those that cross, heaviest first; none for a whole component
 * @param boundary their total weight
 * @param conductance the boundary over the lesser of the two sides' summed strengths
 */
public record Bottleneck(int[] nodes, List<Crossing> links, double boundary, double conductance) {
  /** A link from a node of the set to one outside. */
  public record Crossing(int inside, int outside, double weight) {}

  /** The least mean wait until the novel state crosses unaided; infinite if no link does. */
  public double delay(double beta) {
    return 1 / (beta * boundary);
  }
}
