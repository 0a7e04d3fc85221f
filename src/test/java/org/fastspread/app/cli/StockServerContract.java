package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The contract on Neo4j's own server, which can also be restarted with and without GDS. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class StockServerContract extends PluginContract {
  private Path home;
  private StockServer server;

  abstract StockServer.Edition edition() throws IOException;

  @BeforeAll
  void install(@TempDir Path folder) throws IOException {
    home = folder;
    server = new StockServer(edition(), home);
  }

  @AfterAll
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Override
  URI server() throws Exception {
    if (!server.isRunningWithGds()) {
      server.start(true);
    }
    return server.uri();
  }

  @Override
  void upload(String name, String content) throws IOException {
    Files.writeString(home.resolve("import").resolve(name), content);
  }

  /** First only to save a start: it leaves the server running with GDS. */
  @Test
  @Order(1)
  void withoutGdsSimulationWorksAndTheApiOutlivesTheRestartThatInstallsIt() throws Exception {
    server.start(false);
    Cli serve = Cli.start(server.uri(), PASSWORD, "serve", "--http-port=0");
    try {
      URI api = serve.awaitServing();
      String communities = "/api/v1/networks/bare/communities";
      call(api, "/api/v1/networks", "{\"name\": \"bare\", \"model\": \"barbell\", \"n\": 10}");
      String simulation =
          "CALL spread.simulate.stats('bare', {control: {type: 'feedback', threshold: 2}})";

      var stats = Cli.start(server.uri(), PASSWORD, "cypher", simulation, "--json").finish().json();
      assertThat(stats.at("/0/fixationRate").asDouble()).isEqualTo(1);
      assertThat(call(api, "/api/v1/networks/bare/diagnose", "{}").body()).contains("\"class\":\"");
      String control = "{\"control\": {\"type\": \"feedback\", \"threshold\": 2}}";
      assertThat(call(api, "/api/v1/networks/bare/bounds", control).body())
          .containsPattern("\"timeUpper\":\\d");
      assertThat(call(api, communities, "{}").statusCode()).isEqualTo(501);
      assertThat(Cli.start(server.uri(), PASSWORD, "plan", "--network=bare").finish().refusal(1))
          .contains("Graph Data Science", "plugins folder");
      assertThat(healthCheckOfCompose().refusal(1)).contains("gds.version");

      server.close();
      assertThat(call(api, "/api/v1/networks", null).statusCode()).isEqualTo(503);
      assertThat(call(api, "/health", null).statusCode()).isEqualTo(503);

      server.start(true);
      Cli.await(() -> call(api, "/health", null).statusCode() == 200);
      assertThat(call(api, communities, "{}").body()).contains("\"communityId\":1");
      healthCheckOfCompose().succeeded();
      assertThat(server.output()).doesNotContain("caches no network", "was not created");
    } finally {
      serve.interrupt();
    }
  }

  private Cli.Outcome healthCheckOfCompose() throws Exception {
    String query =
        Files.readString(Path.of("docker/compose.yaml"))
            .replaceFirst("(?s).*cypher-shell[^']*'([^']*)'.*", "$1");
    return Cli.start(server.uri(), PASSWORD, "cypher", query).finish();
  }
}
