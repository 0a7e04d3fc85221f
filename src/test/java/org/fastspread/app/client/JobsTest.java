package org.fastspread.app.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.neo4j.driver.Values.parameters;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.Test;
import org.neo4j.kernel.availability.CompositeDatabaseAvailabilityGuard;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

class JobsTest {
  private final Database database = TestDatabase.database();

  private static String submitEndless(Database database) {
    String name = TestDatabase.unique("endless");
    database.write("CALL spread.network.generate($n, 'ring', {n: 500})", parameters("n", name));
    return database
        .write(
            """
            CALL spread.run.submit($n, {control: {type: 'feedback', threshold: 3}, beta: 0.5,
              replicates: 1000000, concurrency: 1})""",
            parameters("n", name))
        .get(0)
        .get("id")
        .asString();
  }

  private static CompletableFuture<String> execute(Database database, String id) {
    var status =
        CompletableFuture.supplyAsync(
            () -> Jobs.run(database, id), task -> new Thread(task).start());
    Calls.await("the start", () -> status.isDone() || Jobs.progress(database, id).isPresent());
    return status;
  }

  private void terminate(String id) {
    TestDatabase.rows(
        """
        SHOW TRANSACTIONS YIELD transactionId AS executing, currentQuery, parameters
        WHERE currentQuery STARTS WITH 'CALL spread.job.execute' AND parameters.id = $job
        TERMINATE TRANSACTIONS executing YIELD message RETURN message""",
        Map.of("job", id));
  }

  @Test
  void aSecondClientIsToldThatItIsRunningAndATerminatedJobFails() {
    TestServer.stop();
    String id = submitEndless(database);
    var first = execute(database, id);

    var second = database.write("CALL spread.job.execute($id)", parameters("id", id));
    terminate(id);

    assertThat(second.get(0).get("status").asString()).isEqualTo("running");
    assertThat(first.join()).isEqualTo("failed");
  }

  /** A server's first step in shutting down is to stop this guard; Bolt answers a little longer. */
  @Test
  void aJobThatAShutdownStopsGoesBackInTheQueue() throws Exception {
    TestServer.stop();
    String id = submitEndless(database);
    var status = execute(database, id);
    var guard =
        ((GraphDatabaseAPI) TestDatabase.graph())
            .getDependencyResolver()
            .resolveDependency(CompositeDatabaseAvailabilityGuard.class);
    guard.stop();
    try {
      terminate(id);

      assertThat(status.join()).isEqualTo("queued");
    } finally {
      guard.start();
      database.write("CALL spread.run.drop($id)", parameters("id", id));
    }
  }
}
