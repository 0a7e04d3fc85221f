package org.fastspread.plugin.procedures.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class TargetProceduresTest {
  /** Two cliques, 0 to 5 and 6 to 11, joined by the link from 5 to 6. */
  private static String barbell;

  @BeforeAll
  static void generate() {
    barbell = Calls.generate("barbell", Map.of("n", 12));
  }

  private static List<Record> rows(String cypher) {
    return TestDatabase.rows(cypher, Map.of("n", barbell));
  }

  private static List<String> targets(Map<String, ?> keys) {
    return TestDatabase.rows(
            "CALL spread.targets.stream($n, $keys)", Map.of("n", barbell, "keys", keys))
        .stream()
        .map(row -> row.get("id").asString())
        .toList();
  }

  @Test
  void theCliquesAreTheCommunitiesInEveryMode() {
    assertThat(rows("CALL spread.communities.stream($n)"))
        .hasSize(12)
        .allMatch(
            row ->
                row.get("communityId").asInt() == Integer.parseInt(row.get("id").asString()) / 6);
    assertThat(rows("CALL spread.communities.links($n)"))
        .extracting(row -> List.copyOf(row.asMap().values()).toString())
        .containsExactly("[0, 0, 15.0, 6, 6]", "[0, 1, 1.0, 6, 6]", "[1, 1, 15.0, 6, 6]");
    assertThat(rows("CALL spread.communities.write($n)").get(0).get("modularity").asDouble())
        .isCloseTo(30.0 / 31 - 0.5, within(1e-12));
    assertThat(
            Calls.count(
                "MATCH (v:SpreadNode {network: $n, communityId: 1}) RETURN count(v)", barbell))
        .isEqualTo(6);
  }

  @Test
  void writingCommunitiesSparesIdsAndTheUsersOwnProperties() {
    String name = TestDatabase.unique("own");
    TestDatabase.rows(
        "CREATE (:PlanningVillage {key: 'a', communityId: 'mine'})-[:ROAD]->(:PlanningVillage {key: 'b'})");
    TestDatabase.rows(
        "CALL spread.network.define($n, {nodeLabel: 'PlanningVillage', relationshipType: 'ROAD', idProperty: 'key'})",
        Map.of("n", name));

    assertThat(Calls.failure("CALL spread.communities.write($n)", name))
        .hasMessageContaining("already has a property");
    assertThat(Calls.failure("CALL spread.communities.write($n, {writeProperty: 'key'})", name))
        .hasMessageStartingWith("`writeProperty`");
    assertThat(Calls.failure("CALL spread.communities.write($n, {writeProperty: 'id'})", barbell))
        .hasMessageStartingWith("`writeProperty`");
    assertThat(
            Calls.count(
                "CALL spread.communities.write($n, {writeProperty: 'group'}) YIELD nodePropertiesWritten RETURN *",
                name))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strength",
        "pageRank",
        "eigenvector",
        "betweenness",
        "community",
        "bridge",
        "celf",
        "random",
        "greedy",
        "farApart"
      })
  void aStrategyRepeatsKeepsToTheReachableNodesAndServesAsATargetRule(String strategy) {
    List<String> reachable = List.of("1", "5", "8", "9");
    Map<String, ?> keys = Map.of("strategy", strategy, "count", 3, "nodes", reachable);
    List<String> picked = targets(keys);
    assertThat(picked)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSubsetOf(reachable)
        .isEqualTo(targets(keys));

    Map<String, Object> control =
        new HashMap<>(
            Map.of("type", "targeted", "rate", 1, "target", strategy, "nodes", reachable));
    if (Set.of("celf", "greedy", "farApart").contains(strategy)) {
      control.put("count", 3);
    }
    Record first =
        TestDatabase.row(
            "CALL spread.simulate.trace($n, {control: $control}) YIELD id RETURN id LIMIT 1",
            Map.of("n", barbell, "control", control));
    assertThat(first.get("id").asString())
        .isIn(strategy.equals("random") ? reachable : picked.subList(0, 1));
  }

  @Test
  void theStrategiesSeeTheBridgeAndTheTwoSides() {
    for (String strategy :
        List.of("strength", "pageRank", "eigenvector", "betweenness", "community")) {
      assertThat(targets(Map.of("strategy", strategy, "count", 2)))
          .as(strategy)
          .containsExactlyInAnyOrder("5", "6");
    }
    assertThat(targets(Map.of("strategy", "bridge", "count", 1))).isSubsetOf("5", "6");
    for (String strategy : List.of("greedy", "farApart")) {
      assertThat(targets(Map.of("strategy", strategy, "count", 2)))
          .as(strategy)
          .extracting(id -> Integer.parseInt(id) / 6)
          .containsExactlyInAnyOrder(0, 1);
    }
    assertThat(targets(Map.of("strategy", "random", "randomSeed", 1)))
        .isNotEqualTo(targets(Map.of("strategy", "random", "randomSeed", 2)));
  }

  @Test
  void aPropertyRanksNodesAndThoseWithoutItComeLast() {
    rows(
        "MATCH (v:SpreadNode {network: $n}) WHERE v.id IN ['2', '9'] SET v.need = -toInteger(v.id), v.word = 'x'");

    assertThat(targets(Map.of("property", "need", "count", 3))).containsExactly("2", "9", "5");
    assertThat(
            rows("CALL spread.simulate.trace($n, {control: {type: 'feedback', threshold: 1, property: 'need'}})")
                .get(0)
                .get("id")
                .asString())
        .isEqualTo("2");
    assertThat(Calls.failure("CALL spread.targets.stream($n, {property: 'word'})", barbell))
        .hasMessageContaining("not a number on node '2'");
    assertThat(Calls.failure("CALL spread.targets.stream($n, {property: 'nede'})", barbell))
        .hasMessageContaining("no node has");
  }
}
