package org.fastspread.plugin.procedures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.testing.Calls.await;
import static org.fastspread.testing.Calls.count;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class SimulateProceduresTest {
  private static final String FEEDBACK = "control: {type: 'feedback', threshold: 2.5}";
  private static String ring;

  @BeforeAll
  static void makeRing() {
    ring = generate("ring", Map.of("n", 9));
  }

  private static List<Record> call(String procedure, String keys) {
    return TestDatabase.rows(
        "CALL spread." + procedure + "($n, {" + keys + "})", Map.of("n", ring));
  }

  /** Each comparison allows 4.5 standard errors: a false alarm once in 150,000. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "control: {type: 'constant', rates: {`0`: 0.3, `8`: 0.2}}, beta: 1",
        "control: {type: 'constant', rate: 2, nodes: [0, '4']}, initial: [2], coverage: 0.7",
        "control: {type: 'feedback', threshold: 2, target: 'first'}, alpha: 1",
        "control: {type: 'feedback', thresholds: [{from: 0, threshold: 5}, {from: 0.5, threshold: 0}]}",
        "control: {type: 'targeted', rate: 0.4, nodes: [1, 5]}, beta: 0.6"
      })
  void theSimulationAgreesWithTheExactChain(String keys) {
    Record exact = call("exact", keys).get(0);
    Record stats = call("simulate.stats", keys + ", replicates: 4000, randomSeed: 1").get(0);
    assertThat(stats.get("meanTime").asDouble())
        .isCloseTo(
            exact.get("meanTime").asDouble(), within(4.5 * stats.get("timeError").asDouble()));
    assertThat(stats.get("meanCost").asDouble())
        .isCloseTo(
            exact.get("meanCost").asDouble(), within(4.5 * stats.get("costError").asDouble()));
  }

  @Test
  void alphaGivesThePapersWeights() {
    Record exact = call("exact", "alpha: 1, control: {type: 'constant', rates: {`0`: 1}}").get(0);
    assertThat(exact.get("meanTime").asDouble()).isCloseTo(13.70751, within(1e-5));
  }

  @Test
  void theEchoedConfigurationIsCompleteAndRepeatsTheRun() {
    Record first = call("simulate.stats", FEEDBACK).get(0);
    Value echo = first.get("configuration");
    assertThat(echo.get("beta").asDouble()).isEqualTo(0.8);
    assertThat(echo.get("replicates").asLong()).isEqualTo(200);
    assertThat(echo.get("control").get("target").asString()).isEqualTo("random");
    assertThat(echo.get("randomSeed").asLong()).isBetween(0L, (1L << 53) - 1);
    Record again =
        TestDatabase.row("CALL spread.simulate.stats($n, $keys)", Map.of("n", ring, "keys", echo));
    assertThat(again.get("meanTime")).isEqualTo(first.get("meanTime"));
  }

  @Test
  void aReplicateDependsOnSeedAndIndexAlone() {
    String keys = FEEDBACK + ", randomSeed: 7, ";
    List<Record> all = call("simulate.stream", keys + "replicates: 30, concurrency: 1");
    assertThat(call("simulate.stream", keys + "firstReplicate: 20, replicates: 10, concurrency: 3"))
        .isEqualTo(all.subList(20, 30));
    List<Record> trace = call("simulate.trace", keys + "replicate: 23");
    assertThat(trace).hasSize(all.get(23).get("flips").asInt());
    assertThat(trace.get(trace.size() - 1).get("time")).isEqualTo(all.get(23).get("time"));
    assertThat(trace.get(0).get("cause").asString()).isEqualTo("control");
  }

  @Test
  void aStreamIsLazy() {
    assertThat(
            count(
                "CALL spread.simulate.stream($n, {replicates: 100000000, "
                    + FEEDBACK
                    + "}) YIELD time WITH time LIMIT 3 RETURN count(*)",
                ring))
        .isEqualTo(3);
  }

  @Test
  void timeStatisticsAreNullWhereNothingFixates() {
    Record stats =
        call(
                "simulate.stats",
                "maxTime: 2, control: {type: 'schedule', steps: [{from: 5, rates: {`0`: 1}}]}")
            .get(0);
    assertThat(stats.get("fixationRate").asDouble()).isZero();
    assertThat(stats.get("meanTime").isNull()).isTrue();
    assertThat(stats.get("timeQuantiles").isNull()).isTrue();
    assertThat(stats.get("meanCost").asDouble()).isZero();
  }

  @Test
  void aWrittenRunPointsAtItsNetworkAndNodes() {
    String keys =
        "control: {type: 'constant', rate: 1, nodes: [0, 4]}, randomSeed: 3, perNode: true";
    Record written = call("simulate.write", keys).get(0);
    Record stored =
        TestDatabase.row(
            """
            MATCH (run:SpreadRun {id: $id})-[:ON]->(network:SpreadNetwork)
            RETURN run.status AS status, run.meanTime AS meanTime, network.name AS name,
                   [(run)-[c:CONTROLS]->(n) | n.id + ':' + c.rate] AS controls,
                   COUNT { (run)-[r:REACHED]->() WHERE r.meanArrival > 0 } AS reached""",
            Map.of("id", written.get("runId")));
    assertThat(stored.get("status").asString()).isEqualTo("done");
    assertThat(stored.get("name").asString()).isEqualTo(ring);
    assertThat(stored.get("controls").asList()).containsExactlyInAnyOrder("0:0.5", "4:0.5");
    assertThat(stored.get("reached").asInt()).isEqualTo(9);
    Record stats = call("simulate.stats", keys).get(0);
    assertThat(stored.get("meanTime")).isEqualTo(stats.get("meanTime"));
    assertThat(stats.get("nodes").size()).isEqualTo(9);
  }

  @Test
  void theCurveRisesToOneAndTheEstimateGrowsWithTheReplicates() {
    List<Record> curve = call("simulate.curve", FEEDBACK + ", randomSeed: 1");
    assertThat(curve.get(0).get("mean").asDouble()).isZero();
    assertThat(curve.get(curve.size() - 1).get("p05").asDouble()).isEqualTo(1);
    Record few = call("simulate.estimate", FEEDBACK).get(0);
    Record many = call("simulate.estimate", FEEDBACK + ", replicates: 1000000").get(0);
    assertThat(many.get("bytesMin").asLong()).isGreaterThan(8_000_000);
    assertThat(few.get("bytesMin").asLong()).isLessThan(8_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | control | is missing
          beta: 1.5, control: {type: 'none'} | beta | is 1.5, but must be a number in (0, 1]
          replicates: 2.5, control: {type: 'none'} | replicates | whole number from 1 to
          control: {type: 'feedbak'} | control.type | Did you mean 'feedback'?
          control: {type: 'feedback', treshold: 1} | control.treshold | Did you mean `threshold`?
          control: {type: 'targeted', rate: -1} | control.rate | is -1
          control: {type: 'targeted', rate: 1.0/0} | control.rate | is Infinity
          control: {type: 'targeted', rate: 'fast'} | control.rate | is 'fast'
          control: {type: 'constant', rate: 1} | control.nodes | is missing
          control: {type: 'constant', rates: {x: 1}} | control.rates | node 'x', which is not in
          control: {type: 'schedule', steps: [{from: 2, rates: {}}, {from: 1, rates: {}}]} | control.steps[1].from | greater than
          initial: [1.5], control: {type: 'none'} | initial[0] | a string or an integer
          """)
  void aBadKeyIsNamedWithItsValue(String keys, String field, String message) {
    DatabaseException failure = failure("CALL spread.simulate.write($n, {" + keys + "})", ring);
    assertThat(failure.kind()).isEqualTo(DatabaseException.Kind.INVALID);
    assertThat(failure.getMessage()).startsWith("`" + field + "`").contains(message);
  }

  @Test
  void unknownKeysFailTogetherEachWithASuggestion() {
    assertThat(failure("CALL spread.simulate.stats($n, {contrl: 1, seed: 2})", ring))
        .hasMessageContainingAll("Did you mean `control`?", "Did you mean `randomSeed`?");
  }

  @Test
  void anUnknownNetworkGetsASuggestion() {
    DatabaseException failure = failure("CALL spread.simulate.stats($n)", ring + "x");
    assertThat(failure.kind()).isEqualTo(DatabaseException.Kind.NOT_FOUND);
    assertThat(failure).hasMessageContaining("Did you mean '" + ring + "'?");
  }

  @Test
  void aDisconnectedNetworkNeedsItsLargestComponent() {
    String split = generate("blocks", Map.of("sizes", List.of(3, 5), "p", 1, "L", 0));
    String query =
        "CALL spread.simulate.stats($n, {%s control: {type: 'constant', rate: 1, nodes: [%d]}})";
    assertThat(failure(query.formatted("", 4), split)).hasMessageContaining("component");
    assertThat(failure(query.formatted("component: 'largest',", 0), split))
        .hasMessageContaining("outside the largest component");
    Record largest =
        TestDatabase.row(query.formatted("component: 'largest',", 4), Map.of("n", split));
    assertThat(largest.get("fixationRate").asDouble()).isEqualTo(1);
  }

  @Test
  void terminatingTheTransactionStopsAnEndlessReplicate() {
    String large = generate("ring", Map.of("n", 500));
    var endless =
        CompletableFuture.supplyAsync(
            () ->
                TestDatabase.rows(
                    "CALL spread.simulate.write($n, {beta: 0.1, maxTime: 1e15, jobId: $n, "
                        + FEEDBACK
                        + "})",
                    Map.of("n", large)));
    await(
        "the simulation",
        () -> count("CALL spread.job.progress($n) YIELD phase RETURN count(*)", large) == 1);
    TestDatabase.rows(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery AS query, parameters AS given
        WHERE query STARTS WITH 'CALL spread.simulate.write' AND given.n = $n
        TERMINATE TRANSACTIONS id YIELD message RETURN message""",
        Map.of("n", large));
    assertThatThrownBy(() -> endless.get(60, TimeUnit.SECONDS)).hasMessageContaining("terminated");
    assertThat(count("CALL spread.job.progress($n) YIELD phase RETURN count(*)", large)).isZero();
    assertThat(count("CALL spread.run.count({network: $n})", large)).isZero();
  }
}
