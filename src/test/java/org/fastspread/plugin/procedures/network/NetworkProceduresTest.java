package org.fastspread.plugin.procedures.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.await;
import static org.fastspread.testing.Calls.count;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;
import static org.fastspread.testing.TestDatabase.unique;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.fastspread.app.client.DatabaseException.Kind;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

class NetworkProceduresTest {
  private static final String RUN =
      "CALL spread.simulate.write($n, {control: {type: 'feedback', threshold: 3}, perNode: true,"
          + " replicates: 5})";
  private static final String OWNED = "MATCH (x {network: $n}) RETURN count(x)";

  private static Record load(String name, String text) {
    return row(
        "CALL spread.network.load($n, $bytes)", Map.of("n", name, "bytes", text.getBytes(UTF_8)));
  }

  @Test
  void aLoadedNetworkStandsInTheGraphWithOneLinkPerPair() {
    String name = unique("we`ird' {name}");
    Record loaded = load(name, "source,target,weight\na,b,1\nb,a,3\nb,c,0.5\nd,d,1\n");
    assertThat(loaded.asMap())
        .containsAllEntriesOf(
            Map.of(
                "nodeCount", 4L,
                "linkCount", 2L,
                "componentCount", 2L,
                "largestComponentSize", 3L,
                "totalWeight", 2.5));
    assertThat(loaded.get("warnings").size()).isPositive();
    assertThat(
            rows(
                """
                MATCH (a:SpreadNode {network: $n})-[l:LINK]->(b)
                RETURN a.id + b.id + l.weight AS link ORDER BY link""",
                Map.of("n", name)))
        .extracting(link -> link.get(0).asString())
        .containsExactly("ab2.0", "bc0.5");
    assertThat(rows("CALL spread.network.list()")).contains(loaded);
  }

  @Test
  void aNodeIsFoundByTheSpellingThatItsFileHad() {
    String name = unique("accents");
    String decomposed = "Sa\u0303o";
    load(name, decomposed + ",b,2\nb,c,1\n");
    Record boundary = row("RETURN spread.boundary($n, [$id])", Map.of("n", name, "id", decomposed));
    assertThat(boundary.get(0).asDouble()).isEqualTo(2);
  }

  @Test
  void aHeaderThatNamesAColumnByAYearNeverPassesInSilence() {
    Record numbered = load(unique("year"), "node1,node2,2020\n1,2,12\n2,3,7\n1,3,3\n");
    assertThat(numbered.get("totalWeight").asDouble()).isEqualTo(22);
    Record named = load(unique("year"), "Village,Near,2020\nKiru,Soro,12\nSoro,Mbale,7\n");
    assertThat(named.get("warnings").toString()).contains("`header: true`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          complete | n: 6 | 6 | 15
          ring | n: 6 | 6 | 6
          path | n: 6 | 6 | 5
          barbell | n: 6 | 6 | 7
          grid | rows: 2, columns: 3 | 6 | 7
          twoBlocks | n: 10, p: 1, L: 2 | 10 | 23
          blocks | sizes: [3, 3, 3], p: 1, L: 1 | 9 | 12
          erdosRenyi | n: 5, p: 1 | 5 | 10
          wattsStrogatz | n: 12, k: 4, p: 0.3 | 12 | 24
          barabasiAlbert | n: 12, m: 2 | 12 | 20
          randomRegular | n: 12, k: 3 | 12 | 18
          """)
  void everyModelIsGenerated(String model, String keys, long nodes, long links) {
    Record made =
        row(
            "CALL spread.network.generate($n, $model, {weight: 0.5, " + keys + "})",
            Map.of("n", unique(model), "model", model));
    assertThat(made.asMap())
        .containsAllEntriesOf(
            Map.of("nodeCount", nodes, "linkCount", links, "totalWeight", links / 2.0));
  }

  @Test
  void aNetworkBeyondTheLimitsOrTheHeapIsRefusedAtOnce() {
    String query = "CALL spread.network.generate($n, 'complete', {n: %d})";
    assertThat(failure(query.formatted(1_000_000), "huge")).hasMessageContaining("The limits are");
    assertThat(failure(query.formatted(9_000), "huge")).hasMessageContaining("heap");
  }

  @Test
  void replacingOrDroppingSaysWhatWouldBeLost() {
    String name = generate("ring", Map.of("n", 5));
    rows(RUN, Map.of("n", name));
    String again = "CALL spread.network.generate($n, 'ring', {n: 7%s})";
    assertThat(failure(again.formatted(""), name)).hasMessageContaining("`replace: true`");
    assertThat(failure(again.formatted(", replace: true"), name))
        .hasMessageContainingAll("1 run", "`discardRuns: true`");
    assertThat(failure("CALL spread.network.drop($n)", name).kind()).isEqualTo(Kind.CONFLICT);

    rows(again.formatted(", replace: true, discardRuns: true"), Map.of("n", name));
    assertThat(count(OWNED, name)).isEqualTo(7);
    rows("CALL spread.network.drop($n)", Map.of("n", name));
    assertThat(count(OWNED, name)).isZero();
    assertThat(count("MATCH (d:SpreadRunDetail) WHERE NOT (d)--() RETURN count(d)", "")).isZero();
    assertThat(failure("CALL spread.network.drop($n)", name).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void aFailedReplaceLeavesTheOldNetworkAndItsRuns() throws IOException {
    String name = generate("ring", Map.of("n", 5));
    rows(RUN, Map.of("n", name));
    Files.writeString(TestDatabase.importDirectory().resolve("bad.csv"), "a,b,1\nb,c,2\nc,d,-1\n");
    assertThat(
            failure(
                "CALL spread.network.load($n, 'bad.csv', {replace: true, discardRuns: true})",
                name))
        .hasMessageContainingAll("bad.csv", "3");
    assertThat(count(OWNED, name)).isEqualTo(5 + 1);
  }

  @Test
  void ofTwoLoadsOneWinsAndATerminatedOneLeavesNothing() {
    String name = unique("contested");
    var first =
        CompletableFuture.runAsync(
            () -> rows("CALL spread.network.generate($n, 'ring', {n: 300000})", Map.of("n", name)));
    await(
        "a first batch",
        () -> count("MATCH (x:SpreadStaged {network: $n}) RETURN count(x)", name) > 0);
    assertThat(failure("CALL spread.network.generate($n, 'ring', {n: 5})", name))
        .hasMessageContaining("Another call");
    assertThat(count("MATCH (x:SpreadNode {network: $n}) RETURN count(x)", name)).isZero();

    rows(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery AS query
        WHERE query STARTS WITH 'CALL spread.network.generate'
        TERMINATE TRANSACTIONS id YIELD message RETURN message""");
    await("the end", first::isDone);
    assertThat(first).isCompletedExceptionally();
    assertThat(count(OWNED, name)).isZero();
    assertThat(failure("CALL spread.network.get($n)", name).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void aTransactionThatHasWrittenCannotDropInsteadOfHanging() {
    String name = generate("ring", Map.of("n", 5));
    assertThat(
            failure(
                RUN
                    + " YIELD runId CALL spread.network.drop($n, {discardRuns: true}) YIELD name RETURN name",
                name))
        .hasMessageContaining("Commit first");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need privileges")
  void aPathCannotLeaveTheImportDirectory(@TempDir Path outside) throws IOException {
    Path file = Files.writeString(outside.resolve("outside.txt"), "1 2\n");
    Path imports = TestDatabase.importDirectory();
    Files.createSymbolicLink(imports.resolve("shortcut.txt"), file);
    for (String path :
        List.of(file.toString(), imports.relativize(file).toString(), "shortcut.txt")) {
      assertThat(failure("CALL spread.network.load('outside', $n)", path))
          .hasMessageContaining("outside the import directory");
    }
    assertThat(failure("CALL spread.network.load('outside', $n)", "absent.txt"))
        .hasMessageContaining("There is no file 'absent.txt'");
    Files.copy(file, imports.resolve("inside.txt"));
    assertThat(
            count(
                "CALL spread.network.load($n, 'file:///inside.txt') YIELD linkCount RETURN linkCount",
                unique("inside")))
        .isEqualTo(1);
  }

  @Test
  void anExportHoldsAttributesAndARunsResults() {
    String name = unique("export");
    load(name, "id,lat,lon,network\n=a,0,0,x\nb,0,0.1,y\n");
    String runId = row(RUN, Map.of("n", name)).get("runId").asString();
    String csv =
        rows(
                "CALL spread.network.export($n, {format: 'csv', runId: $id})",
                Map.of("n", name, "id", runId))
            .stream()
            .map(line -> line.get("text").asString())
            .collect(Collectors.joining());
    assertThat(csv.lines().findFirst().orElseThrow())
        .contains("latitude", "attribute_network", "meanArrival");
    assertThat(csv.lines()).hasSize(3).noneMatch(line -> line.startsWith("="));
    assertThat(rows("CALL spread.network.links($n)", Map.of("n", name))).hasSize(1);
    assertThat(rows("CALL spread.network.nodes($n)", Map.of("n", name)))
        .extracting(node -> node.get("attributes").get("longitude").asDouble())
        .containsExactly(0.0, 0.1);
  }
}
