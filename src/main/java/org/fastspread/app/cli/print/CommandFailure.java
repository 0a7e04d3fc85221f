package org.fastspread.app.cli.print;

import org.jspecify.annotations.Nullable;

/** A command cannot do its work. The message names the cause and the fix. */
public final class CommandFailure extends RuntimeException {
  public static final String OUTPUT_LOST = "The result could not be written in full.";

  private static final long serialVersionUID = 1;

  public CommandFailure(String message) {
    this(message, null);
  }

  public CommandFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
