package org.fastspread.plugin.store.networks;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what Cypher gives as a node's id into the id. */
public final class NodeIds {
  /** From here on, a float no longer tells one whole number from the next. */
  private static final double INEXACT = 0x1p53;

  private NodeIds() {}

  /**
   * A string as it is, and a whole number as its decimal string. That includes a whole float, which
   * is how JavaScript sends every number. Empty for anything else.
   */
  public static Optional<String> of(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return number == Math.rint(number) && Math.abs(number) < INEXACT
          ? Optional.of(Long.toString((long) number))
          : Optional.empty();
    }
    return value instanceof String || value instanceof Number
        ? Optional.of(value.toString())
        : Optional.empty();
  }
}
