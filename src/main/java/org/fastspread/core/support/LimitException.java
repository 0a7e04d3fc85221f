package org.fastspread.core.support;

/** The work exceeds a stated limit, or the memory. */
public final class LimitException extends SpreadException {
  private static final long serialVersionUID = 1L;

  public LimitException(String message) {
    super(message);
  }
}
