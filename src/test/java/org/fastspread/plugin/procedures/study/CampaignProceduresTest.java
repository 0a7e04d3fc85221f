package org.fastspread.plugin.procedures.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class CampaignProceduresTest {
  private static String grid;

  @BeforeAll
  static void generate() {
    grid = Calls.generate("grid", Map.of("rows", 4, "columns", 9));
    TestDatabase.rows(
        "MATCH (p:SpreadNode {network: $n}) SET p.price = 2.5 + toInteger(p.id) % 3, p.people = 1 + toInteger(p.id), p.name = 'Town ' + p.id",
        Map.of("n", grid));
  }

  private static List<Record> plan(String mode, String keys) {
    return TestDatabase.rows(
        "CALL spread.plan.%s($n, {effort: 0.02, replicates: 100, %s})".formatted(mode, keys),
        Map.of("n", grid));
  }

  private static void assertRepeats(Record row) {
    Record again =
        TestDatabase.row(
            "CALL spread.simulate.stats($n, $keys)",
            Map.of("n", grid, "keys", row.get("configuration").asMap()));
    assertThat(again.get("meanTime")).isEqualTo(row.get("meanTime"));
  }

  @Test
  void theSameQuestionGetsTheSameCampaignAndEachRowRepeats() {
    List<Record> streamed = plan("stream", "budget: 8, rounds: 3, concurrency: 1");
    List<Record> written = plan("write", "budget: 8, rounds: 3, concurrency: 2");
    for (String column : List.of("label", "control", "meanTime", "advice", "sites", "rounds")) {
      assertThat(written.stream().map(row -> row.get(column)).toList())
          .isEqualTo(streamed.stream().map(row -> row.get(column)).toList());
    }
    assertThat(streamed.stream().map(row -> row.get("label").asString()))
        .startsWith(
            "3 rounds with surveys",
            "A calendar fixed in advance",
            "All at once, at the best sites",
            "All at once, at the best-connected places",
            "Feedback (needs a constant watch)",
            "3 rounds with surveys, budget 4");
    assertThat(streamed.stream().filter(row -> row.get("needsWatch").asBoolean())).hasSize(1);
    streamed.forEach(CampaignProceduresTest::assertRepeats);
  }

  @Test
  void theAdviceSpeaksOfNamesDatesAndScope() {
    Record best =
        plan(
                "stream",
                "budget: 30, rounds: ['2027-03-01', '2027-03-08', date('2027-03-15')], start: '2027-03-01', timeUnit: 'week',"
                    + " costProperty: 'price', sizeProperty: 'people', coverage: 0.9, success: 0.8, surveyDelay: 0.25, surveyed: 9")
            .get(0);
    List<Value> rounds = best.get("rounds").asList(round -> round);
    assertThat(
            rounds.stream()
                .map(round -> LocalDate.parse(round.get("date").asString()).getDayOfMonth()))
        .containsExactly(1, 8, 15);
    assertThat(rounds.stream().mapToDouble(round -> round.get("budget").asDouble()).sum())
        .isLessThanOrEqualTo(30);
    assertThat(best.get("advice").asString())
        .contains(
            "First round, on 2027-03-01: release at Town ",
            "90% of the population",
            " weeks (by 2027-");
    for (Value site : best.get("sites").values()) {
      assertThat(best.get("advice").asString()).contains(site.get("name").asString());
      assertThat(site.get("loss").asDouble()).isNotNegative();
      assertThat(site.get("standIn").asString()).isNotEqualTo(site.get("id").asString());
    }
  }

  @Test
  void aDeadlineIsMetWithItsConfidence() {
    Record best = plan("stream", "deadline: 3, confidence: 0.8, rounds: 2").get(0);
    assertThat(best.get("onTimeChance").asDouble()).isBetween(0.8, 1.0);
    assertThat(best.get("advice").asString()).contains("The cheapest campaign found");
  }

  @Test
  void aFitIsPlannedForOverItsDraws() {
    String fit =
        TestDatabase.row(
                "UNWIND range(0, 3) AS time UNWIND range(0, 35) AS id WITH collect({id: id, time: time, event: CASE WHEN id % 9 <= time THEN 'novel' ELSE 'original' END}) AS history"
                    + " CALL spread.fit.write($n, {history: history, timeUnit: 'week', effort: 0.1}) YIELD fitId RETURN fitId",
                Map.of("n", grid))
            .get("fitId")
            .asString();
    Record best = plan("stream", "budget: 8, rounds: 2, fitId: '%s'".formatted(fit)).get(0);
    assertThat(best.get("advice").asString()).contains("how uncertain the fit is", " weeks");
    assertThat(best.get("configuration").get("fitId").asString()).isEqualTo(fit);
    assertRepeats(best);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rounds: 2, budget: 2, costProperty: 'price' | `budget` is 2, but the cheapest site, '0', costs 2.5
          rounds: [0, 2, 1]                           | `rounds[2]` is 1, but must be later
          rounds: []                                  | `rounds` holds 0 rounds
          rounds: 0                                   | `rounds` is 0
          rounds: [0, '2027-03-01']                   | `rounds[1]` is the date 2027-03-01, which needs `start`
          rounds: [0, 1], surveyDelay: 2              | `surveyDelay` is 2, so the survey for `rounds[1]`
          rounds: [2, 3], deadline: 1                 | `deadline` is 1, which is before the first round
          rounds: 2, nodes: ['nowhere']               | nowhere
          rounds: 2, surveyed: 37                     | `surveyed` is 37
          rounds: 2, confidence: 0.9                  | `confidence` needs a `deadline`
          rounds: 2, maxRate: 3                       | `maxRate` does not go with `rounds`
          rounds: 2, beta: 0.5                        | `beta` is 0.5
          rounds: 1, maxSites: 2, deadline: 0.1       | `deadline` is 0.1, but even with a budget of 2
          budget: 5, success: 0.5                     | `success` needs `rounds`
          """)
  void badInputIsRefusedByName(String keys, String message) {
    assertThat(Calls.failure("CALL spread.plan.stream($n, {effort: 0.02, " + keys + "})", grid))
        .hasMessageContaining(message);
  }
}
