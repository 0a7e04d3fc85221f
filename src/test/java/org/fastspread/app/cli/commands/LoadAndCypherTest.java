package org.fastspread.app.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fastspread.app.cli.Cli;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadAndCypherTest {
  @TempDir Path folder;
  private final String name = TestDatabase.unique("cli");

  private static Cli.Outcome run(Object... arguments) {
    return Cli.start(TestDatabase.boltUri(), PASSWORD, arguments).finish();
  }

  private static Cli.Outcome pipe(String input, Object... arguments) {
    Object[] all = Cli.with(arguments, "--uri", TestDatabase.boltUri());
    return new Cli(Map.of("FASTSPREAD_PASSWORD", PASSWORD), input, 0, all).finish();
  }

  private Path write(String extension, String content) throws IOException {
    return Files.writeString(folder.resolve(name + extension), content);
  }

  @Test
  void optionsAreTheKeysOfLoad() throws IOException {
    Path file = write(".csv", "made by hand\nx;y;n;m\na;b;1;2,5\nb;a;1;4\nb;c;1;oops\n");

    JsonNode network =
        run(Cli.with(
                new Object[] {"load", file, "--json", "--skip-lines=1", "--header"},
                "--delimiter=;",
                "--decimal=,",
                "--source-column=x",
                "--target-column=2",
                "--weight-column=m",
                "--merge=sum",
                "--skip-invalid-rows"))
            .json();

    assertThat(network.get("name").asText()).isEqualTo(name);
    assertThat(network.get("totalWeight").asDouble()).isEqualTo(6.5);
  }

  @Test
  void aDryRunShowsTheReadingAndItsDoubtsAndStoresNothing() throws IOException {
    Path file = write(".csv", "from,to,minutes\na,b,5\nb,c,40\n");

    String shown = run("load", file, "--dry-run").out();

    assertThat(shown)
        .contains("weight     minutes: 5, 40", "a - b, weight 5", "--distances", "[distances]");
    assertThat(Calls.count("MATCH (n:SpreadNetwork {name: $n}) RETURN count(n)", name)).isZero();
    assertThat(run("load", file, "--json", "--confirm=distances").json().get("doubts")).isEmpty();
  }

  @Test
  void noBeforeAnOptionTurnsItsKeyOff() throws IOException {
    Path file = write(".csv", "source,target,weight\na,b,5\n");

    JsonNode network = run("load", file, "--json", "--no-header", "--no-weighted").json();

    assertThat(network.get("nodeCount").asInt()).isEqualTo(4);
    assertThat(network.get("totalWeight").asDouble()).isEqualTo(2);
  }

  @Test
  void aNodeTableBesideTheFileIsUsedUnlessRefused() throws IOException {
    Path file = write(".csv", "source,target\na,b\n");
    Path table = write(".nodes.csv", "id,name\na,Aba\nb,Bo\n");
    String names = "MATCH (n:SpreadNode {network: $name}) RETURN count(n.name) AS named";

    assertThat(run("load", file).succeeded().err()).contains("Using the node table " + table);
    run("load", file, "--no-node-table", "--name", name + "-bare").succeeded();

    assertThat(TestDatabase.row(names, Map.of("name", name)).get(0).asInt()).isEqualTo(2);
    assertThat(TestDatabase.row(names, Map.of("name", name + "-bare")).get(0).asInt()).isZero();
  }

  @Test
  void onlyAChangedFileNeedsReplace() throws IOException {
    Path file = write(".txt", "a b\n");
    assertThat(run("load", file).succeeded().out()).contains("2 places, 1 link,");
    assertThat(run("load", file).succeeded().err()).contains("unchanged");

    write(".txt", "a b\nb c\n");

    assertThat(run("load", file).refusal(1)).contains(name, "--replace");
    assertThat(run("load", file, "--replace").succeeded().out()).contains("3 places, 2 links,");
  }

  @Test
  void aFaultyFileIsRefusedWithItsLineAndStoresNothing() throws IOException {
    Path file = write(".csv", "source,target,weight\na,b,1\nb,c,-2\n");

    assertThat(run("load", file).refusal(1)).containsIgnoringCase("line 3").contains("-2");
    assertThat(run("load", file, "--merge", "most").refusal(2)).contains("--merge", "sum");
    assertThat(TestDatabase.rows("MATCH (n {name: $name}) RETURN n", Map.of("name", name)))
        .isEmpty();
  }

  @Test
  void aNetworkAndAQueryCanBePipedIn() {
    pipe("a b\nb c\n", "load", "-", "--name", name).succeeded();

    JsonNode rows =
        pipe("CALL spread.network.get($n);", "cypher", "-", "--json", "-P", "n=" + name).json();

    assertThat(rows.at("/0/linkCount").asInt()).isEqualTo(2);
  }

  @Test
  void rowsComeAsATableAsCsvOrAsJson() {
    String query = "UNWIND [1, 20] AS n RETURN n, $text AS text, $list AS list";
    Object[] call = {"cypher", query, "-P", "text=a,\"b\"", "-P", "list=[1,2]"};

    assertThat(run(call).succeeded().out().lines())
        .containsExactly(
            " n  text   list", "--  -----  -----", " 1  a,\"b\"  [1,2]", "20  a,\"b\"  [1,2]");
    assertThat(run(Cli.with(call, "--format", "csv")).succeeded().out().lines())
        .startsWith("n,text,list", "1,\"a,\"\"b\"\"\",\"[1,2]\"");
    assertThat(run(Cli.with(call, "--json")).json().at("/1/list/1").asInt()).isEqualTo(2);
    assertThat(run("cypher", "UNWIND [] AS n RETURN n", "--json").json()).isEmpty();
  }

  @Test
  void aScriptStopsAtItsFirstFailureAndSaysWhere() throws IOException {
    Path script = write(".cypher", "RETURN 'first' AS a;\nRETURN nothing;\nRETURN 'third' AS a;");

    Cli.Outcome outcome = run("cypher", "--file", script);

    assertThat(outcome.refusal(1)).contains("Statement 2 of 3", "`nothing` not defined");
    assertThat(outcome.out()).contains("first").doesNotContain("third");
  }

  @Test
  void readOnlyRefusesToWrite() {
    assertThat(run("cypher", "--read-only", "CREATE (:Unwanted)").refusal(1))
        .containsIgnoringCase("read access mode");
  }

  @Test
  void aServerOnThisMachineIsReachedWithThePasswordOfTheHomeFolder() throws IOException {
    Files.writeString(folder.resolve("password"), PASSWORD + "\n");
    Object[] call = {"cypher", "RETURN 7", "--uri", TestDatabase.boltUri(), "--home", folder};

    assertThat(new Cli(Map.of(), "", 0, call).finish().succeeded().out()).contains("7");
  }

  @Test
  void aWrongPasswordAndAnAbsentServerAreToldApart() throws IOException {
    URI absent;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      absent = URI.create("bolt://127.0.0.1:" + socket.getLocalPort());
    }

    assertThat(Cli.start(absent, PASSWORD, "cypher", "RETURN 1").finish().refusal(1))
        .contains(absent + " cannot be reached");
    assertThat(
            Cli.start(TestDatabase.boltUri(), "mistyped", "cypher", "RETURN 1").finish().refusal(1))
        .contains("refused the user neo4j", "FASTSPREAD_PASSWORD")
        .doesNotContain("mistyped");
  }

  @Test
  void ctrlCEndsTheTransactionOnTheServer() throws Exception {
    String endless =
        "UNWIND range(1, 1000000) AS a UNWIND range(a, 1000000) AS b RETURN sum(b % a)";
    String running = "SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery = $query RETURN 1";
    Cli cli = Cli.start(TestDatabase.boltUri(), PASSWORD, "cypher", endless);
    Cli.await(() -> !TestDatabase.rows(running, Map.of("query", endless)).isEmpty());

    assertThat(cli.interrupt().err().lines()).containsExactly("Stopping ...");
    Cli.await(() -> TestDatabase.rows(running, Map.of("query", endless)).isEmpty());
  }
}
