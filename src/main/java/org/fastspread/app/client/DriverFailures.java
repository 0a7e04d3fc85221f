package org.fastspread.app.client;

import java.net.URI;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.app.client.DatabaseException.Kind;
import org.neo4j.driver.exceptions.ConnectionReadTimeoutException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;

/** Translates the driver's exceptions. */
final class DriverFailures {
  private static final Pattern PLUGIN =
      Pattern.compile(
          "Failed to invoke \\w+ `[^`]*`: Caused by: (?:\\w+\\.)*"
              + "fastspread\\.core\\.support\\.(\\w+)Exception: (.*)",
          Pattern.DOTALL);

  private DriverFailures() {}

  static DatabaseException translate(Neo4jException failure, URI uri) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    Matcher plugin = PLUGIN.matcher(message);
    if (plugin.matches()) {
      return new DatabaseException(pluginKind(plugin.group(1)), plugin.group(2), failure);
    }
    if (failure instanceof ServiceUnavailableException
        || failure instanceof SessionExpiredException
        || failure instanceof ConnectionReadTimeoutException) {
      return new DatabaseException(
          Kind.UNAVAILABLE,
          "The database at " + uri + " cannot be reached. Check that it is running.",
          failure);
    }
    Kind kind = kindOf(Objects.requireNonNullElse(failure.code(), ""), message);
    String clean =
        switch (kind) {
          case UNAUTHORIZED -> "The database refused the user name or the password.";
          case LOCKED -> "Too many wrong passwords. Try again in a few seconds.";
          case UNSUPPORTED ->
              "The database at "
                  + uri
                  + " lacks this release's fastspread plugin. Put the plugin jar in its plugins"
                  + " folder and restart it.";
          default -> message;
        };
    return new DatabaseException(kind, clean, failure);
  }

  private static Kind pluginKind(String exception) {
    return switch (exception) {
      case "InvalidInput" -> Kind.INVALID;
      case "NotFound" -> Kind.NOT_FOUND;
      case "Conflict" -> Kind.CONFLICT;
      case "Limit" -> Kind.LIMIT;
      case "Unavailable" -> Kind.UNSUPPORTED;
      default -> Kind.INTERNAL;
    };
  }

  private static Kind kindOf(String code, String message) {
    return switch (code.substring(code.lastIndexOf('.') + 1)) {
      case "Unauthorized", "CredentialsExpired", "TokenExpired" -> Kind.UNAUTHORIZED;
      case "AuthenticationRateLimit" -> Kind.LOCKED;
      case "Forbidden", "ForbiddenOnReadOnlyDatabase" -> Kind.FORBIDDEN;
      case "Terminated",
          "LockClientStopped",
          "TransactionTimedOut",
          "TransactionTimedOutClientConfiguration" ->
          Kind.TERMINATED;
      case "MemoryPoolOutOfMemoryError", "TransactionOutOfMemoryError", "OutOfMemoryError" ->
          Kind.LIMIT;
      case "ConstraintValidationFailed" -> Kind.CONFLICT;
      case "ProcedureNotFound" -> lacksPlugin(message) ? Kind.UNSUPPORTED : Kind.INVALID;
      case "ProcedureCallFailed" -> insideProcedure(message);
      case "NotALeader", "AuthorizationExpired" -> Kind.UNAVAILABLE;
      default -> {
        if (code.startsWith("Neo.TransientError")
            || message.startsWith("Unable to acquire connection from the pool")) {
          yield Kind.UNAVAILABLE;
        }
        yield code.startsWith("Neo.ClientError") ? Kind.INVALID : Kind.INTERNAL;
      }
    };
  }

  /** Every client starts with this call, so a mistyped name is never taken for a missing plugin. */
  private static boolean lacksPlugin(String message) {
    return message.contains("`spread.version`");
  }

  private static Kind insideProcedure(String message) {
    if (message.contains("TransactionTerminatedException")) {
      return Kind.TERMINATED;
    }
    if (message.contains("DeadlockDetectedException")) {
      return Kind.UNAVAILABLE;
    }
    return message.contains("OutOfMemoryError") || message.contains("MemoryLimitExceeded")
        ? Kind.LIMIT
        : Kind.INTERNAL;
  }
}
