package org.fastspread.app.client;

import static org.neo4j.driver.Values.parameters;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;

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
   * @return its status; {@code running} if another client executes it, and {@code queued} if the
   *     server is shutting down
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
      return switch (e.kind()) {
        case UNAVAILABLE, UNAUTHORIZED, LOCKED -> throw e;
        case INVALID, NOT_FOUND, CONFLICT ->
            job.attempts() > 0
                ? end(database, job.id(), "interrupted", "It cannot restart. " + e.getMessage())
                : end(database, job.id(), "failed", e.getMessage());
        case TERMINATED, INTERNAL, LIMIT, UNSUPPORTED, FORBIDDEN ->
            end(database, job.id(), "failed", e.getMessage());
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

  /** The {@code phase} and {@code progress} of the call under way that has this id. */
  public static Optional<Record> progress(Database database, String jobId) {
    String query = "CALL spread.job.progress($id)";
    var id = parameters("id", jobId);
    // In a cluster, jobs and loads run on the leader, and analyses on a member that reads.
    return database.readOnLeader(query, id).stream()
        .findFirst()
        .or(() -> database.read(query, id).stream().findFirst());
  }

  public static boolean hasEnded(String status) {
    return !status.equals("queued") && !status.equals("running");
  }
}
