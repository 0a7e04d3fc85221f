package org.fastspread.core.support;

/** The network, run or study does not exist. */
public final class NotFoundException extends SpreadException {
  private static final long serialVersionUID = 1L;

  public NotFoundException(String message) {
    super(message);
  }
}
