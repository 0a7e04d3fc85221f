package org.fastspread.plugin.procedures.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class BoundsProceduresTest {
  private static final String CONSTANT = "control: {type: 'constant', rate: 1, nodes: [0]}";
  private static String ring;
  private static String blocks;

  /** Two weighted triangles joined by a light link, a separate pair, and a lone node. */
  private static String pieces;

  @BeforeAll
  static void makeNetworks() {
    ring = generate("ring", Map.of("n", 8));
    blocks = generate("twoBlocks", Map.of("n", 100, "c", 0.4, "p", 0.5, "L", 2, "randomSeed", 1));
    pieces = TestDatabase.unique("pieces");
    String file = "a b 2\nb c 3\na c 4\nc d 0.25\nd e 5\ne f 6\nd f 7\nx y 1.5\nz z 1\n";
    TestDatabase.row(
        "CALL spread.network.load($n, $bytes)",
        Map.of("n", pieces, "bytes", file.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<Record> call(String procedure, String network, String keys) {
    return TestDatabase.rows(
        "CALL spread." + procedure + "($n, {" + keys + "})", Map.of("n", network));
  }

  private static double boundary(String network, List<?> ids) {
    return TestDatabase.row("RETURN spread.boundary($n, $ids)", Map.of("n", network, "ids", ids))
        .get(0)
        .asDouble();
  }

  private static Map<String, Value> byName(Record row) {
    return row.get("bounds").asList(bound -> bound).stream()
        .collect(Collectors.toMap(bound -> bound.get("name").asString(), bound -> bound));
  }

  private static String query(String file) throws IOException {
    return Files.readString(Path.of("cypher", file)).replace("'towns'", "$n");
  }

  @Test
  void theBoundaryCountsEachCrossingLinkOnce() {
    assertThat(boundary(pieces, List.of("a", "b", "c", "a"))).isEqualTo(0.25);
    assertThat(boundary(pieces, List.of("c", "x"))).isEqualTo(8.75);
    assertThat(boundary(pieces, List.of())).isZero();
    assertThat(boundary(ring, List.of(0, "1", 4))).isEqualTo(4);
    Record scaled =
        TestDatabase.row("RETURN spread.boundary($n, [0], {alpha: 1})", Map.of("n", ring));
    assertThat(scaled.get(0).asDouble()).isEqualTo(1);
  }

  @Test
  void thePlainCypherBoundaryAgreesWithTheFunction() throws IOException {
    String query = query("boundary-of-a-set.cypher").replaceFirst("\\['kigali'.*]", "\\$ids");
    for (List<String> ids :
        List.of(List.of("a"), List.of("c", "d", "y"), List.of("x", "y"), List.<String>of())) {
      Record plain = TestDatabase.row(query, Map.of("n", pieces, "ids", ids));
      assertThat(plain.get("boundary").asDouble()).isEqualTo(boundary(pieces, ids));
    }
  }

  @Test
  void theCommunityQueryAgreesWithTheFunctionAndLeavesNoProjection() throws IOException {
    List<Record> rows =
        TestDatabase.rows(query("community-conductance.cypher"), Map.of("n", pieces));
    assertThat(rows).extracting(row -> row.get("size").asInt()).containsExactly(2, 1, 3, 3);
    for (Record row : rows) {
      assertThat(row.get("boundary").asDouble())
          .isEqualTo(boundary(pieces, row.get("ids").asList()));
    }
    // The strengths of the triangles sum to 18.25 and 36.25, and those of the pair to 3.
    assertThat(rows)
        .extracting(row -> row.get("conductance").asDouble())
        .containsExactly(0.0, 0.0, 0.25 / 21.25, 0.25 / 18.25);
    assertThat(TestDatabase.rows("CALL gds.graph.list() YIELD graphName RETURN graphName"))
        .noneMatch(row -> row.get(0).asString().startsWith("conductance-"));
  }

  @Test
  void aSmallProfileIsExactForEverySize() {
    List<Record> rows = call("profile.stream", ring, "");
    assertThat(rows)
        .extracting(row -> row.get("size").asInt())
        .containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(rows)
        .extracting(row -> row.get("etaHigh").asDouble())
        .containsExactly(2.0, 4.0, 6.0, 8.0, 6.0, 4.0, 2.0);
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.get("phiLow").asDouble()).isEqualTo(2);
              assertThat(row.get("phiHighSource").asString()).isEqualTo("exact");
              assertThat(row.get("phiNodes").isNull()).isTrue();
            });
  }

  @Test
  void aLargerProfileUsesTheCommunitiesAndNamesItsCuts() {
    List<Record> rows = call("profile.stream", blocks, "sizes: [40, 20, 99], witnesses: true");
    assertThat(rows).extracting(row -> row.get("size").asInt()).containsExactly(40, 20, 99);
    assertThat(rows.get(0).get("phiLow").asDouble()).isEqualTo(2);
    assertThat(rows.get(1).get("phiLowSource").asString()).isEqualTo("communities");
    for (Record row : rows) {
      assertThat(row.get("phiNodes").size()).isEqualTo(row.get("size").asInt());
      assertThat(boundary(blocks, row.get("phiNodes").asList()))
          .isEqualTo(row.get("phiHigh").asDouble());
      assertThat(boundary(blocks, row.get("etaNodes").asList()))
          .isEqualTo(row.get("etaLow").asDouble());
    }
    assertThat(call("profile.stream", blocks, "points: 20")).hasSizeBetween(10, 22);
    assertThat(
            call("profile.stream", blocks, "sizes: [20], effort: 0")
                .get(0)
                .get("phiLow")
                .asDouble())
        .isLessThan(rows.get(1).get("phiLow").asDouble());
  }

  @Test
  void theBoundsTakeTheConfigurationOfAnotherCallAndEncloseItsAnswer() {
    Record exact =
        call("exact", ring, "control: {type: 'feedback', threshold: 3}, beta: 0.7").get(0);
    Record row =
        TestDatabase.row(
            "CALL spread.bounds($n, $keys)", Map.of("n", ring, "keys", exact.get("configuration")));
    assertThat(exact.get("meanTime").asDouble())
        .isBetween(row.get("timeLower").asDouble(), row.get("timeUpper").asDouble());
    assertThat(exact.get("meanCost").asDouble())
        .isBetween(row.get("costLower").asDouble(), row.get("costUpper").asDouble());
    Map<String, Value> named = byName(row);
    assertThat(named.get("chainUpper").get("best").asBoolean()).isTrue();
    assertThat(named.get("chainUpper").get("value")).isEqualTo(row.get("timeUpper"));
    assertThat(named.get("cutLower").get("value").isNull()).isTrue();
    assertThat(named.get("cutLower").get("reason").asString()).contains("may act on all");
    assertThat(named.get("timePerLevel").get("quantity").asString()).isEqualTo("levelTime");
  }

  @Test
  void theFunctionOfTheoremOneIsANumberOrAList() {
    Record flat = call("bounds", ring, CONSTANT + ", f: 0.5, perLevel: true").get(0);
    assertThat(byName(flat).get("generalUpper").get("value").asDouble())
        .isCloseTo((0.8 + 7) / (0.6 * 0.5), withinPercentage(1e-4));
    assertThat(flat.get("levelTimes").size()).isEqualTo(8);
    Record listed = call("bounds", ring, CONSTANT + ", f: [1, 2, 2, 2, 9, 2, 2, 2]").get(0);
    assertThat(byName(listed).get("generalUpper").get("reason").asString()).contains("f(4)");
    assertThat(listed.get("timeUpper")).isEqualTo(flat.get("timeUpper"));
  }

  @Test
  void whereNoBoundAppliesTheColumnsAreNullAndTheReasonIsGiven() {
    String atA = "control: {type: 'constant', rate: 1, nodes: ['a']}";
    Map.of(
            "0.5", call("bounds", ring, CONSTANT + ", beta: 0.4"),
            "all-original", call("bounds", ring, CONSTANT + ", initial: [3]"),
            "disconnected", call("bounds", pieces, atA))
        .forEach(
            (why, rows) -> {
              for (String column : List.of("timeLower", "timeUpper", "costLower", "costUpper")) {
                assertThat(rows.get(0).get(column).isNull()).isTrue();
              }
              assertThat(byName(rows.get(0)).values())
                  .allMatch(bound -> bound.get("reason").asString().contains(why));
            });
    Record largest = call("bounds", pieces, atA + ", component: 'largest'").get(0);
    assertThat(largest.get("timeLower").asDouble()).isGreaterThan(1 / (0.8 * 0.25));
  }

  @Test
  void theDiagnosisNamesTheClassAndTheBottleneck() {
    Record row =
        TestDatabase.row(
            "CALL spread.diagnose($n, {beta: 1, maxListed: 5})"
                + " YIELD class, advice, evidence, bottlenecks RETURN *",
            Map.of("n", blocks));
    assertThat(row.get("class").asString()).isEqualTo("feedback");
    assertThat(row.get("advice").asString()).contains("40 places behind 2 links");
    assertThat(row.get("evidence").get("communityCount").asInt()).isEqualTo(2);
    Value worst = row.get("bottlenecks").get(0);
    assertThat(worst.get("size").asInt()).isEqualTo(40);
    assertThat(worst.get("nodes").asList()).containsExactly("0", "1", "2", "3", "4");
    assertThat(worst.get("delay").asDouble()).isEqualTo(0.5);
    assertThat(worst.get("links").asList(link -> Integer.parseInt(link.get("target").asString())))
        .hasSize(2)
        .allMatch(outside -> outside >= 40);
    assertThat(call("diagnose", pieces, "").get(0).get("bottlenecks").get(0).get("delay").isNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "RETURN spread.boundary($n, [0, 99])|ids|'99'",
        "RETURN spread.boundary($n, [0.5])|ids[0]|a node id",
        "RETURN spread.boundary($n, null)|ids|missing",
        "CALL spread.profile.stream($n, {sizes: [8]})|sizes[0]|from 1 to 7",
        "CALL spread.profile.stream($n, {sizes: [1], points: 9})|points|together",
        "CALL spread.profile.stream($n, {witness: true})|witness|`witnesses`",
        "CALL spread.bounds($n)|control|missing",
        "CALL spread.bounds($n, {control: {type: 'none'}, f: [1, 2]})|f|must have 8",
        "CALL spread.bounds($n, {control: {type: 'none'}, f: 0})|f|above 0",
        "CALL spread.diagnose($n, {effort: -1})|effort|[0, 100]"
      })
  void badInputNamesTheKeyAndTheFix(String query, String key, String hint) {
    DatabaseException failure = failure(query, ring);
    assertThat(failure.kind()).isEqualTo(DatabaseException.Kind.INVALID);
    assertThat(failure.getMessage()).startsWith("`" + key + "`").contains(hint);
  }
}
