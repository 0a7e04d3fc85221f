package org.fastspread.core.bounds.graph;

import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work, in steps that each take about as long as a visit to one arc. Counting steps
 * and not seconds makes every result the same on every machine. Spending also polls the monitor.
 */
public final class WorkAllowance {
  private static final long STEPS_PER_POLL = 200_000;

  private final Monitor monitor;
  private final @Nullable WorkAllowance parent;
  private double left;
  private double sincePoll;

  public WorkAllowance(double steps, Monitor monitor) {
    this(steps, monitor, null);
  }

  private WorkAllowance(double steps, Monitor monitor, @Nullable WorkAllowance parent) {
    this.left = steps;
    this.monitor = monitor;
    this.parent = parent;
  }

  /** A share of what is left. What it spends is also spent here. */
  public WorkAllowance share(double share) {
    return new WorkAllowance(left() * share, monitor, this);
  }

  public double left() {
    return Math.max(left, 0);
  }

  public boolean covers(double steps) {
    return left >= steps;
  }

  /** Records work, and tells whether any allowance is left. */
  public boolean spend(double steps) {
    left -= steps;
    if (parent != null) {
      parent.spend(steps);
    } else {
      sincePoll += steps;
      if (sincePoll >= STEPS_PER_POLL) {
        sincePoll = 0;
        monitor.checkCancelled();
      }
    }
    return left > 0;
  }
}
