package org.fastspread.core.bounds;

import org.jspecify.annotations.Nullable;

/**
 * One named bound on an expectation, with either a proved value or the reason why it has none.
 *
 * @param conditionalValue where the user's f could be neither proved nor refuted, what the bound
 *     would be if it held
 */
public record Bound(
    String name,
    Quantity quantity,
    Side side,
    String description,
    @Nullable Double value,
    @Nullable String reason,
    @Nullable Double conditionalValue) {

  /** What is bounded. */
  public enum Quantity {
    TIME,
    COST,
    /** The time spent at any one number of novel nodes. */
    LEVEL_TIME
  }

  /** Where the bound lies. */
  public enum Side {
    LOWER,
    UPPER
  }
}
