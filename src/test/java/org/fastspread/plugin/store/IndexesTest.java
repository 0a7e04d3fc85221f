package org.fastspread.plugin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fastspread.app.server.Backup;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexesTest {
  private static final String OURS =
      "SHOW INDEXES YIELD name, state WHERE name STARTS WITH 'spread_' ";
  private static final List<String> NAMES =
      List.of("spread_node_id", "spread_node_network", "spread_run_id", "spread_run_status");

  @Test
  void aNewNetworkBringsTheIndexesThatAreMissing() {
    generate("ring", Map.of("n", 4));
    rows("DROP INDEX spread_node_id");

    generate("ring", Map.of("n", 4));

    assertThat(rows(OURS + "RETURN name")).map(row -> row.get(0).asString()).containsAll(NAMES);
  }

  @Test
  void aStoreOfTheFirstReleaseGetsThemAsItStarts(@TempDir Path folder) {
    try (var home = Home.open(folder)) {
      Backup.restore(Path.of("src/test/resources/stored/format-1.zip"), home);
      try (var embedded =
              EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of("any-password"));
          var database = embedded.connect()) {
        Calls.await(
            "the indexes",
            () ->
                database.read(OURS + "AND state = 'ONLINE' RETURN name").stream()
                    .map(row -> row.get(0).asString())
                    .toList()
                    .containsAll(NAMES));
      }
    }
  }

  @Test
  void oneThatCannotBeMadeIsReported() {
    generate("ring", Map.of("n", 4));
    rows("DROP INDEX spread_run_id");
    rows("CREATE INDEX spread_run_id FOR (n:Other) ON (n.id)");
    List<String> warnings = new ArrayList<>();
    var indexes = new Indexes(TestDatabase::graph, (warning, cause) -> warnings.add(warning));

    indexes.ensure();
    rows("DROP INDEX spread_run_id");
    indexes.ensure();

    assertThat(warnings).singleElement().asString().contains("spread_run_id");
  }
}
