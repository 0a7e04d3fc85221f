package org.fastspread.plugin.procedures.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class StudyProceduresTest {
  private static final String PLAN =
      "{budget: 6, effort: 0.05, replicates: 50, randomSeed: 3, alpha: 2, concurrency: %d}";

  private static String grid;

  @BeforeAll
  static void generate() {
    grid = Calls.generate("grid", Map.of("rows", 4, "columns", 9));
  }

  private static List<Map<String, Object>> rows(String cypher) {
    return TestDatabase.rows(cypher, Map.of("n", grid)).stream().map(Record::asMap).toList();
  }

  private static List<List<Object>> essence(List<Map<String, Object>> rows) {
    return rows.stream()
        .map(
            row ->
                Stream.of(
                        "label",
                        "control",
                        "meanTime",
                        "meanCost",
                        "differenceInterval",
                        "advice",
                        "sites",
                        "value")
                    .map(row::get)
                    .toList())
        .toList();
  }

  private static double number(Map<String, Object> row, String column) {
    return ((Number) row.get(column)).doubleValue();
  }

  private static void assertRepeatable(List<Map<String, Object>> rows) {
    for (Map<String, Object> row : rows) {
      Record again =
          TestDatabase.row(
              "CALL spread.simulate.stats($n, $keys)",
              Map.of("n", grid, "keys", row.get("configuration")));
      assertThat(again.get("meanTime").asObject()).isEqualTo(row.get("meanTime"));
      assertThat(again.get("configuration").get("control").asMap()).isEqualTo(row.get("control"));
    }
  }

  @Test
  void aPlanRecommendsOnePolicyAndEveryRowCanBeSimulatedAgain() {
    List<Map<String, Object>> rows = rows("CALL spread.plan.stream($n, " + PLAN.formatted(1) + ")");

    assertThat(rows)
        .filteredOn(row -> row.get("recommended").equals(true))
        .containsExactly(rows.get(0));
    assertThat(rows).filteredOn(row -> row.get("role").equals("alternative")).hasSize(4);
    assertThat(number(rows.get(0), "meanCost")).isLessThanOrEqualTo(6);
    assertThat((String) rows.get(0).get("advice")).startsWith("For a budget of 6,");
    assertThat((List<?>) rows.get(0).get("sites")).isNotEmpty();
    assertRepeatable(rows);
    assertThat(essence(rows("CALL spread.plan.stream($n, " + PLAN.formatted(3) + ")")))
        .isEqualTo(essence(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plan    | {effort: 0.02, replicates: 20, randomSeed: 1, nodes: [0, 8, 20]}
          compare | {budget: 5, replicates: 20, randomSeed: 1}
          compare | {policies: [{type: 'constant', rate: 1, strategy: 'pageRank', count: 2}, {label: 'x', control: {type: 'none'}}], randomSeed: 1}
          sweep   | {control: {type: 'constant', rate: 1, nodes: [7, 30]}, parameter: 'count', values: [1, 2], randomSeed: 1}
          """)
  void aStudyIsTheSameStreamedWrittenAndQueued(String kind, String keys) {
    List<List<Object>> streamed =
        essence(rows("CALL spread." + kind + ".stream($n, " + keys + ")"));
    List<Map<String, Object>> written = rows("CALL spread." + kind + ".write($n, " + keys + ")");
    Object queued =
        rows("CALL spread.study.submit($n, '" + kind + "', " + keys + ")").get(0).get("id");
    TestDatabase.rows("CALL spread.job.execute($id)", Map.of("id", queued));

    assertThat(essence(written)).isEqualTo(streamed);
    assertThat(stored(written.get(0).get("studyId")).get(0).keySet())
        .isEqualTo(written.get(0).keySet());
    assertThat(essence(stored(written.get(0).get("studyId")))).isEqualTo(streamed);
    assertThat(essence(stored(queued))).isEqualTo(streamed);
  }

  private static List<Map<String, Object>> stored(Object id) {
    return TestDatabase.row("CALL spread.study.get($id)", Map.of("id", id))
        .get("rows")
        .asList(Value::asMap);
  }

  @Test
  void aRunningPlanShowsProgressAndCanBeCancelled() {
    Map<String, Object> job =
        Map.of("id", rows("CALL spread.study.submit($n, 'plan', {effort: 1000})").get(0).get("id"));
    CompletableFuture<Record> executing =
        CompletableFuture.supplyAsync(() -> TestDatabase.row("CALL spread.job.execute($id)", job));
    Calls.await(
        "progress",
        () -> TestDatabase.row("CALL spread.study.get($id)", job).get("progress").asDouble() > 0);

    TestDatabase.rows("CALL spread.study.cancel($id)", job);

    assertThat(executing.join().get("status").asString()).isEqualTo("cancelled");
    assertThat(stored(job.get("id"))).isEmpty();
  }

  @Test
  void aPolicyThatCanStallIsWarnedOfWhereverItIsSimulated() {
    String links = "a,b,w\n0,1,1\n1,2,1\n0,2,1\n2,3,1e-9\n3,4,1\n4,5,1\n3,5,1\n";
    Map<String, Object> values = Map.of("n", "weakly joined", "file", links.getBytes(UTF_8));
    TestDatabase.rows("CALL spread.network.load($n, $file, {weightColumn: 'w'})", values);
    String control =
        "{type: 'feedback', opening: [0, 1, 3, 4],"
            + " thresholds: [{from: 0, threshold: 1000}, {from: 0.6, threshold: 3}]}";
    String stalling =
        "{type: 'schedule', steps: [{from: 0, rates: {`0`: 99, `3`: 99, `4`: 99}}, {from: 0.1, rates: {`0`: 1}}]}";
    String keys = "beta: 0.99, replicates: 20, randomSeed: 1})";

    Record written =
        TestDatabase.row(
            "CALL spread.simulate.write($n, {control: " + stalling + ", " + keys, values);
    Record stats =
        TestDatabase.row(
            "CALL spread.simulate.stats($n, {control: " + stalling + ", " + keys, values);
    Record stored =
        TestDatabase.row("CALL spread.run.get($id)", Map.of("id", written.get("runId")));
    List<Record> compared =
        TestDatabase.rows(
            "CALL spread.compare.stream($n, {policies: [%s, %s], %s"
                .formatted(stalling, control, keys),
            values);

    assertThat(List.of(written, stats, stored, compared.get(0)))
        .allSatisfy(row -> assertThat(row.get("warnings").get(0).asString()).contains("can stall"));
    assertThat(compared.get(0).get("note").asString()).contains("can stall");
    assertThat(compared.get(1).get("warnings").asList()).isEmpty();
  }

  @Test
  void otherRowsMayHaveFewerReplicatesAndCanStillBeRepeated() {
    String plan =
        "CALL spread.plan.stream($n, {budget: 6, effort: 0.01, speed: 3, randomSeed: 1, replicates: 30%s})";
    List<Map<String, Object>> rows = rows(plan.formatted(", otherReplicates: 10"));

    assertThat(rows.get(0)).containsEntry("replicates", 30L);
    assertThat(rows.get(rows.size() - 1)).containsEntry("replicates", 10L);
    assertRepeatable(rows);
    assertThat(rows(plan.formatted(""))).allMatch(row -> row.get("replicates").equals(30L));
  }

  /** The tolerance is over five standard errors of each cost. */
  @Test
  void aBudgetTunesEveryKindOfPolicyToTheSameCost() {
    List<Map<String, Object>> rows =
        rows(
            """
            CALL spread.compare.stream($n, {budget: 7, replicates: 1000, randomSeed: 1, policies: [
              {type: 'constant', rates: {`0`: 300, `35`: 100}},
              {type: 'schedule', steps: [{from: 0, rates: {`0`: 1}}, {from: 2, rates: {`9`: 0.1}}]},
              {type: 'targeted', rate: 1e-4, target: 'lastReached'},
              {label: 'staged', control: {type: 'feedback', target: 'lookahead',
                thresholds: [{from: 0, threshold: 2}, {from: 0.5, threshold: 1}]}}]})""");

    assertThat(rows)
        .allSatisfy(row -> assertThat(number(row, "meanCost")).isCloseTo(7, withinPercentage(12)));
    assertThat(rows)
        .filteredOn(row -> row.get("best").equals(true))
        .extracting(row -> row.get("label"))
        .containsExactly("staged");
    assertThat(number(rows.get(0), "difference"))
        .isEqualTo(number(rows.get(0), "meanTime") - number(rows.get(3), "meanTime"));
    assertRepeatable(rows);
  }

  @Test
  void aSweepMarksTheFrontier() {
    List<Map<String, Object>> thresholds =
        rows(
            "CALL spread.sweep.stream($n, {control: {type: 'feedback'}, parameter: 'threshold', values: [4, 12, 40], randomSeed: 1})");
    List<Map<String, Object>> betas =
        rows(
            "CALL spread.sweep.stream($n, {control: {type: 'targeted', rate: 1}, parameter: 'beta', values: [0.6, 1], randomSeed: 1})");

    assertThat(thresholds).extracting(row -> row.get("frontier")).containsExactly(true, true, true);
    assertThat(betas).extracting(row -> row.get("frontier")).containsExactly(false, true);
    assertRepeatable(betas);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plan    | {budget: 0.5}                | The least that would do is 1.34.
          plan    | {budget: 5, deadline: 5}     | `deadline` does not go with `budget`
          plan    | {beta: 0.5}                  | `beta` is 0.5
          plan    | {maxTime: 5}                 | `maxTime` does not go with a plan
          plan    | {nodes: ['nowhere']}         | `nodes` names node 'nowhere'
          plan    | {initial: [0], coverage: 0.01} | nothing to plan
          compare | {policies: []}               | `policies` holds 0 policies
          compare | {policies: [{type: 'feedback', threshold: 1, target: 'lookahed'}]} | Did you mean
          compare | {policies: [{label: 'a', control: {type: 'constant', rate: 1, strategy: 'strength', count: 99}}]} | `policies[0].control.count` is 99
          sweep   | {control: {type: 'feedback'}, parameter: 'rate', values: [1]} | `parameter` is 'rate', which needs
          sweep   | {control: {type: 'feedback', threshold: 1}, parameter: 'beta', values: [0.3]} | `beta` is 0.3
          """)
  void badInputIsRefusedBeforeAStudyIsQueued(String kind, String keys, String message) {
    assertThat(Calls.failure("CALL spread.study.submit($n, '" + kind + "', " + keys + ")", grid))
        .hasMessageContaining(message);
  }
}
