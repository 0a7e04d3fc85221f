package org.fastspread.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fastspread.app.client.Credentials;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.exceptions.Neo4jException;

class EmbeddedDatabaseTest {
  private static final String LOAD_CSV = "LOAD CSV FROM $url AS line RETURN line[0] AS cell";

  @Test
  void gdsRuns() {
    var name = Map.of("name", TestDatabase.unique("projection"));
    TestDatabase.rows("CREATE (:GdsProbe)-[:TO]->(:GdsProbe)");
    TestDatabase.rows("MATCH (a:GdsProbe)-->(b) RETURN gds.graph.project($name, a, b)", name);

    assertThat(TestDatabase.rows("CALL gds.wcc.stream($name)", name)).hasSize(2);
    assertThat(TestDatabase.row("RETURN gds.version() AS v").get("v").asString()).isNotEmpty();

    TestDatabase.rows("CALL gds.graph.drop($name) YIELD graphName RETURN graphName", name);
    TestDatabase.rows("MATCH (n:GdsProbe) DETACH DELETE n");
  }

  @Test
  void onlyTheGivenPasswordLogsIn() {
    var database = TestDatabase.database();

    assertThat(database.accepts(new Credentials("neo4j", "neo4j"))).isFalse();
    assertThat(TestDatabase.driver().verifyAuthentication(AuthTokens.none())).isFalse();
    assertThat(database.accepts(new Credentials("neo4j", TestDatabase.PASSWORD))).isTrue();
  }

  @Test
  void listensOnLoopbackAndReportsNoUsage() {
    assertThat(setting("server.bolt.listen_address")).startsWith("127.0.0.1:");
    assertThat(setting("dbms.usage_report.enabled")).isEqualTo("false");
  }

  @Test
  void loadCsvReadsTheImportDirectoryAndNothingElse(@TempDir Path outside) throws Exception {
    Files.writeString(TestDatabase.importDirectory().resolve("inside.csv"), "inside\n");
    Path secret = Files.writeString(outside.resolve("secret.csv"), "secret\n");
    String climbing = "file:///" + TestDatabase.importDirectory().relativize(secret);

    var row = TestDatabase.row(LOAD_CSV, Map.of("url", "file:///inside.csv"));

    assertThat(row.get("cell").asString()).isEqualTo("inside");
    for (String url : new String[] {secret.toUri().toString(), climbing}) {
      assertThatThrownBy(() -> TestDatabase.rows(LOAD_CSV, Map.of("url", url)))
          .isInstanceOf(Neo4jException.class);
    }
  }

  @Test
  void loadCsvCallsNoUrl() throws Exception {
    var calls = new AtomicInteger();
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          calls.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x.csv";

      assertThatThrownBy(() -> TestDatabase.rows(LOAD_CSV, Map.of("url", url)))
          .hasMessageContaining("blocked");
      assertThat(calls).hasValue(0);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aBusyPortIsNamedWithItsFix(@TempDir Path folder) throws Exception {
    try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var home = Home.open(folder)) {
      var options = EmbeddedDatabase.Options.of("long-enough").withBoltPort(busy.getLocalPort());

      assertThatThrownBy(() -> EmbeddedDatabase.start(home, options))
          .isInstanceOf(StartupException.class)
          .hasMessageContainingAll("Port " + busy.getLocalPort(), "in use", "--bolt-port");
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  private static String setting(String name) {
    return TestDatabase.row("SHOW SETTINGS $name YIELD value", Map.of("name", name))
        .get("value")
        .asString();
  }
}
