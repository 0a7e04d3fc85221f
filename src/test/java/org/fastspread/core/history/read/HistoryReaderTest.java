package org.fastspread.core.history.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.read.HistoryOptions.HistoryColumnKeys;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ~ stands for a line end. */
class HistoryReaderTest {
  private static final LocalDate START = LocalDate.of(2027, 3, 1);
  private static final Timeline DAYS = new Timeline(CalendarUnit.DAY, START);
  private static final Network NETWORK =
      NetworkReader.read(
              ByteSource.of("from,to\na,b\nb,007\n007,p-1\np-1,p-2\np-2,é\n".getBytes(UTF_8)),
              LoadOptions.DEFAULTS,
              Monitor.NONE)
          .network();
  private static final Map<String, String> NAMES =
      Map.of("a", "Abim", "b", "Bukedea", "p-1", "Pader", "p-2", "Pader");

  private static HistoryReader reader(HistoryOptions options) {
    return new HistoryReader(
        new PlaceIndex(NETWORK, NETWORK, node -> NAMES.get(NETWORK.id(node))),
        options,
        Monitor.NONE);
  }

  private static FieldHistory read(byte[] file, HistoryOptions options) {
    return reader(options).read(ByteSource.of(file).named("s.csv"), LoadOptions.Dialect.AUTO);
  }

  private static FieldHistory read(String text, HistoryOptions options) {
    return read(text.replace('~', '\n').getBytes(UTF_8), options);
  }

  private static FieldHistory read(String text) {
    return read(text, new HistoryOptions(DAYS, null, null, HistoryColumnKeys.AUTO, true));
  }

  private static String shown(FieldHistory history) {
    List<String> all = new ArrayList<>();
    history
        .entries()
        .forEach(e -> all.add(NETWORK.id(e.node()) + " " + e.time() + " " + e.event().key()));
    history.adoptions().forEach(a -> all.add(NETWORK.id(a.node()) + " " + a.time() + " first"));
    return String.join(", ", all).replace(".0 ", " ").replace("Infinity", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,time,event~b,2,novel~a,0,release~a,2,original | a 0 release, b 2 novel, a 2 original
          a,0,release~b,2,novel                            | a 0 release, b 2 novel
          id,time,event~a,1,original~a,1,release~a,1,novel | a 1 original, a 1 release, a 1 novel
          Survey of May~~Village;Day;Result~Abim;1,5;POS~B;1,5;Negative | a 1.5 novel, b 1.5 original
          id,converted~a,yes~b,No~7,1~é,                   | a - novel, b - original, 007 - novel
          id,unconverted~a,yes~b,no                        | a - original, b - novel
          id,state,wolbachia~a,Ohio,+~b,Iowa,-             | a - novel, b - original
          id,converted~a,yes~b,-                           | a - novel
          id,time,converted,released~a,3,no,yes~b,3,yes,   | a 3 original, a 3 release, b 3 novel
          id,2027-03-02,11 March 2027~a,0,1~b,NA,0         | a 1 original, a 10 novel, b 10 original
          id,0,5~a,1,1~b,0,1                               | a 0 novel, b 0 original, a 5 novel, b 5 novel
          id,46448,46450~a,0,1                             | a 1 original, a 3 novel
          id,day 3,day_4~a,y,n                             | a 3 novel, a 4 original
          id,time,tested,positive~a,1,20,10~b,1,20,9~é,1,0,0 | a 1 novel, b 1 original
          id,time,tested,positive~a,1,10,9~a,1,30,0        | a 1 original
          id,time,positive,negative~a,1,3,1~b,1,1,3        | a 1 novel, b 1 original
          id,time,prevalence~a,1,80%~b,1,0.2               | a 1 novel, b 1 original
          id,time,% positive~a,1,80~b,1,1                  | a 1 novel, b 1 original
          id,x,adopted~a,2.5,3~b,1,~é,4,never              | a 3 first, b - first, é - first
          id,first detected~a,2027-03-03~b,                | a 2 first, b - first
          id,date,result~a,04/03/2027,yes~b,13/03/2027,no  | a 3 novel, b 12 original
          id,date,result~a,03/04/27,yes~b,3/13/27,no       | a 3 novel, b 12 original
          id,date,result~a,46448,yes~b,20270303,no         | a 1 novel, b 2 original
          id,date,result~a,2nd of Mar. 2027,yes~b,3 mars 2027 10:30,no | a 1 novel, b 2 original
          id,time,date,result~a,10:30,2027-03-02,yes       | a 1 novel
          """)
  void readsEveryShape(String file, String expected) {
    assertThat(shown(read(file))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          id,date,result~a,03/04/2027,yes     | line 2: '03/04/2027' may be 2027-04-03 or 2027-03-04. Set `dateOrder`
          id,date,result~a,13/04/2027,yes~b,04/14/2027,no | line 3: '04/14/2027' is no date with the day first
          id,date,result~a,2027-02-30,yes     | line 2: '2027-02-30' is neither a number nor a date
          id,date,result~a,2027-02-03,yes     | line 2: '2027-02-03' lies before `start`
          id,time,event~a,1,novel~b,,novel    | line 3: it has no time
          id,time,event~a,-1,novel            | line 2: the time '-1' lies before time 0
          id,week,event~a,1,novel             | 'week' counts weeks, but `timeUnit` is 'day'
          id,converted~a,yes~b,no~a,no        | line 4: 'a' is unconverted here, but converted at the same time at line 2
          id,converted~a,yes~zz,no            | line 3: 'zz' is not a place of the network
          id,converted~a,yes~zz,no            | A place with no links needs a `nodeTable`
          name,converted~Pader,yes            | line 2: 'Pader' may be any of 'p-1', 'p-2'
          id,converted~a,yes~b,yes?           | line 3: 'yes?' in 'converted' is not a finding
          id,time,positive~a,1,12             | line 2: '12' in 'positive' is not a finding
          id,time,tested,positive~a,1,5,6     | line 2: 6 are positive, of only 5 tested
          id,time,tested,positive~a,1,5,1~b,1,5, | line 3: one of its two counts is missing
          id,name,converted~a,Abim,~b,Bukedea, | nothing is filled in
          id,present,infected~a,yes,no        | both 'present' and 'infected' might be meant
          id,name,latitude~a,Abim,2.7         | no column says what was found
          id,adopted~a,2~a,3                  | line 3: 'a' has another time of first adoption at line 2
          """)
  void refusesWithTheLineAndTheCause(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("s.csv")
        .hasMessageContaining(message);
  }

  @Test
  void keysSettleTheOrderOfDatesAndTheThreshold() {
    var options =
        new HistoryOptions(DAYS, DateOrder.MONTH_FIRST, 0.1, HistoryColumnKeys.AUTO, false);
    assertThat(shown(read("id,date,tested,positive~a,03/04/2027,30,3", options)))
        .isEqualTo("a 3 novel");
    assertThatThrownBy(() -> read("id,converted~a,yes", options))
        .hasMessageContaining("no column gives the time");
  }

  @Test
  void withoutAStartTheEarliestDateIsTimeZero() {
    String file = "id,date,event~a,2027-03-15,novel~b,2027-03-01,release";
    FieldHistory history = read(file, HistoryOptions.of(new Timeline(CalendarUnit.WEEK, null)));
    assertThat(shown(history)).isEqualTo("b 0 release, a 2 novel");
    assertThat(history.timeline().start()).isEqualTo(START);
    assertThatThrownBy(() -> read(file, HistoryOptions.of(Timeline.NONE)))
        .hasMessageContaining("Set `timeUnit`");
  }

  @Test
  void theDatesOfOneSurveyDoNotMatterToAPlanWithoutDates() {
    var options = new HistoryOptions(Timeline.NONE, null, null, HistoryColumnKeys.AUTO, true);
    String survey = "id,date,result~a,2027-03-15,yes~b,2027-03-16,no";

    assertThat(shown(read(survey, options))).isEqualTo("a - novel, b - original");
    assertThatThrownBy(() -> read(survey + "~a,2027-04-15,yes", options))
        .hasMessageContaining("Set `timeUnit`");
  }

  @Test
  void aListBlamesItsItem() {
    List<List<String>> items = List.of(List.of("novel", "a", "1"), List.of("", "b", "1"));
    assertThatThrownBy(
            () ->
                reader(HistoryOptions.of(DAYS))
                    .read("history", List.of("event", "id", "time"), items))
        .hasMessageStartingWith("`history[1]`: it has no event");
  }

  @Test
  void aSheetSortedByPlaceIsOneSurveyAndThenOneRelease() {
    History history =
        read("id,time,converted,released~a,3,no,yes~b,3,no,yes~é,3,yes,no").happenings();
    assertThat(history.entries()).hasSize(2).first().isInstanceOf(History.Survey.class);
    assertThat(history.surveys().get(0).seen().cardinality()).isEqualTo(3);
    assertThat(history.releases().get(0).nodes()).hasSize(2);
  }

  @Test
  void randomSurveysReadTheSameHoweverTheyAreWritten() {
    Random random = new Random(12);
    List<List<String>> words =
        List.of(
            List.of("yes", "no"),
            List.of("1", "0"),
            List.of("Positive", "NEGATIVE"),
            List.of("TRUE", "FALSE"),
            List.of("novel", "original"));
    List<String> patterns =
        List.of(
            "uuuu-MM-dd", "dd/MM/uuuu", "M/d/uu", "d.M.uuuu", "d MMM uuuu", "EEE, MMMM d, uuuu");
    for (int trial = 0; trial < 300; trial++) {
      List<String> word = words.get(random.nextInt(words.size()));
      var format =
          DateTimeFormatter.ofPattern(patterns.get(random.nextInt(patterns.size())), Locale.US);
      // The last falls after the 12th, which settles the order.
      int[] days = {random.nextInt(5), 5 + random.nextInt(7), 43 + random.nextInt(10)};
      List<String> expected = new ArrayList<>();
      List<List<String>> tall = new ArrayList<>(List.of(List.of("ID", "Date", "Result")));
      List<List<String>> wide = new ArrayList<>(List.of(new ArrayList<>(List.of("id"))));
      for (int day : days) {
        wide.get(0).add(format.format(START.plusDays(day)));
      }
      for (int node = 0; node < NETWORK.nodeCount(); node++) {
        String id = NETWORK.id(node);
        wide.add(new ArrayList<>(List.of(id)));
        for (int k = 0; k < days.length; k++) {
          int state = random.nextInt(node == 0 ? 2 : 3);
          String cell = state == 2 ? "" : word.get(state);
          wide.get(node + 1).add(cell);
          tall.add(List.of(id, wide.get(0).get(k + 1), cell));
          if (state < 2) {
            expected.add(id + " " + days[k] + (state == 0 ? " novel" : " original"));
          }
        }
      }
      List<List<String>> rows = random.nextBoolean() ? wide : tall;
      Collections.shuffle(rows.subList(1, rows.size()), random);
      String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
      String text =
          rows.stream()
              .map(row -> row.stream().map(cell -> cell.contains(",") ? '"' + cell + '"' : cell))
              .map(row -> row.collect(Collectors.joining(delimiter)))
              .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));
      byte[] file = text.getBytes(random.nextBoolean() ? UTF_8 : UTF_16);
      assertThat(shown(read(file, HistoryOptions.of(DAYS))).split(", "))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
