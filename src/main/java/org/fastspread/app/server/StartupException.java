package org.fastspread.app.server;

import org.jspecify.annotations.Nullable;

/** Something on this machine keeps the product from starting. The message names cause and fix. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StartupException(String message) {
    this(message, null);
  }

  public StartupException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
