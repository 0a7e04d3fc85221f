package org.fastspread.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every query that users are shown, and checks its result as {@link Examples} describes. A
 * file's queries run in order, on the bundled towns, and what they leave behind is removed.
 */
class DocumentedQueriesTest {
  private static final String LOAD_TOWNS = "CALL spread.network.load('towns'";
  private static final String OTHER_NODES =
      "MATCH (n) WHERE none(label IN labels(n) WHERE label STARTS WITH 'Spread')";

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), filesIn("docs", ".md").stream())
        .filter(Files::exists);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void theQueriesOfAPageGiveWhatItSays(Path page) throws IOException {
    verify(examplesIn(page));
  }

  @Test
  void theGuideLeadsFromADatasetToARecommendation() throws IOException {
    var examples = examplesIn(Path.of("src/main/resources/web/browser/guide.html"));

    assertThat(examples.get(0).cypher()).contains("spread.network.load");
    assertThat(examples).anyMatch(example -> example.cypher().contains("spread.plan"));
    verify(examples);
  }

  @Test
  void everyQueryOfTheLibraryAnswersItsQuestion() throws IOException {
    var examples = new ArrayList<Example>();
    for (Path file : filesIn("cypher", ".cypher")) {
      examples.addAll(examplesIn(file));
    }

    assertThat(examples).isNotEmpty().allMatch(e -> e.cypher().matches("(?s)// [^\n]*\\?.*"));
    verify(examples);
  }

  @Test
  void aWrongEmptyOrUncheckedResultFails() {
    assertThatThrownBy(() -> verifyBlock("UNWIND [1, 2] AS x RETURN x", "<!-- check: x = 1 -->"))
        .hasMessageContaining("page.md:2: x = 1 does not hold for 1 of 2 rows");
    assertThatThrownBy(() -> verifyBlock("RETURN null AS x", "<!-- check: x > 0 -->"))
        .hasMessageContaining("does not hold");
    assertThatThrownBy(() -> verifyBlock("UNWIND [] AS x RETURN x", "<!-- check: x = 1 -->"))
        .hasMessageContaining("no rows");
    assertThatThrownBy(() -> verifyBlock("RETURN 1 AS x", "")).hasMessageContaining("no check");
  }

  private static void verifyBlock(String cypher, String comment) {
    String page = "# Title\n```cypher\n" + cypher + "\n```\n" + comment;
    Examples.in("page.md", page).forEach(Example::verify);
  }

  private static void verify(List<Example> examples) {
    if (examples.isEmpty()) {
      return;
    }
    var before =
        Map.of(
            "networks",
            row("CALL spread.network.list() YIELD name RETURN collect(name)").get(0),
            "nodes",
            row(OTHER_NODES + " RETURN collect(elementId(n))").get(0));
    try {
      String all = examples.toString();
      if (all.contains("'towns'") && !all.contains(LOAD_TOWNS)) {
        rows(LOAD_TOWNS + ", 'datasets/east-africa-towns.csv')");
      }
      assertAll(examples.stream().map(example -> example::verify));
    } finally {
      String added =
          "CALL spread.network.list() YIELD name WHERE NOT name IN $networks RETURN name";
      for (var network : rows(added, before)) {
        rows("CALL spread.network.drop($name, {discardRuns: true})", network.asMap());
      }
      rows(OTHER_NODES + " AND NOT elementId(n) IN $nodes DETACH DELETE n", before);
    }
  }

  private static List<Example> examplesIn(Path file) throws IOException {
    return Examples.in(file.toString(), Files.readString(file));
  }

  static List<Path> filesIn(String folder, String ending) throws IOException {
    try (var files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
