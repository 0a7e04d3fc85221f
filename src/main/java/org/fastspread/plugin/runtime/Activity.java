package org.fastspread.plugin.runtime;

import java.util.Optional;
import org.fastspread.core.batch.Cluster;
import org.fastspread.core.support.Monitor;
import org.neo4j.procedure.TerminationGuard;

/** The progress of one call, and the way to stop it, for other threads to use. */
public final class Activity {
  private volatile String phase = "Starting";
  private volatile double progress;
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
    return progress;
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
        progress = Math.max(0, Math.min(1, share));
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
