package org.fastspread.app.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fastspread.app.cli.Cli;
import org.fastspread.app.cli.print.TerminalText;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Value;

class FitCommandTest {
  private static final String SURVEYS =
      "id,time,event\na,0,release\nb,1,novel\nc,1,original\nb,2,original\nc,4,novel\ne,4,original\nf,6,original\n";

  @TempDir Path folder;
  private final String name = TestDatabase.unique("surveyed");

  private static Cli.Outcome run(Object... arguments) {
    return Cli.start(TestDatabase.boltUri(), PASSWORD, arguments).finish();
  }

  private Cli.Outcome fit(String surveys, Object... more) throws IOException {
    Path links = Files.writeString(folder.resolve(name + ".txt"), "a b\nb c\nc a\nc d\nd e\ne f\n");
    Path history = Files.writeString(folder.resolve("surveys.csv"), surveys);
    return run(Cli.with(new Object[] {"fit", links, "--history", history, "--effort=0.01"}, more));
  }

  @Test
  void theReportEndsWithAPlanCommandThatWorksAndRepeatsAPoorVerdict() throws IOException {
    String report = fit(SURVEYS, "--time-unit=week", "--beta=0.9").succeeded().out();

    String[] words = report.replaceFirst("(?s).*fastspread (plan .*?) --uri.*", "$1").split(" ");
    Value fit =
        TestDatabase.row("CALL spread.study.get($id)", Map.of("id", words[4])).get("rows").get(0);
    String opening = fit.get("verdict").asString().split("\\.", 2)[0];
    assertThat(fit.get("helped").asBoolean()).isFalse();
    assertThat(report.replaceAll("\\s+", " "))
        .containsSubsequence(
            "Advantage 0.900 not estimated",
            "Speed " + TerminalText.number(fit.get("speed").asDouble()),
            "week 6 1 0%",
            "Verdict: " + opening);
    String plan = run(Cli.with(words, "--effort=0.05", "--replicates=30")).succeeded().out();
    assertThat(plan.replaceAll("\\s+", " ")).contains("weeks", opening);
  }

  @Test
  void aFindingThatNothingExplainsIsRefusedWithItsLineAndNoStudyIsLeft() throws IOException {
    String refusal = fit("id,time,event\nb,1,original\nc,2,novel\n", "--background=0").refusal(1);

    assertThat(refusal.replaceAll("\\s+", " ")).contains("surveys.csv, line 3", "--background");
    assertThat(TestDatabase.rows("CALL spread.study.list({network: $n})", Map.of("n", name)))
        .isEmpty();
  }

  @Test
  void itAsksWhatWasObserved() {
    assertThat(run("fit", "links.csv").refusal(2)).contains("--history");
  }

  @Test
  void theBundledHistoryIsWhatItsQueryGives() throws IOException {
    String csv =
        run("cypher", "--file=datasets/simulate-surveys.cypher", "--format=csv").succeeded().out();

    assertThat(csv.lines().toList())
        .isEqualTo(Files.readAllLines(Path.of("datasets/east-africa-simulated-surveys.csv")));
  }
}
