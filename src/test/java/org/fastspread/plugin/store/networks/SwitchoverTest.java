package org.fastspread.plugin.store.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.graph;
import static org.fastspread.testing.TestDatabase.rows;

import java.util.List;
import java.util.Map;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.support.Monitor;
import org.fastspread.testing.Calls;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each state that a crash can leave while a ring of 4 is replaced by one of 6. */
class SwitchoverTest {
  @ParameterizedTest(name = "marker {0}, {1} retired, {2} published")
  @CsvSource({
    "absent, 0, 0, 4",
    "retiring, 0, 0, 6",
    "retiring, 2, 0, 6",
    "publishing, 4, 0, 6",
    "publishing, 4, 3, 6",
    "absent, 4, 6, 6"
  })
  void recoveryLeavesOneWholeNetwork(String marker, int retired, int published, long survivors) {
    String name = Calls.generate("ring", Map.of("n", 4));
    Staging.write(graph(), name, AttributedNetwork.bare(Generators.ring(6)), Monitor.NONE);
    relabel(name, "SpreadNode", "SpreadRetired", retired);
    relabel(name, "SpreadStaged", "SpreadNode", published);
    if (!marker.equals("absent")) {
      rows(
          "CREATE (:SpreadSwitch {network: $n, retired: $retired})",
          Map.of("n", name, "retired", marker.equals("publishing")));
    }

    new NetworkNames().recover(graph());

    assertThat(
            rows(
                "MATCH (x {network: $n}) RETURN labels(x), COUNT { (x)--() }, count(*)",
                Map.of("n", name)))
        .map(row -> row.values().stream().map(value -> value.asObject()).toList())
        .containsExactly(List.of(List.of("SpreadNode"), 2L, survivors));
  }

  private static void relabel(String name, String from, String to, int count) {
    rows(
        "MATCH (x:%s {network: $n}) WITH x LIMIT $count REMOVE x:%s SET x:%s"
            .formatted(from, from, to),
        Map.of("n", name, "count", count));
  }
}
