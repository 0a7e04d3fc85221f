package org.fastspread.plugin.procedures.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.await;
import static org.fastspread.testing.Calls.count;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fastspread.app.client.DatabaseException.Kind;
import org.fastspread.plugin.store.Schema;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class RunProceduresTest {
  private static final String KEYS = "control: {type: 'feedback', threshold: 2.5}, replicates: 20";

  private final String ring = generate("ring", Map.of("n", 60));
  private final Map<String, Object> named = Map.of("n", ring);

  private String write(String more) {
    return row("CALL spread.simulate.write($n, {" + KEYS + more + "})", named)
        .get("runId")
        .asString();
  }

  private static List<Record> of(String procedure, String id) {
    return rows("CALL spread." + procedure + "($id)", Map.of("id", id));
  }

  @Test
  void aStoredRunReadsBackAsTheSimulationGaveIt() {
    String id = write(", firstReplicate: 5");
    Record run = of("run.get", id).get(0);
    Map<String, Object> again = Map.of("n", ring, "keys", run.get("configuration"));
    Record stats = row("CALL spread.simulate.stats($n, $keys)", again);
    for (String column : stats.keys()) {
      if (!column.equals("computeMillis") && !column.equals("nodes")) {
        assertThat(run.get(column)).as(column).isEqualTo(stats.get(column));
      }
    }
    assertThat(of("run.replicates", id))
        .isEqualTo(rows("CALL spread.simulate.stream($n, $keys)", again));
    assertThat(of("run.curve", id)).isEqualTo(rows("CALL spread.simulate.curve($n, $keys)", again));
    assertThat(of("run.trace", id)).isEqualTo(rows("CALL spread.simulate.trace($n, $keys)", again));
  }

  @Test
  void resultsPerNodeAreTheSameStoredOrReplayed() {
    assertThat(of("run.nodes", write(", randomSeed: 4")))
        .hasSize(60)
        .isEqualTo(of("run.nodes", write(", randomSeed: 4, perNode: true")));
  }

  @Test
  void aRunKnowsThatItsNetworkHasChangedAndKeepsWhatItStored() {
    String id = write("");
    assertThat(of("run.get", id).get(0).get("networkChanged").asBoolean()).isFalse();
    rows("MATCH (:SpreadNode {network: $n, id: '3'})-[l:LINK]->() SET l.weight = 2", named);
    assertThat(of("run.get", id).get(0).get("networkChanged").asBoolean()).isTrue();
    assertThat(of("run.replicates", id)).hasSize(20);
    assertThat(failure("CALL spread.run.trace($n)", id)).hasMessageContaining("has changed since");
  }

  @Test
  void runsAreListedNewestFirstInPagesAndCanBeDropped() {
    List<String> ids = List.of(write(""), write(""), write(", perNode: true"));
    assertThat(rows("CALL spread.run.list({network: $n, offset: 1, limit: 5})", named))
        .extracting(run -> run.get("id").asString())
        .containsExactly(ids.get(1), ids.get(0));
    of("run.drop", ids.get(2));
    assertThat(count("CALL spread.run.count({network: $n, status: 'done'})", ring)).isEqualTo(2);
    assertThat(failure("CALL spread.run.get($n)", ids.get(2)).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void anIdempotencyKeyGivesTheSameRunForTheSameRequestAlone() {
    String submit =
        "CALL spread.run.submit($n, {" + KEYS + "%s}, {idempotencyKey: $n}) YIELD id RETURN id";
    var racing =
        List.of(
            CompletableFuture.supplyAsync(() -> row(submit.formatted(""), named)),
            CompletableFuture.supplyAsync(() -> row(submit.formatted(""), named)));
    assertThat(racing.get(0).join()).isEqualTo(racing.get(1).join());
    assertThat(failure(submit.formatted(", beta: 1"), ring).kind()).isEqualTo(Kind.CONFLICT);
    assertThat(count("CALL spread.run.count({network: $n})", ring)).isEqualTo(1);
    of("run.drop", racing.get(0).join().get("id").asString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL spread.run.cancel($id)",
        "CALL spread.run.drop($id)",
        "CALL spread.network.drop($n, {discardRuns: true})"
      })
  void anExecutingRunStops(String stop) throws Exception {
    String id;
    // Submitted and started in one transaction, it is never seen queued by the tests' HTTP service.
    try (var session = TestDatabase.driver().session();
        var tx = session.beginTransaction()) {
      id =
          tx.run("CALL spread.run.submit($n, {beta: 0.1, maxTime: 1e15, " + KEYS + "})", named)
              .single()
              .get("id")
              .asString();
      tx.run("CALL spread.job.start($id)", Map.of("id", id)).consume();
      tx.commit();
    }
    var executing = CompletableFuture.supplyAsync(() -> of("job.execute", id).get(0));
    await("the execution", () -> !of("job.progress", id).isEmpty());
    assertThat(of("job.start", id).get(0).get("started").asBoolean()).isFalse();
    assertThat(failure("CALL spread.run.curve($n)", id)).hasMessageContaining("is running");
    rows(stop, Map.of("id", id, "n", ring));
    assertThat(executing.get(60, TimeUnit.SECONDS).get("status").asString()).isEqualTo("cancelled");
  }

  @Test
  void aSubmittedStrategyIsJudgedByItsOwnNodes() {
    String split = generate("blocks", Map.of("sizes", List.of(5, 2), "p", 1, "L", 0));
    String submit =
        "CALL spread.run.submit($n, {control: {type: 'constant', rate: 1, strategy: 'community',"
            + " count: %d}}) YIELD id CALL spread.run.drop(id) YIELD status RETURN count(*)";
    assertThat(count(submit.formatted(2), split)).isEqualTo(1);
    assertThat(failure(submit.formatted(1), split)).hasMessageContaining("could never finish");
  }

  @Test
  void dataOfALaterFormatIsRefused() {
    assertThat(row("CALL spread.version()").get("gds").asString()).startsWith("2.13");
    assertThat(
            failure(
                "MATCH (s:SpreadStore) SET s.formatVersion = s.formatVersion + 1"
                    + " WITH s CALL spread.network.get($n) YIELD name RETURN name",
                ring))
        .hasMessageContainingAll(
            "format version " + (Schema.FORMAT_VERSION + 1), "Upgrade fastspread");
  }
}
