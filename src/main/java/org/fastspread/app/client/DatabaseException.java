package org.fastspread.app.client;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A failed database call, with a message that can be shown as it is. */
public final class DatabaseException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern BLAMED_KEY = Pattern.compile("`([^`]+)`");

  /** What went wrong. */
  public enum Kind {
    /** The query, or a value in it, is wrong. */
    INVALID,
    /** There is no such network, run or study. */
    NOT_FOUND,
    /** The request contradicts what is stored. */
    CONFLICT,
    /** The request is larger than a limit allows. */
    LIMIT,
    /** The database lacks the plugin or GDS. */
    UNSUPPORTED,
    /** The user or the password is wrong. */
    UNAUTHORIZED,
    /** The database refuses the user for a moment, after too many wrong passwords. */
    LOCKED,
    /** The user may not do this. */
    FORBIDDEN,
    /** The database cannot be reached, or cannot serve this now. Trying again may help. */
    UNAVAILABLE,
    /** The transaction was stopped from outside. */
    TERMINATED,
    /** Anything else. */
    INTERNAL
  }

  private final Kind kind;

  DatabaseException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** The configuration key that the message blames first, if it blames one. */
  public @Nullable String field() {
    return fieldOf(getMessage());
  }

  /** The key that one line of a message blames: it starts with that key, in backticks. */
  public static @Nullable String fieldOf(String message) {
    Matcher key = BLAMED_KEY.matcher(message);
    return key.lookingAt() ? key.group(1) : null;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
