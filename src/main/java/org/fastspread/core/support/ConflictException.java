package org.fastspread.core.support;

/** The request is well formed, but clashes with what is stored. */
public final class ConflictException extends SpreadException {
  private static final long serialVersionUID = 1L;

  public ConflictException(String message) {
    super(message);
  }
}
