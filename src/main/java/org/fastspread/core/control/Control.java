package org.fastspread.core.control;

import java.util.List;
import java.util.OptionalDouble;

/** A policy: the rate at which each node is turned novel from outside. */
public sealed interface Control {
  /** No control. */
  record None() implements Control {}

  /** Fixed rates, paid for also while their nodes are novel. */
  record Constant(NodeRates rates) implements Control {}

  /**
   * Piecewise constant rates: nothing before the first step, and each step until the next.
   *
   * @param steps in strictly ascending order of time
   * @param period after which the schedule repeats; later than the last step
   */
  record Schedule(List<Step> steps, OptionalDouble period) implements Control {}

  /** The rates of a schedule from a time on. */
  record Step(double from, NodeRates rates) {}

  /** The rate {@code max(K(A) - B, 0)} on one original node. */
  record Feedback(Threshold threshold, Targeting targeting) implements Control {}

  /** A fixed rate on one original node. */
  record Targeted(double rate, Targeting targeting) implements Control {}
}
