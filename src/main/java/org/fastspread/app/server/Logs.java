package org.fastspread.app.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.logging.ConsoleHandler;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.neo4j.internal.helpers.Exceptions;

/** Says where the application's own log goes. Neo4j writes {@code debug.log} by itself. */
public final class Logs {
  private static final int FILE_BYTES = 10 << 20;
  private static final int FILES = 3;

  private Logs() {}

  /** Logs to files named like {@code file}, with a generation number, and not to the terminal. */
  public static void toFile(Path file) {
    try {
      LogManager.getLogManager().reset();
      use(new FileHandler(file.toString().replace("%", "%%"), FILE_BYTES, FILES, true));
    } catch (IOException e) {
      throw new StartupException("The log " + file + " cannot be written (" + e + ").", e);
    }
  }

  public static void toStandardError() {
    LogManager.getLogManager().reset();
    use(new ConsoleHandler());
  }

  private static void use(Handler handler) {
    handler.setFormatter(
        new SimpleFormatter() {
          @Override
          public String format(LogRecord entry) {
            Instant time = entry.getInstant();
            String trace = entry.getThrown() == null ? "" : Exceptions.stringify(entry.getThrown());
            return "%s %s %s%n%s".formatted(time, entry.getLevel(), formatMessage(entry), trace);
          }
        });
    Logger.getLogger("").addHandler(handler);
  }
}
