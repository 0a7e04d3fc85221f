package org.fastspread.app.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fastspread.app.cli.Cli;
import org.fastspread.app.cli.print.TerminalText;
import org.fastspread.app.client.Json;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;

class PlanCommandTest {
  private static final String TRIANGLES = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";

  @TempDir Path folder;
  private final String name = TestDatabase.unique("planned");

  private Path write(String links) throws IOException {
    return Files.writeString(folder.resolve(name + ".txt"), links);
  }

  private static Cli.Outcome plan(Object... arguments) {
    Object[] quick = {"plan", "--effort=0.05", "--replicates=30", "--seed=7"};
    return Cli.start(TestDatabase.boltUri(), PASSWORD, Cli.with(quick, arguments)).finish();
  }

  private List<Record> studies() {
    return TestDatabase.rows("CALL spread.study.list({network: $name})", Map.of("name", name));
  }

  private static Record study(String id) {
    return TestDatabase.row("CALL spread.study.get($id)", Map.of("id", id));
  }

  @Test
  void theReportShowsTheStoredStudyAndEndsWithTheAdviceAndTheSites() throws IOException {
    Files.writeString(folder.resolve(name + ".nodes.csv"), "id,name\na,Aba\nf,Fez\n");

    String report = plan(write(TRIANGLES), "--budget=3", "--nodes=a,f").succeeded().out();

    Record study = study(studies().get(0).get("id").asString());
    var best = study.get("rows").get(0);
    assertThat(report.replaceAll("\\s+", " "))
        .containsSubsequence(
            "6 places, 7 links",
            "Diagnosis: ",
            "Certified time",
            "* " + best.get("label").asString(),
            TerminalText.number(best.get("meanTime").asDouble()),
            TerminalText.number(best.get("timeInterval").get(0).asDouble()),
            TerminalText.number(best.get("meanCost").asDouble()),
            "--seed 7",
            study.get("id").asString(),
            "Recommendation " + best.get("advice").asString().substring(0, 30),
            "give --rounds",
            "Mean releases");
    assertThat(report.lines().toList()).last().asString().matches("(Aba +a|Fez +f) +[\\d.]+");
    for (var row : study.get("rows").values()) {
      if (row.get("role").asString().equals("alternative")) {
        assertThat(report).contains(row.get("label").asString());
      }
    }
  }

  @Test
  void jsonIsTheStoredStudyAndNothingElse() throws IOException {
    JsonNode printed = plan(write(TRIANGLES), "--json", "--deadline=6", "--beta=0.9").json();

    String stored = Json.of(study(printed.get("id").asText())).toString();
    assertThat(printed).isEqualTo(Json.MAPPER.readTree(stored));
    assertThat(printed.at("/configuration/deadline").asDouble()).isEqualTo(6);
    assertThat(printed.at("/configuration/beta").asDouble()).isEqualTo(0.9);
  }

  @Test
  void anUnchangedNetworkIsReusedAndAChangedOneGetsANewName() throws IOException {
    Path file = write(TRIANGLES);
    JsonNode first = plan(file, "--json").json();
    JsonNode second = plan(file, "--json").json();
    JsonNode changedFile = plan(write(TRIANGLES + "f g\n"), "--json").json();
    TestDatabase.rows(
        "MATCH (:SpreadNode {network: $name, id: 'g'})-[link:LINK]-() SET link.weight = 5.0",
        Map.of("name", name + "-2"));
    JsonNode editedInCypher = plan(file, "--json").json();

    assertThat(List.of(first, second, changedFile, editedInCypher))
        .extracting(study -> study.get("network").asText())
        .containsExactly(name, name, name + "-2", name + "-3");
    assertThat(second.at("/rows/0/meanTime")).isEqualTo(first.at("/rows/0/meanTime"));
    assertThat(studies()).hasSize(2).allMatch(study -> study.get("networkChanged").isFalse());
  }

  @Test
  void aDisconnectedNetworkIsPlannedOnItsLargestComponentAndThatIsSaid() throws IOException {
    String report = plan(write(TRIANGLES + "x y\n")).succeeded().out();

    assertThat(report.replaceAll("\\s+", " "))
        .contains("in 2 components", "for the largest: 6 places, leaving out 2 places");
    assertThat(studies().get(0).get("configuration").get("component").asString())
        .isEqualTo("largest");
  }

  @Test
  void refusalsNameTheOptionAndLeaveNothingToRun() throws IOException {
    Path file = write(TRIANGLES);

    assertThat(plan(file, "--initial=zz").refusal(2)).contains("--initial", "zz");
    assertThat(plan(file, "--set=budgte=3").refusal(2)).contains("budgte", "budget");
    assertThat(plan("--network", name + "x").refusal(1)).contains("no network", name);
    assertThat(studies()).isEmpty();
  }

  @Test
  void aDeadlineThatNoPolicyMeetsIsAFailureWithItsReason() throws IOException {
    assertThat(plan(write(TRIANGLES), "--deadline=0.001", "--max-rate=1").refusal(1))
        .contains("--deadline");
    assertThat(studies().get(0).get("status").asString()).isEqualTo("failed");
  }

  @Test
  void ctrlCCancelsTheStudyAndClearsTheBar() throws Exception {
    TestDatabase.rows(
        "CALL spread.network.generate($name, 'ring', {n: 3000})", Map.of("name", name));
    Object[] call = {"plan", "--network", name, "--effort=100", "--uri", TestDatabase.boltUri()};
    Cli cli = new Cli(Map.of("FASTSPREAD_PASSWORD", PASSWORD), "", 100, call);
    Cli.await(() -> cli.errorSoFar().contains("Planning"));
    Cli.await(() -> studies().get(0).get("status").asString().equals("running"));

    Cli.Outcome outcome = cli.interrupt();

    assertThat(outcome.err())
        .containsPattern("\rPlanning +\\d+% \\[")
        .contains("Stopping", " ".repeat(99) + "\r")
        .doesNotContain("fastspread:", "Warning");
    assertThat(studies().get(0).get("status").asString()).isEqualTo("cancelled");
  }
}
