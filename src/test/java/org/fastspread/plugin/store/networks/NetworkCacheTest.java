package org.fastspread.plugin.store.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.graph;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;

import java.util.Map;
import org.fastspread.core.support.Monitor;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

class NetworkCacheTest {
  private static final String FIRST_LINK =
      "MATCH (a:SpreadNode {network: $n, id: '0'})-[l:LINK]->(b {id: '1'}) ";
  private static final String FINGERPRINT =
      "CALL spread.network.get($n) YIELD fingerprint RETURN fingerprint";

  private final String name = generate("ring", Map.of("n", 4));
  private final Map<String, Object> named = Map.of("n", name);

  private Snapshot read() {
    try (Transaction tx = graph().beginTx()) {
      return GraphReader.read(tx, GraphShape.stored(name), Monitor.NONE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SET l.weight = 2",
        "DELETE l",
        "CREATE (a)-[:LINK {weight: 4}]->(b)",
        "DETACH DELETE a",
        "SET a.id = 'x'",
        "SET a.network = 'elsewhere'",
        "REMOVE a:SpreadNode",
        "CREATE (:SpreadNode {network: $n, id: 'new'})"
      })
  void anEditThroughCypherIsSeenByTheNextCall(String edit) {
    String before = row(FINGERPRINT, named).get(0).asString();
    rows(FIRST_LINK + edit, named);
    assertThat(row(FINGERPRINT, named).get(0).asString())
        .isNotEqualTo(before)
        .isEqualTo(NetworkFacts.of(read().network()).fingerprint());
  }

  @Test
  void anUncommittedEditIsSeenByItsOwnTransactionAlone() {
    var before = row(FINGERPRINT, named);
    try (var session = TestDatabase.driver().session();
        var tx = session.beginTransaction()) {
      tx.run(FIRST_LINK + "SET l.weight = 5", named).consume();
      assertThat(tx.run(FINGERPRINT, named).single()).isNotEqualTo(before);
      assertThat(row(FINGERPRINT, named)).isEqualTo(before);
      tx.rollback();
    }
    assertThat(row(FINGERPRINT, named)).isEqualTo(before);
  }

  @Test
  void otherWritesKeepTheCopyButAReadThatAnEditOverlapsIsNotKept() {
    NetworkCache cache = new NetworkCache();
    DatabaseManagementService databases =
        ((GraphDatabaseAPI) graph())
            .getDependencyResolver()
            .resolveDependency(DatabaseManagementService.class);
    databases.registerTransactionEventListener(graph().databaseName(), cache);
    try {
      GraphShape shape = GraphShape.stored(name);
      Snapshot overlapped =
          cache.get(
              shape,
              () -> {
                Snapshot old = read();
                rows(FIRST_LINK + "SET l.weight = 3", named);
                return old;
              });
      Snapshot kept = cache.get(shape, this::read);
      assertThat(kept).isNotSameAs(overlapped);

      rows(
          "CALL spread.simulate.write($n, {control: {type: 'targeted', rate: 1}, perNode: true})",
          named);
      rows(FIRST_LINK + "SET a.colour = 'red', l.note = 'ferry'", named);
      rows("CALL spread.network.drop($n)", Map.of("n", generate("ring", Map.of("n", 4))));
      assertThat(cache.get(shape, this::read)).isSameAs(kept);
    } finally {
      databases.unregisterTransactionEventListener(graph().databaseName(), cache);
    }
  }
}
