package org.fastspread.core.support;

/** The call needs something that this server lacks, such as GDS. */
public final class UnavailableException extends SpreadException {
  private static final long serialVersionUID = 1L;

  public UnavailableException(String message) {
    super(message);
  }
}
