package org.fastspread.app.cli.print;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.client.Jobs;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;

/** Shows how far a long call has come: a bar on a screen, and a line now and then elsewhere. */
public final class Progress implements AutoCloseable {
  private static final int POLL_MILLIS = 250;
  private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;
  private static final int MAX_BAR_LENGTH = 100;

  private final Terminal terminal;
  private final String task;
  private final boolean quiet;
  private final int barLength;
  private @Nullable ProgressBar bar;
  private long lastLine = System.nanoTime();
  private volatile boolean closed;

  public Progress(Terminal terminal, String task, boolean quiet) {
    this.terminal = terminal;
    this.task = task;
    this.quiet = quiet;
    this.barLength = Math.min(terminal.columns() - 1, MAX_BAR_LENGTH);
  }

  /** Runs a call that reports its progress under {@code jobId}. */
  public <T> T during(Database database, String jobId, Supplier<T> call) {
    if (quiet) {
      return call.get();
    }
    if (barLength > 0) {
      show(0, "");
    } else {
      terminal.note(task + " ...");
    }
    FutureTask<T> result = new FutureTask<>(call::get);
    Thread worker = new Thread(result, "fastspread-call");
    worker.setDaemon(true);
    worker.start();
    while (true) {
      try {
        return result.get(POLL_MILLIS, MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        poll(database, jobId);
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private void poll(Database database, String jobId) {
    try {
      Jobs.progress(database, jobId)
          .ifPresent(row -> show(row.get("progress").asDouble(), message(row)));
    } catch (DatabaseException ignored) {
      // The work may well go on. If not, its own failure says why.
    }
  }

  /** The time left comes first, so that a narrow screen cuts the phase. */
  private static String message(Record row) {
    String phase = row.get("phase").asString();
    return row.get("secondsLeft").isNull()
        ? phase
        : timeLeft(row.get("secondsLeft").asDouble()) + " left: " + phase;
  }

  static String timeLeft(double seconds) {
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return seconds < 90 * 60
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  private synchronized void show(double share, String phase) {
    long percent = (long) (100 * share);
    if (closed) {
      return;
    } else if (barLength > 0) {
      bar = bar == null ? newBar() : bar;
      // A message of one length keeps the bar from jumping.
      int room = Math.max(1, barLength - 64);
      bar.setExtraMessage(
          ("%-" + room + "." + room + "s").formatted(TerminalText.printable(phase)));
      bar.stepTo(percent);
    } else if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      terminal.note(String.format(Locale.ROOT, "%s ... %d%% %s", task, percent, phase));
      lastLine = System.nanoTime();
    }
  }

  private ProgressBar newBar() {
    return ProgressBar.builder()
        .setTaskName(task)
        .setInitialMax(100)
        .setStyle(ProgressBarStyle.ASCII)
        .hideEta()
        .continuousUpdate()
        .setUpdateIntervalMillis(POLL_MILLIS)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, barLength))
        .build();
  }

  private void draw(String line) {
    synchronized (terminal.err()) {
      if (!closed) {
        terminal.err().append('\r').append(line).flush();
      }
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null && !closed) {
      synchronized (terminal.err()) {
        closed = true;
        terminal.err().append('\r').append(" ".repeat(barLength)).append('\r').flush();
      }
      bar.close();
    }
    closed = true;
  }
}
