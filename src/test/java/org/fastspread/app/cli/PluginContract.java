package org.fastspread.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fastspread.app.client.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds on any supported Neo4j with GDS and the plugin jar, reached with {@code --uri}. */
abstract class PluginContract {
  static final String PASSWORD = "contract-password";

  /** The address of a running server whose user neo4j has {@link #PASSWORD}. */
  abstract URI server() throws Exception;

  /** Puts a file in the server's import directory. */
  abstract void upload(String name, String content) throws Exception;

  private Cli.Outcome run(Object... arguments) throws Exception {
    return Cli.start(server(), PASSWORD, arguments).finish();
  }

  private JsonNode row(String query) throws Exception {
    return run("cypher", query, "--json").json().get(0);
  }

  static HttpResponse<String> call(URI api, String path, String body) throws Exception {
    String login = Base64.getEncoder().encodeToString(("neo4j:" + PASSWORD).getBytes(UTF_8));
    var request =
        HttpRequest.newBuilder(api.resolve(path))
            .header("Authorization", "Basic " + login)
            .header("Content-Type", "application/json");
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void thePluginKnowsItsVersionAndFindsGds() throws Exception {
    JsonNode version = row("CALL spread.version()");

    assertThat(StockServer.PLUGIN.toString()).endsWith(version.get("version").asText() + ".jar");
    assertThat(version.get("gds").asText()).matches("2\\.\\d+\\.\\d+.*");
  }

  /** At four standard errors, a correct simulator fails this for 1 seed in 15,000. */
  @Test
  void aFileFromTheImportDirectorySimulatesToTheExactMean() throws Exception {
    upload("kite.csv", "source,target,weight\na,b,1\nb,c,2\nc,a,1\nc,d,0.5\n");
    row("CALL spread.network.load('kite', 'kite.csv')");
    String control = "control: {type: 'feedback', threshold: 1.5}";

    double exact = row("CALL spread.exact('kite', {" + control + "})").get("meanTime").asDouble();
    JsonNode simulated =
        row(
            "CALL spread.simulate.write('kite', {replicates: 4000, randomSeed: 1, "
                + control
                + "})");

    assertThat(simulated.get("meanTime").asDouble())
        .isCloseTo(exact, within(4 * simulated.get("timeError").asDouble()));
    assertThat(row("CALL spread.run.list({network: 'kite'})").get("meanTime"))
        .isEqualTo(simulated.get("meanTime"));
  }

  @Test
  void anEditInCypherIsSeenAtOnce() throws Exception {
    row("CALL spread.network.generate('edited', 'ring', {n: 5})");
    String boundary = "RETURN spread.boundary('edited', ['0']) AS weight";
    assertThat(row(boundary).get("weight").asDouble()).isEqualTo(2);

    row("MATCH (:SpreadNode {network: 'edited', id: '0'})-[link]-() SET link.weight = 3.0");

    assertThat(row(boundary).get("weight").asDouble()).isEqualTo(6);
  }

  @Test
  void planSendsALocalZipFileAndLeavesNoProjection(@TempDir Path folder) throws Exception {
    Path zip = zipOf(Path.of("datasets/east-africa-towns.csv"), folder.resolve("towns.zip"));

    String report = run("plan", zip, "--effort=0.05", "--replicates=20").succeeded().out();

    assertThat(report)
        .containsSubsequence("291 places", "Diagnosis", "Certified", "Recommendation");
    assertThat(run("cypher", "CALL gds.graph.list() YIELD graphName", "--json").json()).isEmpty();
  }

  private static Path zipOf(Path file, Path zip) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry(file.getFileName().toString()));
      Files.copy(file, out);
    }
    return zip;
  }

  @Test
  void aLoadMakesTheIndexes() throws Exception {
    row("CALL spread.network.generate('indexed', 'ring', {n: 5})");

    assertThat(row("SHOW INDEXES YIELD name RETURN collect(name) AS names").get("names"))
        .extracting(JsonNode::asText)
        .contains("spread_node_id", "spread_node_network", "spread_run_id", "spread_run_status");
  }

  @Test
  void aRefusalArrivesAsItsOwnMessage() throws Exception {
    assertThat(run("cypher", "CALL spread.network.get('absent')").refusal(1))
        .startsWith("fastspread: There is no network 'absent'");
  }

  @Test
  void theApiQueuesRunsOnTheServer() throws Exception {
    Cli serve = Cli.start(server(), PASSWORD, "serve", "--http-port=0");
    try {
      URI api = serve.awaitServing();
      call(api, "/api/v1/networks", "{\"name\": \"served\", \"model\": \"ring\", \"n\": 8}");
      String run =
          "{\"network\": \"served\", \"control\": {\"type\": \"feedback\", \"threshold\": 3}}";

      HttpResponse<String> answer = call(api, "/api/v1/runs?wait=true", run);

      assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
      assertThat(Json.MAPPER.readTree(answer.body()).get("fixationRate").asDouble()).isEqualTo(1);
    } finally {
      serve.interrupt();
    }
  }
}
