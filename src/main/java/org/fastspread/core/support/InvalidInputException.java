package org.fastspread.core.support;

/** A key, a value or a file is wrong. */
public final class InvalidInputException extends SpreadException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }
}
