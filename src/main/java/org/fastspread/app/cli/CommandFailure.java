package org.fastspread.app.cli;

import org.jspecify.annotations.Nullable;

/** A command cannot do its work. The message names the cause and the fix. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandFailure(String message) {
    this(message, null);
  }

  CommandFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
