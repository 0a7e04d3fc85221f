package org.fastspread.core.dynamics.model;

/**
 * How one trajectory ended.
 *
 * @param introductions the flips that the control made
 * @param firstIntroduction the time of the first of them; NaN if there was none
 */
public record Replicate(
    long index,
    Outcome outcome,
    double time,
    double cost,
    long flips,
    long introductions,
    double firstIntroduction) {

  /** Why a trajectory stopped. Reaching the coverage counts as fixation. */
  public enum Outcome {
    FIXATION,
    EXTINCTION,
    TIME_LIMIT
  }
}
