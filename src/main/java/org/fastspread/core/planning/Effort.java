package org.fastspread.core.planning;

import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;

/** How many replicates a search gets. It counts work, never the clock, so that results repeat. */
final class Effort {
  /** In visits to a link. */
  private static final double WORK = 2e9;

  /** What a flip takes besides its links. */
  private static final double FLIP_WORK = 20;

  private static final int FEWEST = 600;
  private static final int MOST = 10_000;

  private Effort() {}

  static int replicates(Scenario scenario, double effort) {
    Network network = scenario.network();
    double flips = scenario.goal() / Math.max(2 * scenario.beta() - 1, 1.0 / scenario.goal());
    double each = flips * (FLIP_WORK + 2.0 * network.linkCount() / network.nodeCount());
    return (int) (effort * Math.max(FEWEST, Math.min(MOST, WORK / each)));
  }
}
