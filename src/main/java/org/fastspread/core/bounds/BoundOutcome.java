package org.fastspread.core.bounds;

/** What one method of bounding gives. */
sealed interface BoundOutcome {
  /** A bound, before outward rounding. */
  record Proved(double value) implements BoundOutcome {}

  /** No bound, with a sentence that says why. */
  record Absent(String reason) implements BoundOutcome {}

  /** A bound that rests on a claim of the user's which could not be checked. */
  record Conditional(double value, String reason) implements BoundOutcome {}

  static BoundOutcome of(double value) {
    return new Proved(value);
  }

  static BoundOutcome absent(String reason) {
    return new Absent(reason);
  }

  /** The value if it is finite, and otherwise the reason. */
  static BoundOutcome finite(double value, String reason) {
    return Double.isFinite(value) ? of(value) : absent(reason);
  }
}
