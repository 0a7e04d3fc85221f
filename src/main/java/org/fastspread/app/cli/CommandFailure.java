package org.fastspread.app.cli;

import org.jspecify.annotations.Nullable;

/** A command cannot do its work. The message names the cause and the fix. */
final class CommandFailure extends RuntimeException {
  static final String OUTPUT_LOST = "The result could not be written in full.";

  private static final long serialVersionUID = 1;

  CommandFailure(String message) {
    this(message, null);
  }

  CommandFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
