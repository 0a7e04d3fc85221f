package org.fastspread.core.support;

/**
 * A failure that the user can mend. The message names the cause, the place and the fix.
 *
 * <p>Only the class name and the message cross Bolt, so clients read both: the class gives the kind
 * of failure, and a message that blames a configuration key starts with that key in backticks.
 * Neo4j reports the innermost cause alone, which is why these exceptions carry none.
 */
public abstract sealed class SpreadException extends RuntimeException
    permits InvalidInputException,
        NotFoundException,
        ConflictException,
        LimitException,
        UnavailableException {
  private static final long serialVersionUID = 1L;

  SpreadException(String message) {
    super(message, null, false, false);
  }
}
