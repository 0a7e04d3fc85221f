package org.fastspread.core.planning;

/** What a plan must keep to. */
public sealed interface Goal {
  /** The least expected time at no more than this expected cost. */
  record Budget(double cost) implements Goal {}

  /** The least expected cost at no more than this expected time. */
  record Deadline(double time) implements Goal {}

  /** As a budget, which the planner picks. */
  record Open() implements Goal {}
}
