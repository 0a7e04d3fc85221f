package org.fastspread.plugin.procedures.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.count;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;
import static org.fastspread.testing.TestDatabase.unique;

import java.util.List;
import java.util.Map;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

class DefinedNetworkTest {
  private static final String VILLAGE = "`Vil``lage) DELETE n //`";
  private static final String DEFINE =
      """
      CALL spread.network.define($n, {nodeLabel: 'Vil`lage) DELETE n //', relationshipType: 'BY ROAD',
        relationshipWeightProperty: 'trips/day', idProperty: 'code'})""";
  private static final String GRAPH =
      "MATCH (a:%s) RETURN a.code, properties(a), [(a)-[r]-(b) | [properties(r), b.code]] ORDER BY a.code"
          .formatted(VILLAGE);

  private final String name = unique("villages");
  private final Map<String, String> named = Map.of("n", name);

  @BeforeEach
  void makeVillages() {
    rows(
        """
        CREATE (c:V {code: 2}), (b:V {code: 1}), (a:V {code: 0, network: $n}), (m:Market),
               (a)-[:`BY ROAD` {`trips/day`: 1}]->(b), (c)-[:`BY ROAD`]->(b),
               (c)-[:`BY ROAD`]->(m), (a)-[:BY_AIR]->(c)"""
            .replace(":V ", ":" + VILLAGE + " "),
        named);
  }

  @AfterEach
  void removeVillages() {
    rows(
        "CALL spread.network.list() YIELD name WHERE name = $n"
            + " CALL spread.network.drop(name, {discardRuns: true}) YIELD kind RETURN kind",
        named);
    rows("MATCH (a:" + VILLAGE + "|Market) DETACH DELETE a");
  }

  @Test
  void itIsTheSameNetworkAsALoadedOneAndDropLeavesTheUsersGraphAsItWas() {
    List<Record> before = rows(GRAPH);
    Record defined = row(DEFINE, named);
    Record stored =
        row("CALL spread.network.get($n)", Map.of("n", generate("path", Map.of("n", 3))));
    assertThat(defined.get("fingerprint")).isEqualTo(stored.get("fingerprint"));
    assertThat(defined.get("warnings").toString()).contains("without a weight");
    rows(
        "CALL spread.simulate.write($n, {control: {type: 'constant', rate: 1, nodes: [0]}, perNode: true})",
        named);
    assertThat(count("MATCH (:SpreadRun)-[r]->(:" + VILLAGE + ") RETURN count(r)", name))
        .isEqualTo(4);
    assertThat(count("MATCH (x:SpreadNode {network: $n}) RETURN count(x)", name)).isZero();
    rows("CALL spread.network.drop($n, {discardRuns: true})", named);
    assertThat(rows(GRAPH)).isEqualTo(before);
  }

  @Test
  void itCanBeDefinedByTheTransactionThatMakesIt() {
    try (var session = TestDatabase.driver().session();
        var tx = session.beginTransaction()) {
      tx.run("CREATE (:" + VILLAGE + " {code: 'late'})").consume();
      assertThat(tx.run(DEFINE, Map.of("n", name)).single().get("nodeCount").asInt()).isEqualTo(4);
      tx.commit();
    }
    assertThat(row("CALL spread.network.get($n)", named).get("nodeCount").asInt()).isEqualTo(4);
  }

  @Test
  void aNodeThatGainsOrLosesTheLabelIsSeenByTheNextCall() {
    row(DEFINE, named);
    String nodes = "CALL spread.network.nodes($n) YIELD id RETURN count(*)";
    assertThat(count(nodes, name)).isEqualTo(3);
    rows("MATCH (m:Market) SET m:" + VILLAGE + ", m.code = 9");
    assertThat(count(nodes, name)).isEqualTo(4);
    rows("MATCH (m:Market) REMOVE m:" + VILLAGE);
    assertThat(count(nodes, name)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SET a.code = 1 | have '1' as their `code`
          REMOVE a.code | has no `code`
          SET r.`trips/day` = 'many' | between '0' and '1' has 'many'
          SET r.`trips/day` = -2 | between '0' and '1' has weight -2
          REMOVE r.`trips/day` | which no :BY ROAD relationship has
          """)
  void aFaultInTheGraphIsNamedAndNothingIsDefined(String edit, String message) {
    rows("MATCH (a:" + VILLAGE + " {code: 0})-[r:`BY ROAD`]->() " + edit);
    assertThat(failure(DEFINE, name)).hasMessageContaining(message);
    assertThat(count("MATCH (x:SpreadNetwork {name: $n}) RETURN count(x)", name)).isZero();
  }

  @Test
  void whatLeadsOutsideTheLabelIsCountedAndSeveralLabelsAndTypesTakeItIn() {
    rows(
        "MATCH (m:Market), (b:"
            + VILLAGE
            + " {code: 1}) SET m.code = 9 CREATE (m)-[:`BY ROAD`]->(b)");
    assertThat(row(DEFINE, named).get("doubts").get(0).asString())
        .contains("Left out 2 of 4 relationships", "'Market'");

    Record both =
        row(
            """
        CALL spread.network.define($n, {nodeLabel: ['Vil`lage) DELETE n //', 'Market'],
          relationshipType: ['BY ROAD', 'BY_AIR'], idProperty: 'code', replace: true})""",
            named);

    assertThat(both.get("linkCount").asInt()).isEqualTo(5);
    assertThat(both.get("doubts").asList()).isEmpty();
    String links = "CALL spread.network.links($n) YIELD weight RETURN count(*)";
    assertThat(count(links, name)).isEqualTo(5);
    rows("MATCH (m:Market), (a:" + VILLAGE + " {code: 0}) CREATE (m)-[:BY_AIR]->(a)");
    assertThat(count(links, name)).isEqualTo(6);
  }

  @Test
  void aMistypedLabelGetsASuggestion() {
    assertThat(
            failure(
                "CALL spread.network.define($n, {nodeLabel: 'market', relationshipType: 'BY_AIR'})",
                name))
        .hasMessageContaining("Did you mean 'Market'?");
  }
}
