package org.fastspread.core.dynamics;

import org.fastspread.core.control.Control;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Feedback and targeted control in one form: a level that depends on the number of novel nodes,
 * from which feedback takes the boundary.
 */
public record ClosedLoop(Threshold level, boolean feedback, Targeting targeting) {
  /** Null for an open-loop policy. */
  public static @Nullable ClosedLoop of(Control control) {
    if (control instanceof Control.Feedback policy) {
      return new ClosedLoop(policy.threshold(), true, policy.targeting());
    }
    if (control instanceof Control.Targeted policy) {
      return new ClosedLoop(Threshold.of(policy.rate()), false, policy.targeting());
    }
    return null;
  }

  /** The control rate while some candidate is original. */
  public double rate(int novelCount, int nodeCount, double boundary) {
    return Math.max(level.at(novelCount, nodeCount) - (feedback ? boundary : 0), 0);
  }
}
