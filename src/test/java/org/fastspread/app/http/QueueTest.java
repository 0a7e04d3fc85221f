package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.app.http.Requests.endlessRun;
import static org.fastspread.app.http.Requests.quickRun;
import static org.fastspread.testing.TestDatabase.unique;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fastspread.app.client.Jobs;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.http.queue.JobQueue;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QueueTest {
  private static final int CAPACITY = JobQueue.WORKERS + 1;

  private ApiServer server;
  private ApiClient api;
  private String ring;

  @BeforeEach
  void startAlone() {
    TestServer.stop();
    cancelEverything();
    start();
    ring = Requests.ring(api, 500);
  }

  private void start() {
    var options = ApiOptions.of(TestDatabase.boltUri()).withQueueCapacity(CAPACITY);
    server = ApiServer.start(TestDatabase.database(), options);
    api = ApiClient.of(server.uri(), TestDatabase.PASSWORD);
  }

  @AfterEach
  void stop() {
    cancelEverything();
    server.close();
  }

  private static void cancelEverything() {
    var database = TestDatabase.database();
    Jobs.pending(database).forEach(job -> Jobs.end(database, job.id(), "failed", "Test ended."));
  }

  @Test
  void aFullQueueRefusesNewRunsButAnswersARetry() {
    List<String> running = occupyTheWorkers();
    var retrying = api.with("Idempotency-Key", unique("key"));
    var queued = retrying.post("runs", quickRun(ring)).expect(202);

    var refusal = api.post("runs", quickRun(ring)).expect(429);
    api.with("Idempotency-Key", unique("key")).post("runs", quickRun(ring)).expect(429);

    assertThat(refusal.header("Retry-After")).matches("\\d+");
    assertThat(api.get("runs?network=" + ring).json()).hasSize(CAPACITY);
    var retry = retrying.post("runs", quickRun(ring)).expect(202);
    assertThat(retry.text("id")).isEqualTo(queued.text("id"));
    assertThat(retry.text("status")).isEqualTo("queued");

    api.post(running.get(0) + "/cancel", "").expect(200);
    api.post("runs", quickRun(ring)).expect(202);
    api.awaitStatus(queued.header("Location"), "done");
  }

  @Test
  void aRefusedRunGivesItsPlaceBack() {
    for (int i = 0; i <= CAPACITY; i++) {
      api.post("runs", quickRun("no-such-network")).expect(404);
    }

    api.post("runs?wait=true", quickRun(ring)).expect(200);
  }

  @Test
  void whoWaitsForAQueuedRunLearnsThatItWasCancelledInCypher() {
    occupyTheWorkers();
    var waiting = CompletableFuture.supplyAsync(() -> api.post("runs?wait=true", quickRun(ring)));
    var queued = api.await("runs?status=queued&network=" + ring, list -> !list.json().isEmpty());

    TestDatabase.rows(
        "CALL spread.run.cancel($id)", Map.of("id", queued.json().at("/0/id").asText()));

    assertThat(waiting.join().expect(200).text("status")).isEqualTo("cancelled");
  }

  @Test
  void aCleanStopPutsRunsBackWithoutCountingTheAttempt() {
    List<String> running = occupyTheWorkers();
    var waiting = CompletableFuture.supplyAsync(() -> api.post("runs?wait=true", quickRun(ring)));
    api.await("runs?status=queued&network=" + ring, list -> !list.json().isEmpty());

    server.close();

    assertThat(waiting.join().expect(503).header("Location")).startsWith("/api/v1/runs/");
    assertThat(TestDatabase.rows("CALL spread.job.pending()"))
        .extracting(job -> job.get("status").asString() + " " + job.get("attempts").asLong())
        .containsExactly("queued 0", "queued 0", "queued 0");
    start();
    api.awaitStatus(running.get(0), "running");
  }

  @Test
  void aRunWhoseTransactionIsTerminatedFails() {
    var run = api.post("runs", endlessRun(ring)).expect(202);
    api.await("jobs/" + run.text("id"), progress -> progress.status() == 200);

    TestDatabase.rows(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, parameters AS given, currentQuery
        WHERE given.id = $id AND currentQuery STARTS WITH 'CALL spread.job.execute'
        TERMINATE TRANSACTION id YIELD message RETURN message
        """,
        Map.of("id", run.text("id")));

    assertThat(api.awaitStatus(run.header("Location"), "failed").text("error"))
        .contains("terminated");
  }

  @Test
  void aRunSubmittedInCypherIsExecuted() {
    api.awaitStatus("runs/" + submitInCypher(), "done");
  }

  @Test
  void aRunThatKeepsBeingCutShortIsInterrupted() {
    server.close();
    String doomed = startedAndAbandoned(JobQueue.MAX_ATTEMPTS);
    String spared = startedAndAbandoned(JobQueue.MAX_ATTEMPTS - 1);

    start();

    assertThat(api.awaitStatus("runs/" + doomed, "interrupted").text("error")).contains("5 times");
    api.awaitStatus("runs/" + spared, "done");
  }

  @Test
  void aRunThatCannotRestartIsInterrupted() {
    server.close();
    String id = startedAndAbandoned(1);
    TestDatabase.rows(
        "MATCH (n:SpreadNode {network: $ring, id: '0'}) DETACH DELETE n", Map.of("ring", ring));

    start();

    assertThat(api.awaitStatus("runs/" + id, "interrupted").text("error")).contains("'0'");
  }

  private List<String> occupyTheWorkers() {
    return Stream.generate(() -> api.post("runs", endlessRun(ring)).expect(202).header("Location"))
        .limit(JobQueue.WORKERS)
        .peek(path -> api.awaitStatus(path, "running"))
        .toList();
  }

  private String startedAndAbandoned(int times) {
    String id = submitInCypher();
    for (int i = 0; i < times; i++) {
      TestDatabase.rows("CALL spread.job.start($id)", Map.of("id", id));
    }
    return id;
  }

  private String submitInCypher() {
    return TestDatabase.row(
            "CALL spread.run.submit($ring, {control: {type: 'constant', rates: {`0`: 1}}})",
            Map.of("ring", ring))
        .get("id")
        .asString();
  }
}
