package org.fastspread.core.bounds;

/** Outward rounding. Code that subtracts carries an error term of its own on top of this. */
final class Rounding {
  /** Twice the relative error of one operation. */
  static final double EPSILON = Math.ulp(1.0);

  /** Covers a chain of ninety million additions, products and quotients of positive numbers. */
  static final double MARGIN = 1e-8;

  private Rounding() {}

  static double down(double value) {
    return value * (1 - MARGIN);
  }

  static double up(double value) {
    return value * (1 + MARGIN);
  }
}
