package org.fastspread.plugin.procedures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.Calls.generate;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.testing.TestDatabase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** Rounds and the keys of the world, through the procedures. */
class WorldKeysTest {
  private static final String PRICED = "costProperty: 'price', sizeProperty: 'people'";
  private static final String DATED = "timeUnit: 'week', start: date('2027-03-01')";
  private static final String DRIP = "control: {type: 'constant', rate: 1, nodes: [0]}";
  private static final String ROUNDS =
      "{type: 'rounds', success: 0.7, surveyDelay: 0.5, rounds: [{time: 0, sites: [4, 0]},"
          + " {time: '2027-03-08', budget: 3}, {time: date('2027-03-15'), budget: 2}]}";
  private static final String CAMPAIGN =
      "control: %s, %s, %s, replicates: 40, randomSeed: 1".formatted(ROUNDS, PRICED, DATED);

  private static final String SHARED = pricedRing();

  private static String pricedRing() {
    String ring = generate("ring", Map.of("n", 8));
    rows(
        "MATCH (v:SpreadNode {network: $n}) SET v.price = 2, v.people = 10 + toInteger(v.id),"
            + " v.free = CASE v.id WHEN '3' THEN 0 ELSE 1 END, v.owed = -1,"
            + " v.patchy = CASE v.id WHEN '5' THEN null ELSE 1 END,"
            + " v.typed = CASE v.id WHEN '6' THEN 'n/a' ELSE '12' END",
        ring);
    return ring;
  }

  @Test
  void aStoredCampaignHasDatesSitesAndAConfigurationThatRepeatsIt() {
    Record run = row("CALL spread.simulate.write($n, {" + CAMPAIGN + "})");
    String id = run.get("runId").asString();
    Record stored = rows("CALL spread.run.get($n)", id).get(0);
    Record again =
        TestDatabase.row(
            "CALL spread.simulate.stats($n, $keys)",
            Map.of("n", SHARED, "keys", stored.get("configuration")));

    for (String column :
        List.of("meanTime", "meanCost", "medianTime", "p90Time", "medianDate", "failureChance")) {
      assertThat(List.of(stored.get(column), again.get(column)))
          .as(column)
          .containsOnly(run.get(column));
    }
    assertThat(run.get("medianDate").asString())
        .isEqualTo(
            LocalDate.of(2027, 3, 1)
                .plusDays((long) (7 * run.get("medianTime").asDouble()))
                .toString());
    assertThat(rows("CALL spread.run.replicates($n)", id))
        .allMatch(
            one ->
                one.get("cost").asDouble() <= 9 && one.get("date").asString().startsWith("2027"));
    List<Record> sites =
        rows(
            "MATCH (:SpreadRun {id: $n})-[r:RELEASES_AT]->() RETURN r.round AS round, r.date AS date, sum(r.chance * r.cost) AS spent ORDER BY round",
            id);
    assertThat(sites)
        .map(site -> site.get("date").asString())
        .containsExactly("2027-03-01", "2027-03-08", "2027-03-15");
    assertThat(sites.stream().mapToDouble(site -> site.get("spent").asDouble()).sum())
        .isCloseTo(run.get("meanCost").asDouble(), withinPercentage(1e-9));
    assertThat(rows("CALL spread.run.trace($n)", id).get(0).get("cause").asString())
        .isEqualTo("control");
    assertThat(rows("CALL spread.run.nodes($n)", id)).hasSize(8);
  }

  @Test
  void anEditedPriceOrSizeIsSeenAtOnceAndStopsAReplayUntilItIsUndone() {
    String ring = pricedRing();
    String fixed = "{control: {type: 'rounds', rounds: [{time: 0, sites: [0]}]}, " + PRICED + "}";
    String id =
        rows("CALL spread.simulate.write($n, " + fixed + ")", ring).get(0).get("runId").asString();
    String edit = "MATCH (v:SpreadNode {network: $n, id: '0'}) SET ";
    String trace = "CALL spread.run.trace($n)";

    rows(edit + "v.price = 7.5", ring);
    assertThat(
            rows("CALL spread.simulate.stats($n, " + fixed + ")", ring)
                .get(0)
                .get("meanCost")
                .asDouble())
        .isEqualTo(7.5);
    assertThat(failure(trace, id))
        .hasMessageContainingAll("cannot be replayed", "'price', its `costProperty`");
    rows(edit + "v.price = 2.0, v.people = 11", ring);
    assertThat(failure(trace, id)).hasMessageContainingAll("cannot be replayed", "`sizeProperty`");
    rows(edit + "v.people = null", ring);
    assertThat(failure(trace, id))
        .hasMessageContainingAll("cannot be replayed", "node '0' has none");
    rows(edit + "v.people = 10", ring);
    assertThat(rows(trace, id)).isNotEmpty();
  }

  @Test
  void campaignsAreComparedAndSweptInTheirWorld() {
    double alone =
        row("CALL spread.simulate.stats($n, {" + CAMPAIGN + "})").get("meanTime").asDouble();
    String shared = "%s, %s, replicates: 40, randomSeed: 1".formatted(PRICED, DATED);

    List<Record> compared =
        rows(
            "CALL spread.compare.write($n, {budget: 9, policies: [%s, {type: 'targeted', rate: 1}], %s}) YIELD studyId CALL spread.study.get(studyId) YIELD rows UNWIND rows AS r RETURN r.meanTime AS meanTime, r.meanCost AS meanCost"
                .formatted(ROUNDS, shared),
            SHARED);
    Record swept =
        row(
            "CALL spread.sweep.write($n, {parameter: 'beta', values: [0.8], %s}) YIELD studyId CALL spread.study.get(studyId) YIELD rows RETURN rows[0].meanTime AS meanTime"
                .formatted(CAMPAIGN));

    assertThat(compared.get(0).get("meanTime").asDouble()).isEqualTo(alone);
    assertThat(compared.get(1).get("meanCost").asDouble()).isCloseTo(9, withinPercentage(25));
    assertThat(swept.get("meanTime").asDouble()).isEqualTo(alone);
  }

  @Test
  void aFitSetsTheRatesAndItsRunsOutliveIt() {
    String fitted = "fitId: '" + fit() + "', start: '2027-03-01', replicates: 30, randomSeed: 1, ";
    String campaign = fitted + "maxTime: 50, control: " + ROUNDS;
    Record run = row("CALL spread.simulate.write($n, {" + campaign + "})");
    Map<String, Object> keys = new HashMap<>(run.get("configuration").asMap());
    String stats = "CALL spread.simulate.stats($n, $keys)";

    assertThat(keys).containsEntry("timeUnit", "week").doesNotContainEntry("beta", 0.8);
    assertThat(TestDatabase.row(stats, Map.of("n", SHARED, "keys", keys)).get("flips"))
        .isEqualTo(run.get("flips"));
    Object fitId = keys.remove("fitId");
    assertThat(TestDatabase.row(stats, Map.of("n", SHARED, "keys", keys)).get("meanTime"))
        .as("the estimate alone")
        .isNotEqualTo(run.get("meanTime"));
    for (String key : List.of("beta: 0.6", "alpha: 1", "timeUnit: 'day'")) {
      assertThat(
              failure("CALL spread.simulate.stats($n, {%s, %s})".formatted(campaign, key), SHARED))
          .hasMessageContaining("` does not go with `fitId`");
    }
    assertThat(row("CALL spread.bounds($n, {" + fitted + DRIP + "})").get("warnings").toString())
        .contains("best estimate");
    Record plan =
        rows("CALL spread.plan.stream($n, {" + fitted + "budget: 5, effort: 0.02})", SHARED).get(0);
    assertThat(plan.get("warnings").toString()).contains("best estimate");
    assertThat(plan.get("configuration").get("fitId").isNull()).isTrue();

    String trace = "CALL spread.run.trace($n, {replicate: 17})";
    List<Record> before = rows(trace, run.get("runId").asString());
    rows("CALL spread.study.drop($n)", String.valueOf(fitId));
    assertThat(rows(trace, run.get("runId").asString())).isNotEmpty().isEqualTo(before);
  }

  /** One more node is novel at each survey. */
  private static String fit() {
    return row("UNWIND range(0, 5) AS time UNWIND range(0, 7) AS id WITH collect({id: id, time: time, event: CASE WHEN id <= time THEN 'novel' ELSE 'original' END}) AS history"
            + " CALL spread.fit.write($n, {history: history, timeUnit: 'week', effort: 0.1}) YIELD fitId RETURN fitId")
        .get("fitId")
        .asString();
  }

  @Test
  void aCampaignThatMissesTheBudgetOfAComparisonIsNotCalledTuned() {
    String policies = "[{type: 'rounds', rounds: [{time: 0, sites: [0, 4]}]}]";

    assertThat(
            row("CALL spread.compare.stream($n, {budget: 1.5, policies: " + policies + "})")
                .get("note")
                .asString())
        .startsWith("It costs 2, more than the budget. A campaign is compared as given.");
  }

  @Test
  void aCampaignThatCanStallIsToldOfRoundsAndNotOfFeedback() {
    String keys =
        "control: {type: 'rounds', rounds: [{time: 0, sites: [0, 2, 4, 6]}]}, background: 1e-6, randomSeed: 1, replicates: 20";

    assertThat(row("CALL spread.simulate.stats($n, {" + keys + "})").get("warnings").toString())
        .contains("can stall", "release there in a later round")
        .doesNotContain("feedback");
  }

  @Test
  void analysesTakeTheNamesOfTime() {
    assertThat(row("CALL spread.diagnose($n, {" + DATED + "})").get("configuration").asMap())
        .containsEntry("timeUnit", "week");
    assertThat(
            rows("CALL spread.targets.stream($n, {strategy: 'strength', " + DATED + "})", SHARED))
        .hasSize(8);
  }

  @Test
  void speedIsAlphaByAnotherName() {
    for (String call :
        List.of(
            "spread.exact($n, {%s}) YIELD meanTime AS x",
            "spread.bounds($n, {%s}) YIELD timeUpper AS x",
            "spread.bounds($n, {%s}) YIELD timeLower AS x",
            "spread.simulate.stats($n, {%s, randomSeed: 1}) YIELD meanTime AS x")) {
      String query = "CALL " + call + " RETURN x";
      String feedback = "control: {type: 'feedback', threshold: 5}, ";
      double bySpeed = row(query.formatted(feedback + "speed: 4")).get("x").asDouble();

      assertThat(bySpeed)
          .as(call)
          .isCloseTo(
              row(query.formatted(feedback + "alpha: 8")).get("x").asDouble(),
              withinPercentage(1e-6));
    }
  }

  @Test
  void boundsKeepOnlyWhatIsProvedWithABackgroundOrPrices() {
    String keys = "($n, {" + DRIP + ", background: 5, costProperty: 'price'})";
    Record bounds = row("CALL spread.bounds" + keys);

    assertThat(bounds.get("timeUpper").asDouble())
        .isGreaterThan(row("CALL spread.exact" + keys).get("meanTime").asDouble());
    assertThat(List.of("timeLower", "costLower", "costUpper"))
        .allMatch(column -> bounds.get(column).isNull());
    assertThat(bounds.get("bounds").toString()).contains("`background`", "`costProperty`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rounds: [{time: 2, budget: 1}, {time: 1, budget: 1}] | | `control.rounds[1].time` is 1, but must be later
          rounds: [{time: 1, budget: 1}], surveyDelay: 2 | | `control.surveyDelay` is 2, so the survey for `rounds[0]`
          rounds: [{time: 0, sites: ['x']}] | | `control.rounds[0].sites` names node 'x', which is not
          rounds: [{time: 0, sites: [1, '1']}] | | `control.rounds[0].sites` names node '1' twice
          rounds: [{time: 0}] | | `control.rounds[0].budget` is missing
          rounds: [{time: 0, budget: 1, sites: [1]}] | | `control.rounds[0].budget` does not go with `sites`
          rounds: [] | | `control.rounds` holds 0 rounds
          rounds: [{time: 0, budget: -1}] | | `control.rounds[0].budget` is -1
          rounds: [{time: 0, budget: 1.5}] | , costProperty: 'price' | `control.rounds[0].budget` is 1.5, but the cheapest site, '0', costs 2.
          rounds: [{time: 0, budget: 1}], success: 0 | | `control.success` is 0
          rounds: [{time: '2027-03-01', budget: 1}] | | `control.rounds[0].time` is the date 2027-03-01, which needs `start`
          rounds: [{time: '2027-02-01', budget: 1}] | , timeUnit: 'day', start: '2027-03-01' | `control.rounds[0].time` is 2027-02-01, but must not be before `start`
          rounds: [{time: '03/04/2027', budget: 1}] | , timeUnit: 'day', start: '2027-03-01' | `control.rounds[0].time` is '03/04/2027', but must be a number, or a date as year-month-day
          rounds: [{time: 0, budget: 1}] | , start: '2027-03-01' | `start` needs a `timeUnit`
          rounds: [{time: 0, budget: 1}] | , timeUnit: 'day', start: '2027-02-30' | `start` is '2027-02-30', but must be a date
          rounds: [{time: 0, budget: 1}] | , timeUnit: 'day', start: '2027-03-01T12:00' | `start` is 2027-03-01T12:00, but time 0 is the beginning of a day
          rounds: [{time: 0, budget: 1}] | , speed: 2, alpha: 1 | `speed` does not go with `alpha`
          rounds: [{time: 0, budget: 1}] | , costProperty: 'prices' | `costProperty` is 'prices', but no node of network
          rounds: [{time: 0, budget: 1}] | , costProperty: 'patchy' | `costProperty` is 'patchy', but node '5' has none
          rounds: [{time: 0, budget: 1}] | , costProperty: 'free' | `costProperty` is 'free', but node '3' has 0
          rounds: [{time: 0, budget: 1}] | , costProperty: 'owed' | `costProperty` is 'owed', but node '0' has -1
          rounds: [{time: 0, budget: 1}] | , sizeProperty: 'typed' | `sizeProperty` is 'typed', but node '6' has 'n/a'
          rounds: [{time: 0, budget: 1}] | , beta: 0.3, background: 0.1 | `beta` is 0.3
          """)
  void badInputIsNamedWithItsPlace(String control, @Nullable String world, String message) {
    String keys = "control: {type: 'rounds', %s}%s".formatted(control, world == null ? "" : world);

    assertThat(failure("CALL spread.simulate.stats($n, {" + keys + "})", SHARED))
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plan.stream | budget: 9, costProperty: 'price' | `costProperty`
          plan.stream | budget: 9, background: 0.1 | `background`
          plan.stream | budget: 9, sizeProperty: 'people', coverage: 0.5 | `sizeProperty`
          diagnose | background: 0.1 | `background` cannot be honoured
          targets.stream | costProperty: 'price' | `costProperty` cannot be honoured
          targets.stream | strategy: 'strength', sizeProperty: 'people' | `sizeProperty` cannot be honoured
          targets.stream | background: 0.1 | `background` cannot be honoured
          compare.stream | budget: 9, costProperty: 'price' | `costProperty`
          bounds | control: {type: 'targeted', rate: 1}, sizeProperty: 'people', coverage: 0.5 | `sizeProperty`
          bounds | control: {type: 'rounds', rounds: [{time: 0, budget: 1}]} | `control`
          exact | control: {type: 'rounds', rounds: [{time: 0, budget: 1}]} | `control`
          sweep.stream | control: {type: 'rounds', rounds: [{time: 0, budget: 1}]}, parameter: 'rate', values: [1] | `parameter`
          """)
  void whatCannotBeHonouredIsRefusedByName(String procedure, String keys, String key) {
    assertThat(failure("CALL spread.%s($n, {%s})".formatted(procedure, keys), SHARED))
        .hasMessageStartingWith(key);
  }

  private static List<Record> rows(String cypher, String name) {
    return TestDatabase.rows(cypher, Map.of("n", name));
  }

  private static Record row(String cypher) {
    return TestDatabase.row(cypher, Map.of("n", SHARED));
  }
}
