package org.fastspread.core.bounds.graph;

/** Outward rounding. Code that subtracts carries an error term of its own on top of this. */
public final class Rounding {
  /** Twice the relative error of one operation. */
  public static final double EPSILON = Math.ulp(1.0);

  /** Covers a chain of ninety million additions, products and quotients of positive numbers. */
  public static final double MARGIN = 1e-8;

  private Rounding() {}

  public static double down(double value) {
    return value * (1 - MARGIN);
  }

  public static double up(double value) {
    return value * (1 + MARGIN);
  }
}
