package org.fastspread;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.fastspread.app.server.Backup;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.plugin.store.Schema;
import org.neo4j.io.fs.FileUtils;

/**
 * Makes the fixture of the current format for {@link StoredFormatTest}. It runs the statements and
 * queries that stand in the fixture's JSON file, and writes the backup and the answers. Run it from
 * the project's folder, and only until that format has been released.
 */
public final class FixtureMaker {
  private FixtureMaker() {}

  public static void main(String[] args) throws IOException {
    String name = "src/test/resources/stored/format-" + Schema.FORMAT_VERSION;
    Path answers = Path.of(name + ".json");
    Path backup = Path.of(name + ".zip");
    JsonNode recipe = Json.MAPPER.readTree(answers.toFile());
    Path folder = Files.createTempDirectory("fastspread-fixture");
    try (var home = Home.open(folder)) {
      String text;
      try (var embedded =
              EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of("any-password"));
          var database = embedded.connect()) {
        recipe.get("madeBy").forEach(statement -> database.write(statement.asText()));
        text = text(recipe, database);
      }
      Files.deleteIfExists(backup);
      Backup.create(home, backup);
      Files.writeString(answers, text);
    } finally {
      FileUtils.deleteDirectory(folder);
    }
  }

  /** A line for each statement, query and row. */
  private static String text(JsonNode recipe, Database database) {
    List<String> answers = new ArrayList<>();
    for (JsonNode answer : recipe.get("answers")) {
      JsonNode query = answer.get("query");
      List<String> rows =
          database.read(query.asText()).stream().map(row -> Json.of(row).toString()).toList();
      if (rows.isEmpty()) {
        throw new IllegalStateException("No rows, and so nothing to check, from " + query);
      }
      answers.add(
          "{\"query\": " + query + ", \"rows\": [\n    " + String.join(",\n    ", rows) + "]}");
    }
    String statements =
        recipe
            .get("madeBy")
            .valueStream()
            .map(JsonNode::toString)
            .collect(Collectors.joining(",\n  "));
    return "{\"madeBy\": [\n  "
        + statements
        + "],\n\"answers\": [\n  "
        + String.join(",\n  ", answers)
        + "]}\n";
  }
}
