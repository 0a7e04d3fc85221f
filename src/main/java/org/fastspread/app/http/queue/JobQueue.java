package org.fastspread.app.http.queue;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.client.Jobs;
import org.fastspread.app.client.Jobs.Pending;

/**
 * Executes stored runs and studies. It looks at the database every second, which is how it finds
 * what a crash or a lost connection left behind, and what was submitted or cancelled in Cypher.
 */
public final class JobQueue implements AutoCloseable {
  /** A job whose start was followed by a crash this often is not started again. */
  public static final int MAX_ATTEMPTS = 5;

  /** A job uses all cores by itself. The second worker keeps one long job from holding up all. */
  public static final int WORKERS = 2;

  private static final int CLOSING_TENTHS_OF_A_SECOND = 50;
  private static final Logger LOG = Logger.getLogger(JobQueue.class.getName());

  private final Database database;
  private final Backlog backlog;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(WORKERS + 1, task -> new Thread(task, "fastspread-queue"));
  private boolean reachable = true;

  public JobQueue(Database database, Backlog backlog) {
    this.database = database;
    this.backlog = backlog;
  }

  public void start() {
    synchronize();
    for (int worker = 0; worker < WORKERS; worker++) {
      threads.execute(this::work);
    }
    var unused = threads.scheduleWithFixedDelay(this::synchronize, 1, 1, SECONDS);
  }

  private void synchronize() {
    try {
      backlog.synchronize(() -> Jobs.pending(database));
      if (!reachable) {
        LOG.info("The queue can be read again.");
      }
      reachable = true;
    } catch (RuntimeException | OutOfMemoryError e) {
      if (reachable) {
        LOG.warning("The queue cannot be read, and waits: " + e.getMessage());
      }
      reachable = false;
    }
  }

  private void work() {
    try {
      for (Pending job = backlog.take(); job != null; job = backlog.take()) {
        boolean ended = false;
        try {
          ended = Jobs.hasEnded(execute(job));
        } catch (DatabaseException e) {
          LOG.warning("Job " + job.id() + " will be started again: " + e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
          LOG.log(Level.WARNING, "Job " + job.id() + " will be started again.", e);
        } finally {
          backlog.finish(job, ended);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String execute(Pending job) {
    if (job.attempts() < MAX_ATTEMPTS || isExecutingElsewhere(job)) {
      return Jobs.run(database, job);
    }
    return Jobs.end(
        database,
        job.id(),
        "interrupted",
        "It was started %s times, and each time the process ended before it did."
                .formatted(job.attempts())
            + " Submit it again, smaller or with more memory.");
  }

  private boolean isExecutingElsewhere(Pending job) {
    return Jobs.progress(database, job.id()).isPresent();
  }

  /** Puts running jobs back in the queue, where the next start finds them. */
  @Override
  public void close() {
    backlog.close();
    threads.shutdown();
    try {
      // More than once, since a worker may be about to execute a job that it has just taken.
      for (int i = 0; i < CLOSING_TENTHS_OF_A_SECOND && !threads.isTerminated(); i++) {
        backlog.running().forEach(job -> Jobs.end(database, job.id(), "queued", null));
        threads.awaitTermination(100, MILLISECONDS);
      }
    } catch (DatabaseException e) {
      LOG.warning("Running jobs stay marked as running: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
