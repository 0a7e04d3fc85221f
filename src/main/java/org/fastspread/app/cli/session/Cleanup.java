package org.fastspread.app.cli.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fastspread.app.cli.print.Terminal;

/** Closes what a command opened, last first, whether the command ends or a signal ends it. */
public final class Cleanup implements AutoCloseable {
  private final Terminal terminal;
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private volatile boolean interrupted;
  private volatile boolean closed;

  public Cleanup(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Opens something. A signal meanwhile waits, so that no database is left half-created. */
  public synchronized <T extends AutoCloseable> T open(Supplier<T> opener) {
    if (interrupted) {
      throw new CancellationException();
    }
    T resource = opener.get();
    open.push(resource);
    return resource;
  }

  /** Whether a signal came. What fails after that fails because of it. */
  public boolean interrupted() {
    return interrupted;
  }

  /** Answers a signal, and says whether a command was still at work. */
  public boolean interrupt() {
    if (closed) {
      return false;
    }
    interrupted = true;
    terminal.note((terminal.columns() > 0 ? "\n" : "") + "Stopping ...");
    close();
    return true;
  }

  @Override
  public synchronized void close() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (Exception e) {
        terminal.note("Warning: could not stop cleanly: " + e.getMessage());
      }
    }
    closed = true;
  }
}
