package org.fastspread.core.dynamics;

/**
 * Chooses the method of one thread's replicates. The choice leaves the law of the process alone,
 * but decides which trajectory a seed gives: see {@link CheapestMethod}.
 */
interface Switching {
  /** A replicate begins, with {@link SimulationMethod#LISTING}. */
  void reset();

  /** The most flips of the boundary method between two choices. */
  int burst();

  /** The most ticks of the tick method between two choices. */
  int batch();

  /**
   * The method to go on with.
   *
   * @param current the method of the stretch just simulated
   * @param flips those of that stretch
   * @param arcs the sum of their nodes' degrees
   * @param ticks the ticks that it took, or would take in the current state
   * @param searched likewise the arcs searched for witnesses; infinite if there is none to be found
   */
  SimulationMethod next(
      SimulationMethod current, double flips, double arcs, double ticks, double searched);
}
