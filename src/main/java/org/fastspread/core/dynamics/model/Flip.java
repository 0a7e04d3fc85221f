package org.fastspread.core.dynamics.model;

/**
 * One change of state in a trace. The count, the boundary and the rate hold after it.
 *
 * @param novel the node's new state
 * @param source the neighbour that converted the node, or -1
 * @param controlRate all the control that is being paid for
 */
public record Flip(
    double time,
    int node,
    boolean novel,
    Cause cause,
    int source,
    int novelCount,
    double boundary,
    double controlRate) {

  /** What changed the node. */
  public enum Cause {
    INITIAL,
    CONTROL,
    NEIGHBOUR,
    BACKGROUND
  }
}
