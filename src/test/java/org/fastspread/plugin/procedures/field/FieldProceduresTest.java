package org.fastspread.plugin.procedures.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Five villages in a row, two of them called Aba, with a campaign that opens at the first. */
class FieldProceduresTest {
  private static final String NETWORK = TestDatabase.unique("villages");
  private static final String SURVEY = "id,converted\na,yes\nb,yes\nc,yes\nd,yes\ne,no\n";
  private static String study = "";

  @BeforeAll
  static void plan() {
    String places =
        """
        id,name,region,latitude,longitude,price
        a,Aba,North,0.0,30,2
        b,Bor,North,0.1,30,1
        c,=Cor,North,0.2,30,1
        d,Dar,South,0.3,30,1
        e,Aba,South,0.4,30,1.5
        """;
    rows(
        "CALL spread.network.load($n, $file)",
        Map.of("n", NETWORK, "file", places.getBytes(UTF_8)));
    study =
        row(
                """
                CALL spread.compare.write($n, {timeUnit: 'week', start: '2027-03-01', speed: 0.5,
                  costProperty: 'price', replicates: 50, randomSeed: 1, policies: [{type: 'rounds',
                  rounds: [{time: 0, sites: ['a']}, {time: 2, budget: 2}]}]})""",
                Map.of("n", NETWORK))
            .get("studyId")
            .asString();
  }

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  private static List<Record> next(Object survey) {
    return rows(
        "CALL spread.next($n, {studyId: $id, survey: $survey})",
        Map.of("n", NETWORK, "id", study, "survey", survey));
  }

  @Test
  void theSiteSheetTellsNamesakesApartAndDatesItsRounds() {
    List<Record> sites = rows("CALL spread.study.sites($id)", Map.of("id", study));

    assertThat(sites.get(0).asMap())
        .containsAllEntriesOf(
            Map.of(
                "round",
                0L,
                "date",
                "2027-03-01",
                "name",
                "Aba",
                "label",
                "Aba (North)",
                "cost",
                2.0,
                "chance",
                1.0,
                "longitude",
                30.0));
    assertThat(sites.get(0).get("attributes").get("region").asString()).isEqualTo("North");
    assertThat(sites.subList(1, sites.size()))
        .isNotEmpty()
        .allMatch(site -> site.get("date").asString().equals("2027-03-15"))
        .allMatch(site -> site.get("chance").asDouble() > 0);
  }

  @Test
  void aSurveyMayComeInAnyWrapping() throws IOException {
    Files.writeString(TestDatabase.importDirectory().resolve(NETWORK + ".csv"), SURVEY);
    List<Map<String, Object>> list =
        List.of("a", "b", "c", "d", "e").stream()
            .map(
                id ->
                    Map.<String, Object>of(
                        "id", id, "time", LocalDate.of(2027, 3, 15), "event", !id.equals("e")))
            .toList();

    for (Object survey :
        List.of(
            SURVEY.getBytes(UTF_8),
            NETWORK + ".csv",
            Map.of("text", SURVEY),
            Map.of("base64", Base64.getEncoder().encodeToString(SURVEY.getBytes(UTF_8))),
            list)) {
      assertThat(next(survey))
          .extracting(
              site -> site.get("label").asString(),
              site -> site.get("cost").asDouble(),
              site -> site.get("round").asLong())
          .containsExactly(tuple("Aba (South)", 1.5, 1L));
    }
  }

  @Test
  void theBlankSheetComesBackFilledInOverHttp() {
    ApiClient api = TestServer.client();
    String blank = api.with("Accept", "text/csv").get("studies/" + study + "/survey").body();
    assertThat(blank).contains("c,'=Cor,0.2,30.0,2027-03-15,\r\n");
    String filled = blank.replace(",\r\n", ",yes\r\n").replaceFirst("yes\r\n$", "no");

    var answer =
        api.with("Content-Type", "text/csv")
            .with("Accept", "application/geo+json")
            .send(
                "POST",
                "networks/" + NETWORK + "/next?studyId=" + study,
                BodyPublishers.ofString(filled))
            .expect(200);

    assertThat(answer.header("Content-Type")).startsWith("application/geo+json");
    assertThat(answer.json().at("/features/0/geometry/coordinates")).hasToString("[30.0,0.4]");
    assertThat(answer.json().at("/features/0/properties/id").asText()).isEqualTo("e");
  }

  @Test
  void refusalsNameTheKey() {
    String next = "CALL spread.next($n, {studyId: '" + study + "', %s})";
    Map.of(
            "round: 2", "`round` is 2",
            "round: 1", "`history` is missing",
            "history: [{id: 'zz', time: 1, event: 'release'}]", "`history[0]`: 'zz' is not a place",
            "history: [], delimiter: ';'", "`delimiter` says how to read a file",
            "survey: 7", "`survey` must be a list",
            "control: {type: 'none'}", "`control.type` must be 'rounds'")
        .forEach(
            (keys, message) ->
                assertThat(failure(next.formatted(keys), NETWORK)).hasMessageStartingWith(message));
    assertThat(failure("CALL spread.next('other', {studyId: $n})", study))
        .hasMessageContaining("is a study of network '" + NETWORK);
    assertThat(failure("CALL spread.study.survey($n, {round: 0})", study))
        .hasMessageContaining("has no survey before it");
  }
}
