package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The API as {@code --uri} runs it, with a network in between. */
class RemoteDatabaseTest {
  private final String user = TestDatabase.unique("operator");
  private Relay relay;
  private Database database;
  private ApiServer server;
  private ApiClient api;

  @BeforeEach
  void start() throws IOException {
    TestServer.stop();
    TestDatabase.rows(
        "CREATE USER $user SET PASSWORD 'first-secret' CHANGE NOT REQUIRED", Map.of("user", user));
    relay = new Relay(TestDatabase.boltUri());
    database = Database.connect(relay.uri(), new Credentials(user, "first-secret"));
    server = ApiServer.start(database, ApiOptions.of(relay.uri()));
    api = ApiClient.of(server.uri(), TestDatabase.PASSWORD);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    database.close();
    relay.close();
  }

  @Test
  void aLostConnectionGives503AndThenTheApiAndItsQueueRecover() throws Exception {
    String run = api.post("runs", Requests.endlessRun(Requests.ring(api, 500))).header("Location");
    api.await(run, answer -> answer.json().get("progress").asDouble() > 0);

    relay.cut();

    assertThat(api.get(run).expect(503).header("Retry-After")).isNotNull();
    api.post("runs", Requests.quickRun("any")).expect(503);
    api.get("/health").expect(503);

    relay.mend();

    api.await("/health", answer -> answer.status() == 200);
    api.await(run, answer -> answer.status() == 200 && attempts(answer.text("id")) == 2);
    api.await(run, answer -> answer.json().get("progress").asDouble() > 0);
    api.delete(run).expect(200);
  }

  @Test
  void anAnswerThatBreaksOffDoesNotPassForAWholeOne() throws Exception {
    String ring = Requests.ring(api, 500);
    String body =
        "{'network': '%s', %s, 'beta': 0.5, 'replicates': 1, 'randomSeed': 1, 'maxTime': 1e6}";
    String run =
        api.post("runs?wait=true", body.formatted(ring, Requests.CONTROL)).header("Location");
    var request =
        HttpRequest.newBuilder(URI.create(server.uri() + run + "/trace"))
            .header("Authorization", api.headers().get("Authorization"))
            .header("Accept", "text/csv");
    try (var answer = api.http().send(request.build(), BodyHandlers.ofInputStream()).body()) {
      assertThat(answer.read()).isEqualTo('t');

      relay.cut();

      assertThatThrownBy(() -> answer.transferTo(OutputStream.nullOutputStream()))
          .isInstanceOf(IOException.class);
    }
  }

  /** A cluster routes by the mode of a Bolt request, which is left out for the leader. */
  @Test
  void progressIsAskedOfTheMemberThatDoesTheWork() {
    String forAnyReader = "mode\u0081r";
    api.get("runs/absent").expect(404);
    api.get("studies").expect(200);
    api.get("jobs/absent").expect(404);

    assertThat(relay.sent("spread.run.get"))
        .singleElement()
        .asString()
        .doesNotContain(forAnyReader);
    assertThat(relay.sent("spread.study.list"))
        .singleElement()
        .asString()
        .doesNotContain(forAnyReader);
    assertThat(relay.sent("spread.job.progress"))
        .map(request -> request.contains(forAnyReader))
        .containsExactly(false, true);
  }

  @Test
  void requestsShareConnections() {
    for (int i = 0; i < 50; i++) {
      api.get("runs?limit=1").expect(200);
    }

    assertThat(relay.connections()).isLessThan(10);
  }

  @Test
  void theQueueLearnsItsUsersNewPasswordFromTheFirstRequestThatHasIt() throws Exception {
    TestDatabase.rows(
        "ALTER USER $user SET PASSWORD 'second-secret' CHANGE NOT REQUIRED", Map.of("user", user));
    relay.cut();
    relay.mend();
    var renewed = api.as(user, "second-secret");
    renewed.await("version", answer -> answer.status() == 200);

    var run = renewed.post("runs?wait=true", Requests.quickRun(Requests.ring(renewed, 4)));

    assertThat(run.expect(200).text("status")).isEqualTo("done");
  }

  private static long attempts(String id) {
    return TestDatabase.row(
            "CALL spread.job.pending() YIELD id, attempts WHERE id = $id RETURN attempts",
            Map.of("id", id))
        .get("attempts")
        .asLong();
  }
}
