package org.fastspread.core.planning;

import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.planning.stall.Stall;
import org.jspecify.annotations.Nullable;

/**
 * A row of a plan.
 *
 * @param budget what the policy was tuned to
 * @param stall null if it cannot stall for much longer than it takes
 */
public record PlannedRun(
    Policy policy, double budget, RunResult result, long computeMillis, @Nullable Stall stall) {

  double time() {
    return Standing.time(result.summary());
  }

  double cost() {
    return result.summary().cost().mean();
  }

  /** With the most that an unseen stall could add. */
  double cautiousTime() {
    return time() + (stall == null ? 0 : stall.chance() * stall.delay());
  }

  boolean isFasterThan(PlannedRun other) {
    return cautiousTime() < other.cautiousTime();
  }
}
