package org.fastspread.plugin.runtime;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fastspread.core.batch.Cluster;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.TerminationGuard;

/** The progress of one call, and the way to stop it, for other threads to use. */
public final class Activity {
  private final Countdown countdown = new Countdown(System::nanoTime);
  private volatile String phase = "Starting";
  private volatile boolean stopped;

  /** Ends a call whose job was cancelled or taken away. */
  public static final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoppedException() {
      super("The work was cancelled.", null, false, false);
    }
  }

  public String phase() {
    return phase;
  }

  public double progress() {
    return countdown.progress();
  }

  /** Null while it is unknown. */
  public @Nullable Double secondsLeft() {
    OptionalDouble left = countdown.secondsLeft();
    return left.isPresent() ? left.getAsDouble() : null;
  }

  void stop() {
    stopped = true;
  }

  /** Reports here, and cancels when this is stopped or the transaction is terminated. */
  Monitor monitor(TerminationGuard guard, Optional<Cluster> cluster) {
    return new Monitor() {
      @Override
      public void checkCancelled() {
        guard.check();
        if (stopped) {
          throw new StoppedException();
        }
      }

      @Override
      public void progress(double share) {
        countdown.report(Math.max(0, Math.min(1, share)));
      }

      @Override
      public void phase(String name) {
        phase = name;
      }

      @Override
      public Optional<Cluster> cluster() {
        return cluster;
      }
    };
  }
}
