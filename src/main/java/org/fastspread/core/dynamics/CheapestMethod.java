package org.fastspread.core.dynamics;

import org.fastspread.core.network.Network;

/**
 * Changes to another method once that would have saved what it costs to set up. Work is counted,
 * never timed, so a seed gives the same result on every machine.
 *
 * <p>Every number and formula here is part of the stored format. The methods follow the same law
 * but use the dice differently, so a switch at another moment gives a seed another trajectory, and
 * a stored run, which is traced from its seed, no longer replays. {@code ReplayTest} guards this.
 */
final class CheapestMethod implements Switching {
  // Prices in nanoseconds, as once measured. Speed needs only their rough ratios, but their exact
  // values are part of the stored format: do not tune them, even if a method becomes faster.
  private static final double TICK = 1.6;
  private static final double TICKED_FLIP = 20;
  private static final double WITNESS_ARC = 2.2;
  private static final double LISTED_FLIP = 28;
  private static final double LISTED_ARC = 3;
  private static final double COUNTED_FLIP = 30;
  private static final double ROW_ARC = 1.2;
  private static final double CHANGE = 300;
  private static final double PATIENCE = 1;

  /** How much dearer ticks and lists are when weights differ. Part of the stored format. */
  private static final double WEIGHTED = 1.5;

  // When the choices are made, and so part of the stored format too.
  private static final int ARCS_PER_BURST = 256;
  private static final int TICKS_PER_BATCH = 1024;

  private final Population population;
  private final double weighted;
  private final double countedArc;
  private final double nodeScan;
  private final int burst;

  // What each method would have saved lately.
  private double listingSaves;
  private double countingSaves;
  private double tickingSaves;

  CheapestMethod(Network network, Population population) {
    this.population = population;
    weighted = Links.of(network).equalWeights() ? 1 : WEIGHTED;
    countedArc = ROW_ARC * RowSums.relativeCost(network);
    nodeScan = network.nodeCount() / 8.0;
    burst = 1 + (int) (ARCS_PER_BURST / (1 + 2.0 * network.linkCount() / network.nodeCount()));
  }

  @Override
  public void reset() {
    listingSaves = 0;
    countingSaves = 0;
    tickingSaves = 0;
  }

  @Override
  public int burst() {
    return burst;
  }

  @Override
  public int batch() {
    return TICKS_PER_BATCH;
  }

  @Override
  public SimulationMethod next(
      SimulationMethod current, double flips, double arcs, double ticks, double searched) {
    double drawing = weighted * TICK * ticks;
    double listing = weighted * (LISTED_FLIP * flips + LISTED_ARC * arcs);
    double counting = drawing + COUNTED_FLIP * flips + countedArc * arcs;
    double ticking = drawing + TICKED_FLIP * flips + WITNESS_ARC * searched;
    double spent =
        switch (current) {
          case LISTING -> listing;
          case COUNTING -> counting;
          case TICKING -> ticking;
        };
    if (Double.isInfinite(spent)) {
      reset();
      return counting < listing ? SimulationMethod.COUNTING : SimulationMethod.LISTING;
    }
    listingSaves = Math.max(0, listingSaves + spent - listing);
    countingSaves = Math.max(0, countingSaves + spent - counting);
    tickingSaves = Math.max(0, tickingSaves + spent - ticking);

    // Ticking needs no setting up, but the way back does.
    int side = population.smallerSideArcs();
    double toList = PATIENCE * (CHANGE + nodeScan + weighted * ROW_ARC * side);
    double toCount = PATIENCE * (CHANGE + 8 * nodeScan + countedArc * side);
    SimulationMethod next =
        tickingSaves > Math.min(toList, toCount)
            ? SimulationMethod.TICKING
            : countingSaves > toCount
                ? SimulationMethod.COUNTING
                : listingSaves > toList ? SimulationMethod.LISTING : current;
    if (next != current) {
      reset();
    }
    return next;
  }
}
