package org.fastspread.core.dynamics;

/** The ways to simulate. Each gives the same process, and each is the fastest in some states. */
enum SimulationMethod {
  /** The {@link BoundaryMethod} with a list of the boundary's links. */
  LISTING,
  /** The {@link BoundaryMethod} with a {@link CountedBoundary}. */
  COUNTING,
  /** The {@link TickMethod}. */
  TICKING
}
