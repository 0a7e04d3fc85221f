package org.fastspread.plugin.config;

import java.util.LinkedHashSet;
import java.util.Set;
import org.fastspread.core.support.InvalidInputException;

/**
 * The wrong values among one call's keys, so that one error can list them all.
 *
 * <p>While it collects, a key with a wrong value reads as a valid stand-in, and the reading goes
 * on. Whoever turns that on must {@link #requireNone} before any work or write. At other times the
 * first fault is thrown at once.
 */
public final class KeyFaults {
  /** A long list may be wrong in every item. */
  private static final int MOST = 20;

  private final Set<String> lines = new LinkedHashSet<>();
  private boolean collecting;

  KeyFaults() {}

  public void collect(boolean on) {
    collecting = on;
  }

  public void requireNone() {
    if (!lines.isEmpty()) {
      throw all();
    }
  }

  /** Notes a fault after which the reading can go on. */
  <T> T standIn(InvalidInputException fault, T value) {
    if (!collecting || lines.size() == MOST - 1) {
      throw last(fault);
    }
    lines.add(fault.getMessage());
    return value;
  }

  /** The error for a fault that ends the reading, with the faults before it. */
  InvalidInputException last(InvalidInputException fault) {
    if (lines.isEmpty()) {
      return fault;
    }
    lines.add(fault.getMessage());
    return all();
  }

  private InvalidInputException all() {
    return new InvalidInputException(String.join("\n", lines));
  }
}
