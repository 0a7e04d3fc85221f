package org.fastspread.core.planning.trial;

import org.fastspread.core.support.Monitor;

/** Counts work, and turns it into progress although its size is known only roughly. */
public final class Pace {
  private final Monitor monitor;
  private double from;
  private double expected;
  private double used;
  private long flips;

  /** The progress of work that will take about so many replicates. */
  public Pace(Monitor monitor, double expected) {
    this.monitor = monitor;
    this.expected = expected;
  }

  /** Revises the guess: about so many replicates remain. */
  public void expect(double remaining) {
    from = share();
    expected = remaining;
    used = 0;
  }

  /** The monitor for the next so many replicates. */
  public Monitor next(double replicates) {
    double before = share();
    used += replicates;
    return monitor.slice(before, share());
  }

  public void addFlips(long more) {
    flips += more;
  }

  public long flips() {
    return flips;
  }

  /** Linear up to nine tenths, and never quite 1, since the expected number is a guess. */
  private double share() {
    double share = used / expected;
    return from + (1 - from) * (share <= 0.9 ? share : 1 - 0.01 / (share - 0.8));
  }
}
