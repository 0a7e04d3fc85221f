package org.fastspread.plugin.config;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * The finite numbers that a key allows.
 *
 * @param description completes "must be …"
 */
public record Range(DoublePredicate test, String description) {
  public static final Range POSITIVE = new Range(x -> x > 0, "a finite number above 0");
  public static final Range NON_NEGATIVE = new Range(x -> x >= 0, "a finite number of at least 0");
  public static final Range SHARE = new Range(x -> x > 0 && x <= 1, "a number in (0, 1]");
  public static final Range PROBABILITY = new Range(x -> x >= 0 && x <= 1, "a number in [0, 1]");
  public static final Range BELOW_ONE = new Range(x -> x >= 0 && x < 1, "a number in [0, 1)");

  /** Some number that is allowed, if a plain one is. */
  OptionalDouble example() {
    return DoubleStream.of(1, 0.5, 0, 2).filter(test).findFirst();
  }

  boolean contains(double value) {
    return Double.isFinite(value) && test.test(value);
  }
}
