package org.fastspread;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Jobs;
import org.fastspread.app.client.Json;
import org.fastspread.app.server.Backup;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.plugin.store.Schema;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;

/**
 * Opens what each released format stored. A fixture is a backup, with the statements that made it
 * and the answers that it gave then. Fixtures are never made again or edited.
 */
class StoredFormatTest {
  private static final Path FIXTURES = Path.of("src/test/resources/stored");

  static LongStream versions() {
    return LongStream.rangeClosed(1, Schema.FORMAT_VERSION);
  }

  @ParameterizedTest(name = "format {0}")
  @MethodSource("versions")
  void storedDataOpensWholeAndCanBeWorkedOn(long version, @TempDir Path folder) throws IOException {
    JsonNode answers =
        Json.MAPPER
            .readTree(FIXTURES.resolve("format-" + version + ".json").toFile())
            .get("answers");
    assertThat(answers).isNotEmpty();
    try (var home = Home.open(folder)) {
      Backup.restore(FIXTURES.resolve("format-" + version + ".zip"), home);
      try (var embedded =
              EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of("any-password"));
          var database = embedded.connect()) {
        answers.forEach(answer -> assertStillGiven(database, answer));
        assertThat(stamp(database)).as("after reading").isEqualTo(version);
        assertThat(Jobs.pending(database))
            .isNotEmpty()
            .allSatisfy(job -> assertThat(Jobs.run(database, job)).isEqualTo("done"));
        assertThat(database.read("CALL spread.run.list({status: 'done'})"))
            .allSatisfy(
                run ->
                    assertThat(
                            database.read(
                                "CALL spread.run.trace($id) YIELD time RETURN time LIMIT 1",
                                Values.parameters("id", run.get("id"))))
                        .hasSize(1));
        assertThat(stamp(database)).as("after writing").isEqualTo(Schema.FORMAT_VERSION);
        assertThat(database.read("CALL spread.run.list({status: 'done'})"))
            .noneMatch(run -> run.get("extinctionRate").isNull());
      }
    }
  }

  private static long stamp(Database database) {
    return database.read("MATCH (s:SpreadStore) RETURN s.formatVersion").get(0).get(0).asLong();
  }

  /** A later release may add columns, but must give each earlier one its earlier value. */
  private static void assertStillGiven(Database database, JsonNode answer) {
    String query = answer.get("query").asText();
    List<Record> rows = database.read(query);
    assertThat(rows).as(query).hasSameSizeAs(answer.get("rows"));
    for (int k = 0; k < rows.size(); k++) {
      Record row = rows.get(k);
      answer
          .get("rows")
          .get(k)
          .properties()
          .forEach(
              column ->
                  assertThat(Json.toValue(Json.of(row.get(column.getKey()))))
                      .as("%s of %s", column.getKey(), query)
                      .isEqualTo(Json.toValue(column.getValue())));
    }
  }
}
