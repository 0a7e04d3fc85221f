package org.fastspread.plugin.procedures.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.TestDatabase.row;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fastspread.testing.Calls;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class FitProceduresTest {
  /** A path from a to f, and apart from it x and y. */
  private static final String NETWORK = TestDatabase.unique("fitted");

  private static final String SURVEYS =
      "a,0,release;a,1,novel;b,1,novel;c,1,original;b,2,original;b,4,novel;c,4,novel;e,4,original;d,6,novel;f,6,original;a,6,novel";

  @BeforeAll
  static void load() {
    row(
        "CALL spread.network.load($n, $links, {nodeTable: $nodes})",
        Map.of(
            "n", NETWORK,
            "links", bytes("a b\nb c\nc d\nd e\ne f\nx y\n"),
            "nodes",
                bytes("id,joined,note\na,0,1\nb,2,soon\nc,3,1\nd,6,1\ne,,1\nf,,1\nx,,1\ny,,1\n")));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String history(String header, String lines) {
    return "history: {filename: 's.csv', text: '%s\\n%s'}"
        .formatted(header, lines.replace(";", "\\n"));
  }

  private static Record fit(String mode, String keys) {
    return row(
        "CALL spread.fit.%s($n, {effort: 0.01, %s})".formatted(mode, keys), Map.of("n", NETWORK));
  }

  private static Map<String, Object> without(Map<String, Object> columns, String... keys) {
    Map<String, Object> rest = new HashMap<>(columns);
    rest.keySet().removeAll(List.of(keys));
    return rest;
  }

  @Test
  void aFitIsTheSameStreamedWrittenAndQueuedWithWhatWasSaidOfItsFile() {
    String keys =
        "timeUnit: 'week', component: 'largest', "
            + history("id,time,event", SURVEYS + ";x,1,original");
    Map<String, Object> streamed =
        without(fit("stream", keys).asMap(), "computeMillis", "configuration");
    Record written = fit("write", keys);
    Value stored =
        row("CALL spread.study.get($id)", Map.of("id", written.get("fitId"))).get("rows").get(0);
    Value queued =
        row(
                """
                CALL spread.study.submit($n, 'fit', {effort: 0.01, %s}) YIELD id
                CALL spread.job.execute(id) YIELD status
                CALL spread.study.get(id) YIELD rows RETURN rows[0]"""
                    .formatted(keys),
                Map.of("n", NETWORK))
            .get(0);

    assertThat(streamed.get("warnings").toString()).contains("component");
    assertThat(stored.asMap()).isEqualTo(without(written.asMap(), "configuration"));
    assertThat(without(stored.asMap(), "computeMillis", "fitId", "studyId")).isEqualTo(streamed);
    assertThat(without(queued.asMap(), "computeMillis", "fitId", "studyId")).isEqualTo(streamed);
  }

  @Test
  void whatIsGivenIsNotEstimated() {
    Record fit = fit("stream", "beta: 0.7, background: 0, " + history("id,time,event", SURVEYS));

    assertThat(fit.get("estimated").asList()).containsExactly("speed");
    assertThat(fit.get("betaInterval").asList()).containsExactly(0.7, 0.7);
    assertThat(fit.get("draws").asList(draw -> draw.get("background").asDouble()))
        .hasSize(200)
        .containsOnly(0.0);
  }

  @Test
  void firstAdoptionsAreTheSameFromAPropertyAndFromAColumn() {
    Record property = fit("stream", "adoptionProperty: 'joined'");
    Record column = fit("stream", history("id,adopted", "a,0;b,2;c,3;d,6;e,;f,;x,;y,"));
    Record longer = fit("stream", "adoptionProperty: 'joined', observedUntil: 60, period: 1");

    assertThat(property.get("draws")).isEqualTo(column.get("draws"));
    assertThat(property.get("beta").asDouble()).isEqualTo(1);
    assertThat(property.get("warnings").toString()).contains("`observedUntil`", "`period`");
    assertThat(longer.get("speed").asDouble()).isLessThan(property.get("speed").asDouble() / 2);
  }

  @Test
  void datesCountsAndAColumnForEachDateAreFittedLikeAList() {
    String keys = "timeUnit: 'week', ";
    Record wide =
        fit(
            "stream",
            keys
                + history(
                    "id,2027-03-01,2027-03-08,2027-03-22", "a,yes,yes,no;b,no,yes,yes;c,no,,yes"));
    Record counts =
        fit(
            "stream",
            keys
                + "threshold: 0.2, "
                + history(
                    "id,time,tested,positive",
                    "a,0,10,3;b,0,10,1;c,0,10,0;a,1,10,9;b,1,10,2;a,3,10,1;b,3,10,4;c,3,10,5"));

    assertThat(wide.get("draws")).isEqualTo(counts.get("draws"));
    assertThat(wide.get("curve").get(2).get("date").asString()).isEqualTo("2027-03-22");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a,0,release;q,1,novel                           |                    | s.csv, line 3
          a,0,release;b,-1,novel                          |                    | s.csv, line 3
          a,0,release;b,1e200,novel                       |                    | s.csv, line 3
          a,0,release;a,1,novel;b,1,original              |                    | no change at all
          a,0,release;b,0,original                        |                    | nothing was observed after time 0
          a,0,release;b,1,novel;x,2,novel                 | background: 0,     | line 4: 'x' is converted at time 2, but with `background` 0
          x,0,release;x,1,original;y,1,original;y,2,novel | background: 0,     | line 5: 'y' is converted
          x,0,release;y,1,novel;x,1,novel;y,2,original    |                    | line 5: 'y' is unconverted at time 2, but its whole component
          a,0,release;b,1,novel;b,2,original              | beta: 1,           | line 4: 'b' is unconverted at time 2, but it was converted at time 1
          a,1,release;a,1,original;b,2,novel              |                    | give `success` below 1
          a,0,release;c,1,novel;b,2,original | beta: 1, background: 0,         | line 3: 'c' is converted at time 1, but with `background` 0 nothing can have reached
          a,0,release;a,1,novel;b,1,original;c,1,novel    | background: 0,     | line 5: 'c' is converted at time 1, but with `background` 0 the links cannot
          a,0,release;b,1,novel                           | backtestFrom: 1,   | `backtestFrom` is 1, but must be before
          a,0,release;b,1,novel                           | speed: 1e9,        | `speed` is 1000000000
          a,0,release;b,1,novel                           | period: 1,         | `period` is for first adoptions
          a,0,release;b,1,novel                           | alpha: 1,          | `alpha` does not go with a fit
          a,0,release;b,1,novel                | adoptionProperty: 'joined',   | `history` may hold only releases
                                                | adoptionProperty: 'nothing'  | no node has that property
                                                | adoptionProperty: 'note'     | `adoptionProperty` at node 'b'
                                     | adoptionProperty: 'joined', beta: 0.8   | first adoptions show no losses
                              | adoptionProperty: 'joined', observedUntil: 5   | 'd' adopted at 6, which is after
                                 | adoptionProperty: 'joined', threshold: 0.5  | `threshold` says how to read a history
                                                          | effort: 1          | `history` is missing
          """)
  void badInputIsRefusedAsItIsSubmitted(String lines, String keys, String message) {
    String all =
        (keys == null ? "" : keys) + (lines == null ? "" : history("id,time,event", lines));

    assertThat(failure("CALL spread.study.submit($n, 'fit', {" + all + "})", NETWORK))
        .hasMessageContaining(message);
  }

  @Test
  void aReleaseThatFailedIsExplainedOnceItMay() {
    Record fit =
        fit(
            "stream",
            "success: 0.5, background: 0, "
                + history("id,time,event", "a,1,release;a,1,original;a,2,release;c,4,novel"));

    assertThat(fit.get("warnings").toString()).doesNotContain("without a cause");
  }

  @Test
  void aQueuedFitShowsProgressAndCanBeCancelled() {
    Map<String, Object> job =
        row(
                """
                CALL spread.network.generate($n, 'grid', {rows: 15, columns: 15}) YIELD name
                CALL spread.study.submit(name, 'fit', {effort: 1000, history: [
                  {id: 0, time: 0, event: 'release'}, {id: 224, time: 1, event: 'novel'}
                ]}) YIELD id RETURN id""",
                Map.of("n", TestDatabase.unique("slowly fitted")))
            .asMap();
    CompletableFuture<Record> executing =
        CompletableFuture.supplyAsync(() -> row("CALL spread.job.execute($id)", job));
    Calls.await(
        "progress", () -> row("CALL spread.study.get($id)", job).get("progress").asDouble() > 0);

    row("CALL spread.study.cancel($id)", job);

    assertThat(executing.join().get("status").asString()).isEqualTo("cancelled");
    assertThat(row("CALL spread.study.get($id)", job).get("rows").asList()).isEmpty();
    assertThat(failure("CALL spread.plan.stream($n, {fitId: '" + job.get("id") + "'})", NETWORK))
        .hasMessageContaining("a fit that is cancelled");
  }
}
