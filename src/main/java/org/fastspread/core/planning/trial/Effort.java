package org.fastspread.core.planning.trial;

import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;

/**
 * How many replicates a search gets. It counts work, never the clock, so that results repeat. A
 * large network gets few, and needs few: its replicates vary little.
 */
public record Effort(int replicates) {
  /** In visits to a link. */
  private static final double WORK = 2e9;

  /** What a flip takes besides its links. */
  private static final double FLIP_WORK = 20;

  private static final int FEWEST = 100;
  private static final int MOST = 10_000;
  private static final int AMPLE = 1500;

  /** The work of a row beside the recommended one, as a share of the search's. */
  private static final double OTHER_ROW = 0.05;

  private static final int FEWEST_REPORTED = 10;

  public static Effort of(Scenario scenario, double effort) {
    return new Effort((int) (effort * Math.max(FEWEST, Math.min(MOST, WORK / work(scenario)))));
  }

  /** The replicates for each row of a plan but the first, unless the user says how many. */
  public static int otherRows(Scenario scenario, int firstRow) {
    return (int) Math.min(firstRow, Math.max(FEWEST_REPORTED, OTHER_ROW * WORK / work(scenario)));
  }

  /** About how many visits to a link one replicate takes. */
  public static double work(Scenario scenario) {
    Network network = scenario.network();
    double flips = scenario.goal() / Math.max(2 * scenario.beta() - 1, 1.0 / scenario.goal());
    return flips * (FLIP_WORK + 2.0 * network.linkCount() / network.nodeCount());
  }

  /** Whether there are too few replicates to try every contender. */
  public boolean isScarce() {
    return replicates < AMPLE;
  }

  public Effort times(double share) {
    return new Effort((int) (share * replicates));
  }

  /** A share of the replicates, but no fewer than the least. */
  public int part(double share, int least) {
    return Math.max(least, (int) (share * replicates));
  }
}
