package org.fastspread.plugin.gds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.support.UnavailableException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * One run of a GDS algorithm: project, stream one number per node, drop.
 *
 * <p>It takes transactions of its own, because a failed or terminated transaction can no longer
 * drop its projection. It takes a thread of its own, so that the caller can watch for cancellation,
 * which GDS notices only after several seconds.
 */
public final class Gds {
  static final String PROJECTION_PREFIX = "fastspread-";
  private static final long POLL_MILLIS = 20;

  private final GraphDatabaseService database;
  private final String graph = PROJECTION_PREFIX + UUID.randomUUID();
  private @Nullable Transaction running;
  private boolean stopped;

  private Gds(GraphDatabaseService database) {
    this.database = database;
  }

  /**
   * An algorithm's stream mode.
   *
   * @param name as in {@code gds.NAME.stream}
   * @param column the number to read beside {@code nodeId}
   */
  record Algorithm(String name, String column, Map<String, Object> configuration) {}

  /** The algorithm's number for each node; NaN for the nodes that it does not yield. */
  static double[] stream(
      GraphDatabaseService database,
      int nodeCount,
      Projection projection,
      Algorithm algorithm,
      Monitor monitor) {
    monitor.checkCancelled();
    Gds gds = new Gds(database);
    FutureTask<double[]> task = new FutureTask<>(() -> gds.run(nodeCount, projection, algorithm));
    Thread thread = new Thread(task, "fastspread-gds");
    thread.setDaemon(true);
    thread.start();
    try {
      return await(task, monitor);
    } finally {
      gds.stop();
    }
  }

  private static double[] await(FutureTask<double[]> task, Monitor monitor) {
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        monitor.checkCancelled();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted while waiting for GDS");
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof RuntimeException cause) {
          throw cause;
        }
        throw new IllegalStateException("GDS failed", failed.getCause());
      }
    }
  }

  private double[] run(int nodeCount, Projection projection, Algorithm algorithm) {
    try (Transaction transaction = begin()) {
      transaction.execute(Projection.QUERY, projection.parameters(graph)).accept(row -> true);
      return read(transaction, nodeCount, algorithm);
    } catch (QueryExecutionException failure) {
      throw isMissing(failure) ? unavailable(algorithm) : failure;
    } finally {
      drop();
    }
  }

  private double[] read(Transaction transaction, int nodeCount, Algorithm algorithm) {
    Map<String, Object> configuration = new HashMap<>(algorithm.configuration());
    configuration.put("concurrency", 1L);
    configuration.put("logProgress", false);
    double[] values = new double[nodeCount];
    Arrays.fill(values, Double.NaN);
    try (Result result =
        transaction.execute(
            "CALL gds." + algorithm.name() + ".stream($graph, $configuration)",
            Map.of("graph", graph, "configuration", configuration))) {
      result.accept(
          row -> {
            values[row.getNumber("nodeId").intValue()] =
                row.getNumber(algorithm.column()).doubleValue();
            return true;
          });
    }
    return values;
  }

  private void drop() {
    try {
      database.executeTransactionally(
          "CALL gds.graph.drop($graph, false) YIELD graphName RETURN graphName",
          Map.of("graph", graph),
          Result::hasNext);
    } catch (QueryExecutionException failure) {
      if (!isMissing(failure)) {
        throw failure;
      }
    }
  }

  private synchronized Transaction begin() {
    if (stopped) {
      throw new CancellationException();
    }
    Transaction transaction = database.beginTx();
    running = transaction;
    return transaction;
  }

  private synchronized void stop() {
    stopped = true;
    if (running != null) {
      running.terminate();
    }
  }

  /** Whether a query failed because the server does not offer GDS. */
  public static boolean isMissing(QueryExecutionException failure) {
    String message = String.valueOf(failure.getMessage());
    return failure.getStatusCode().endsWith("ProcedureNotFound")
        || message.contains("Unknown function 'gds.")
        || message.contains("is unavailable because it is sandboxed");
  }

  private static UnavailableException unavailable(Algorithm algorithm) {
    return new UnavailableException(
        "This call needs gds."
            + algorithm.name()
            + " from Neo4j Graph Data Science, which this server does not offer. Put the GDS jar"
            + " in the plugins folder, set dbms.security.procedures.unrestricted=gds.* and"
            + " restart.");
  }
}
