package org.fastspread.app.http.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.testing.TestDatabase.unique;

import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javax.net.SocketFactory;
import org.fastspread.app.http.ApiServer;
import org.fastspread.app.http.RawHttp;
import org.fastspread.app.server.StartupException;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Foreign names appear only in headers: every request goes to the test's own server. */
class GuardsTest {
  private static final String FOREIGN = "https://foreign.example";

  private final ApiClient api = TestServer.client();
  private final URI server = TestServer.uri();

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @Test
  void everythingUnderApiNeedsCredentialsAndNothingElseDoes() {
    var anonymous = api.with("Authorization", null);

    for (String path : List.of("networks", "no-such-route", "/api", "/api/v2/networks")) {
      assertThat(anonymous.get(path).expect(401).header("WWW-Authenticate")).startsWith("Basic");
    }
    for (String path : List.of("/health", "/openapi.json", "/docs", "/", "/browser/")) {
      anonymous.get(path).expect(200);
    }
  }

  @Test
  void wrongAndMalformedCredentialsAreRefusedAlsoAfterRightOnes() {
    api.get("networks").expect(200);

    api.as("neo4j", "wrong-password").get("networks").expect(401);
    api.as("nobody", TestDatabase.PASSWORD).get("networks").expect(401);
    api.as("neo4j", "").get("networks").expect(401);
    api.with("Authorization", "Basic !!!").get("networks").expect(401);
    api.with("Authorization", "Bearer token").get("networks").expect(401);
    api.get("networks").expect(200);
  }

  @Test
  void aScriptGetsNoChallenge() {
    var script = api.with("Authorization", null).with("X-Requested-With", "page");

    assertThat(script.get("networks").expect(401).header("WWW-Authenticate")).isNull();
  }

  @Test
  void aChangedPasswordTakesEffectAndNoPasswordIsLogged() throws Exception {
    var user = Map.of("user", unique("analyst"), "old", "first-sécret", "new", "second:secret");
    TestDatabase.rows("CREATE USER $user SET PASSWORD $old CHANGE NOT REQUIRED", user);
    var before = api.as(user.get("user"), user.get("old"));
    before.get("networks").expect(200);

    TestDatabase.rows("ALTER USER $user SET PASSWORD $new CHANGE NOT REQUIRED", user);

    before.await("networks", answer -> answer.status() == 401);
    api.as(user.get("user"), user.get("new")).get("networks").expect(200);
    try (var logs = Files.list(TestDatabase.logDirectory())) {
      for (var log : logs.toList()) {
        assertThat(Files.readString(log))
            .doesNotContain(user.get("old"), user.get("new"), TestDatabase.PASSWORD, "Basic ");
      }
    }
  }

  @Test
  void guessingLocksOnlyTheUserWhoIsGuessedAt() {
    var user = Map.of("user", unique("guessed"));
    TestDatabase.rows("CREATE USER $user SET PASSWORD 'right-secret' CHANGE NOT REQUIRED", user);

    for (int guess = 0; guess < 20; guess++) {
      api.as(user.get("user"), "guess-" + guess).get("networks").expect(401);
    }

    var locked = api.as(user.get("user"), "right-secret").get("networks").expect(429);
    assertThat(locked.header("Retry-After")).isNotNull();
    api.get("networks").expect(200);
  }

  @Test
  void aForeignPageCannotUseCredentialsThatTheBrowserRemembers() {
    String path = "networks/" + unique("forged");

    for (String origin : List.of(FOREIGN, "null", "http://127.0.0.1:1")) {
      var refusal = api.with("Origin", origin).put(path, "1 2\n").expect(403);
      assertThat(refusal.header("Access-Control-Allow-Origin")).isNull();
    }
    api.with("Sec-Fetch-Site", "cross-site").get("networks").expect(403);
    api.with("Sec-Fetch-Site", "same-site").get("networks").expect(403);
    api.with("Origin", FOREIGN).send("OPTIONS", path, BodyPublishers.noBody()).expect(403);

    api.get(path).expect(404);
    api.with("Origin", server.toString())
        .with("Sec-Fetch-Site", "same-origin")
        .put(path, "1 2\n")
        .expect(201);
  }

  @Test
  void aNameThatWasPointedAtThisMachineIsRefused() throws Exception {
    String login = "Authorization: " + api.headers().get("Authorization");
    String port = ":" + server.getPort();

    for (String request : List.of("GET /api/v1/networks HTTP/1.1", "GET /browser/ HTTP/1.1")) {
      assertThat(RawHttp.status(server, request, "Host: rebound.example" + port, login))
          .isEqualTo(403);
      assertThat(RawHttp.status(server, request, "Host: localhost" + port, login)).isEqualTo(200);
      assertThat(RawHttp.status(server, request, "Host: [::1]" + port, login)).isEqualTo(200);
    }
  }

  @Test
  void boltOpensAWebSocketOnlyForOurOwnPages() throws Exception {
    var sockets = SocketFactory.getDefault();
    URI bolt = TestDatabase.boltUri();
    String port = ":" + server.getPort();

    for (String own : List.of("http://127.0.0.1" + port, "http://localhost" + port)) {
      assertThat(RawHttp.upgrade(sockets, bolt, own)).as(own).isEqualTo(101);
    }
    for (String foreign :
        List.of(
            FOREIGN,
            "null",
            "http://localhost:1",
            "http://rebound.example" + port,
            "http://192.0.2.1" + port)) {
      assertThat(RawHttp.upgrade(sockets, bolt, foreign)).as(foreign).isEqualTo(403);
    }
  }

  @Test
  void configuredOriginsAndNamesAreLetIn() throws Exception {
    var options =
        ApiOptions.of(TestDatabase.boltUri())
            .withCorsOrigins(List.of("https://app.example"))
            .withAllowedHosts(List.of("Spread.example"));
    try (var open = ApiServer.start(TestDatabase.database(), options)) {
      var page =
          ApiClient.of(open.uri(), TestDatabase.PASSWORD).with("Sec-Fetch-Site", "cross-site");
      var app = page.with("Origin", "https://app.example");

      var preflight =
          app.with("Authorization", null).send("OPTIONS", "runs", BodyPublishers.noBody());

      assertThat(preflight.expect(204).header("Access-Control-Allow-Headers"))
          .contains("Authorization", "Idempotency-Key");
      assertThat(app.get("runs/none").expect(404).header("Access-Control-Allow-Origin"))
          .isEqualTo("https://app.example");
      app.with("Authorization", null).get("runs").expect(401);
      page.with("Origin", FOREIGN).get("runs").expect(403);
      assertThat(RawHttp.status(open.uri(), "GET / HTTP/1.1", "Host: spread.example"))
          .isEqualTo(200);
      assertThat(open.isOwnOrigin(URI.create("https://spread.example"))).isTrue();
      assertThat(open.isOwnOrigin(URI.create("https://app.example"))).isFalse();
    }
  }

  @Test
  void optionsThatCannotWorkAreNamed() {
    var options = ApiOptions.of(TestDatabase.boltUri());

    Map.of(
            "--cors-origin", options.withCorsOrigins(List.of("*")),
            "--allow-host", options.withAllowedHosts(List.of("https://spread.example")),
            "--queue-capacity", options.withQueueCapacity(0),
            "--http-port", options.withPort(server.getPort()))
        .forEach(
            (flag, wrong) ->
                assertThatThrownBy(() -> ApiServer.start(TestDatabase.database(), wrong))
                    .isInstanceOf(StartupException.class)
                    .hasMessageContaining(flag));
  }
}
