package org.fastspread.app.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.app.cli.Cli;
import org.fastspread.app.client.Json;
import org.fastspread.testing.CsvRows;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plan --rounds} and {@code next}, run as the tutorial and their own output say. */
class CampaignCommandsTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^ *\\./fastspread ((plan|next) .*)$");

  @TempDir Path folder;
  private final String name = TestDatabase.unique("campaign");

  /** Runs a command as it is printed, but with its own files in the temporary folder. */
  private Cli.Outcome run(String command, int columns) {
    Object[] words =
        Arrays.stream(command.replaceFirst(" --uri \\S+", "").split(" +"))
            .map(word -> word.matches("[\\w-]+\\.(csv|geojson)") ? folder.resolve(word) : word)
            .toArray();
    Object[] quick =
        command.startsWith("plan")
            ? new Object[] {"--effort=0.05", "--replicates=30"}
            : new Object[0];
    Object[] all = Cli.with(Cli.with(words, quick), "--quiet", "--uri", TestDatabase.boltUri());
    return new Cli(Map.of("FASTSPREAD_PASSWORD", PASSWORD), "", columns, all).finish();
  }

  private Cli.Outcome run(String command) {
    return run(command, 0);
  }

  private static List<String> commandsIn(String text) {
    return COMMAND.matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static String studyIn(String report) {
    return Pattern.compile("[0-9a-f]{8}-[-0-9a-f]{27}")
        .matcher(report)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElseThrow();
  }

  private static String flat(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private List<JsonNode> table(String file) throws IOException {
    return new ArrayList<>(CsvRows.of(Files.readString(folder.resolve(file))));
  }

  /** Thirty villages along a road. */
  private String villages() throws IOException {
    Files.writeString(
        folder.resolve(name + ".csv"),
        IntStream.range(0, 30)
            .mapToObj(k -> "v%s,Village %s,%s,30,%s\n".formatted(k, k, k / 10.0, 100 + k))
            .collect(Collectors.joining("", "id,name,latitude,longitude,people\n", "")));
    return name + ".csv";
  }

  /** Says yes for the first places of a blank sheet, and no for the others. */
  private void fillIn(String sheet, int converted) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(sheet)));
    for (int k = 1; k < lines.size(); k++) {
      lines.set(k, lines.get(k) + (k <= converted ? "yes" : "no"));
    }
    Files.write(folder.resolve(sheet), lines);
  }

  @Test
  @Tag("slow")
  void theTutorialsCommandsLeadFromAFileToTheSecondRound() throws IOException {
    List<String> commands = commandsIn(Files.readString(Path.of("docs/guide/tutorial.md")));
    assertThat(commands).hasSize(3);

    String report = run(commands.get(0)).succeeded().out();
    String next = run(commands.get(1).replace("STUDY", studyIn(report))).succeeded().out();
    String dated = run(commands.get(2)).succeeded().out();

    assertThat(table("sites.csv"))
        .filteredOn(site -> site.get("round").asText().equals("0"))
        .isNotEmpty()
        .allSatisfy(site -> assertThat(flat(report)).contains(site.get("label").asText()));
    assertThat(flat(report))
        .containsSubsequence(
            "at most 20 releases",
            "First round",
            "fourth",
            "Other plans",
            "other budgets",
            "assumes");
    assertThat(flat(next))
        .containsSubsequence(
            "of 291 places", "second round of 4", "first round was carried out", "third round");
    assertThat(table("survey-3.csv")).hasSize(291);
    assertThat(flat(dated)).contains("80% of the population", "First round, on 1 Mar 2027");
    for (String network : List.of(report, dated)) {
      TestDatabase.rows(
          "CALL spread.study.get($id) YIELD network CALL spread.network.drop(network, {discardRuns: true}) YIELD name RETURN name",
          Map.of("id", studyIn(network)));
    }
  }

  @Test
  void eachCommandPrintsTheNextUntilTheLastRound() throws IOException {
    String plan =
        " --budget 9 --rounds 2027-03-01,2027-03-11,2027-03-21,2027-03-31 --time-unit week --start 2027-03-01 --survey-delay 0.3 --survey-sheet survey-2.csv --sites sites.geojson";
    String said = run("plan " + villages() + plan, 60).succeeded().out();
    String study = studyIn(said);
    assertThat(said.lines().filter(line -> !line.contains(folder.toString())))
        .allMatch(line -> line.length() <= 60);
    assertThat(
            Json.MAPPER
                .readTree(folder.resolve("sites.geojson").toFile())
                .at("/features/0/geometry/coordinates/0")
                .asInt())
        .isEqualTo(30);

    for (int round = 2; round <= 4; round++) {
      fillIn("survey-" + round + ".csv", 5 * round);
      said = run(commandsIn(said).get(0)).succeeded().out();
      assertThat(flat(said)).contains(5 * round + " of 30 places").doesNotContain("Note:");
    }

    assertThat(flat(said)).contains("fourth round of 4, on 31 Mar 2027", "No further round");
    JsonNode carried =
        run("next %s survey-4.csv --history history-3.csv --json".formatted(study)).json();
    JsonNode replayed =
        run("next %s survey-2.csv survey-3.csv survey-4.csv --json".formatted(study)).json();
    assertThat(replayed.get("history")).isEqualTo(carried.get("history"));
    assertThat(replayed.get("assumptions")).hasSize(3);
    assertThat(carried.get("history"))
        .filteredOn(item -> item.get("event").asText().equals("release"))
        .hasSizeBetween(4, 9);
  }

  @Test
  void refusalsNameTheOptionOrTheLineAndOverwriteNothing() throws IOException {
    String plan =
        "plan " + villages() + " --budget 4 --time-unit day --start 2027-03-01 --speed 0.1";
    String study = studyIn(run(plan + " --rounds 0,20 --survey-sheet blank.csv").succeeded().out());
    Files.writeString(folder.resolve("dated.csv"), "id,date,found\nv1,03/04/2027,yes\n");

    assertThat(run("next %s blank.csv".formatted(study)).refusal(1))
        .contains("blank.csv: nothing is filled in");
    assertThat(run("next %s dated.csv".formatted(study)).refusal(1))
        .contains("dated.csv, line 2", "--date-order");
    assertThat(run("next %s dated.csv --date-order dayFirst".formatted(study)).refusal(1))
        .contains("lacks 29 of its 30 places", "--partial-survey");
    assertThat(run(plan + " --rounds 2 --survey-sheet dated.csv").refusal(1))
        .contains("may hold findings");
    assertThat(run(plan + " --rounds 2 --sites " + name + ".csv").refusal(1))
        .contains("would be overwritten");
    assertThat(run(plan + " --sites sites.csv").refusal(2)).contains("--rounds");
    assertThat(run(plan + " --rounds 0,20,10").refusal(2)).contains("--rounds");
    assertThat(table("dated.csv")).hasSize(1);
  }
}
