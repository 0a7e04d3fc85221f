package org.fastspread.plugin.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.support.UnavailableException;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.QueryExecutionException;

class GdsTest {
  private static Centralities centralities(Network network) {
    return new Centralities(TestDatabase.graph(), network, Monitor.NONE);
  }

  private static long projections() {
    return TestDatabase.graph()
        .executeTransactionally(
            "CALL gds.graph.list() YIELD graphName RETURN graphName",
            Map.of(),
            result -> result.stream().count());
  }

  private static List<Integer> labels(Network network) {
    Partition communities = Communities.of(TestDatabase.graph(), network, Monitor.NONE);
    return IntStream.range(0, network.nodeCount()).map(communities::partOf).boxed().toList();
  }

  @Test
  void communitiesRepeatAndIgnoreTheScaleOfTheWeights() {
    Network network = Scenarios.randomNetwork(200, 0.01, -1, 1, new SplittableRandom(1));

    assertThat(labels(network))
        .isEqualTo(labels(network.scaled(1)))
        .isEqualTo(labels(network.scaled(3.7e-5)))
        .contains(3);
  }

  @Test
  void communitiesFollowTheWeights() {
    Network ring = Scenarios.network(0, 1, 1, 1, 2, 50, 2, 3, 1, 3, 0, 50);

    assertThat(labels(ring)).containsExactly(0, 1, 1, 0);
    assertThat(labels(ring.induced(new int[] {0, 2}))).containsExactly(0, 1);
  }

  @Test
  void theEigenvectorIsThatOfTheWeightMatrix() {
    // The path with weights 3 and 4 has the eigenvalue 5, with the vector (3, 5, 4).
    assertThat(centralities(Scenarios.network(0, 1, 3, 1, 2, 4)).eigenvector())
        .containsExactly(
            DoubleStream.of(3, 5, 4).map(x -> x / Math.sqrt(50)).toArray(), within(1e-6));
  }

  @Test
  void betweennessTakesStrongLinksAsShort() {
    Network triangle = Scenarios.network(0, 1, 10, 1, 2, 10, 0, 2, 1);

    assertThat(centralities(triangle).betweenness(0)).containsExactly(0, 1, 0);
  }

  @Test
  void celfPicksAsManyNodesAsAreAskedForOnNetworksOfAnySize() {
    for (int nodes : new int[] {2, 23, 24, 40}) {
      for (int count : new int[] {2, nodes}) {
        double[] gains = centralities(Generators.path(nodes)).celf(count, 0);
        assertThat(Arrays.stream(gains).filter(Double::isFinite).count())
            .isGreaterThanOrEqualTo(count);
      }
    }
  }

  @Test
  void celfRepeatsForASeedAndVariesWithIt() {
    double[] gains = centralities(Generators.grid(6, 6)).celf(3, 1);
    Centralities again = centralities(Generators.grid(6, 6));

    assertThat(Arrays.toString(again.celf(3, 1))).isEqualTo(Arrays.toString(gains));
    assertThat(Arrays.toString(again.celf(3, 2))).isNotEqualTo(Arrays.toString(gains));
  }

  @Test
  void aFailedAlgorithmLeavesNoProjection() {
    Gds.Algorithm broken = new Gds.Algorithm("pageRank", "score", Map.of("dampingFactor", 7.0));

    assertThatThrownBy(
            () ->
                Gds.stream(
                    TestDatabase.graph(),
                    5,
                    Projection.of(Generators.ring(5)),
                    broken,
                    Monitor.NONE))
        .isInstanceOf(QueryExecutionException.class);
    Calls.await("the drop", () -> projections() == 0);
  }

  @Test
  void aCancelledAlgorithmLeavesNoProjection() {
    Calls.await("earlier drops", () -> projections() == 0);
    Monitor onceProjected =
        () -> {
          if (projections() > 0) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(
            () ->
                new Centralities(TestDatabase.graph(), Generators.grid(40, 50), onceProjected)
                    .betweenness(0))
        .isInstanceOf(CancellationException.class);
    Calls.await("the drop", () -> projections() == 0);
  }

  @Test
  void aServerWithoutGdsSaysHowToInstallIt(@TempDir Path home) {
    DatabaseManagementService bare =
        new DatabaseManagementServiceBuilder(home)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 8L << 20)
            .build();
    try {
      assertThatThrownBy(
              () -> Communities.of(bare.database("neo4j"), Generators.ring(5), Monitor.NONE))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContaining("gds.leiden")
          .hasMessageContaining("plugins folder");
    } finally {
      bare.shutdown();
    }
  }
}
