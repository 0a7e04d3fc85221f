package org.fastspread.app.client;

import static org.neo4j.driver.Values.parameters;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Executes the runs and studies that are stored as queued. */
public final class Jobs {
  private Jobs() {}

  /** A job that is queued or running, and how often it was started without a clean end. */
  public record Pending(String id, long attempts) {}

  /** Oldest first. */
  public static List<Pending> pending(Database database) {
    return database.read("CALL spread.job.pending()").stream()
        .map(row -> new Pending(row.get("id").asString(), row.get("attempts").asLong()))
        .toList();
  }

  /** Executes a job that was just submitted. See {@link #run(Database, Pending)}. */
  public static String run(Database database, String id) {
    return run(database, new Pending(id, 0));
  }

  /**
   * Starts a job, waits for it, and stores its failure if it fails.
   *
   * @return its status; {@code running} also if it was not ours to start
   * @throws DatabaseException if the database is out of reach, which leaves the job pending
   */
  public static String run(Database database, Pending job) {
    var id = parameters("id", job.id());
    if (!database.write("CALL spread.job.start($id)", id).get(0).get("started").asBoolean()) {
      return "running";
    }
    try {
      return database.write("CALL spread.job.execute($id)", id).get(0).get("status").asString();
    } catch (DatabaseException e) {
      if ("jobId".equals(e.field())) {
        return "running"; // Another client began to execute it in the same moment.
      }
      return switch (e.kind()) {
        case UNAVAILABLE, UNAUTHORIZED, LOCKED -> throw e;
        case INVALID, NOT_FOUND, CONFLICT ->
            job.attempts() > 0
                ? end(database, job.id(), "interrupted", "It cannot restart. " + e.getMessage())
                : end(database, job.id(), "failed", e.getMessage());
        case TERMINATED, INTERNAL -> {
          // A server that shuts down stops its transactions too. It is gone after this pause, so
          // the next call fails and the job stays pending.
          LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
          yield end(database, job.id(), "failed", e.getMessage());
        }
        case LIMIT, UNSUPPORTED, FORBIDDEN -> end(database, job.id(), "failed", e.getMessage());
      };
    }
  }

  /**
   * Stops a job that has not ended, and gives its status.
   *
   * @param status {@code failed}, {@code interrupted}, or {@code queued} to start it again later
   */
  public static String end(Database database, String id, String status, @Nullable String error) {
    return database
        .write(
            "CALL spread.job.end($id, $status, $error)",
            parameters("id", id, "status", status, "error", error))
        .get(0)
        .get("status")
        .asString();
  }

  public static boolean hasEnded(String status) {
    return !status.equals("queued") && !status.equals("running");
  }
}
