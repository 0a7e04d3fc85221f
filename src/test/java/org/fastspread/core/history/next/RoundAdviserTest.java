package org.fastspread.core.history.next;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.SiteRule;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.read.HistoryOptions;
import org.fastspread.core.history.read.HistoryOptions.HistoryColumnKeys;
import org.fastspread.core.history.read.HistoryReader;
import org.fastspread.core.history.read.PlaceIndex;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Six places in a row; a first round at a, and then 1, 2 and 1 to spend, ten and a half days apart.
 */
class RoundAdviserTest {
  private static final Network ROW =
      NetworkReader.read(
              bytes("from,to\na,b\nb,c\nc,d\nd,e\ne,f"), LoadOptions.DEFAULTS, Monitor.NONE)
          .network();
  private static final Timeline DAYS = new Timeline(CalendarUnit.DAY, LocalDate.of(2027, 3, 1));
  private static final String HEAD = "id,time,event\n";
  private static final String OPENING = "a,0,release\n";

  /** Spends all on the first places that no survey has found converted. */
  private static final SiteRule IN_ORDER =
      briefing ->
          (round, purse, history) ->
              IntStream.range(0, ROW.nodeCount())
                  .filter(node -> history.surveys().stream().noneMatch(s -> s.novel().get(node)))
                  .limit((long) purse.amount())
                  .toArray();

  private static final Rounds PLAN =
      Rounds.of(
          List.of(
              Round.at(0, 0),
              Round.spending(10.5, 1),
              Round.spending(21, 2),
              Round.spending(31.5, 1)),
          IN_ORDER);

  private static ByteSource bytes(String text) {
    return ByteSource.of(text.getBytes(UTF_8)).named("s.csv");
  }

  private static @Nullable FieldHistory read(@Nullable String text) {
    var options = new HistoryOptions(DAYS, null, null, HistoryColumnKeys.AUTO, true);
    return text == null
        ? null
        : new HistoryReader(new PlaceIndex(ROW, ROW, node -> null), options, Monitor.NONE)
            .read(bytes(text), LoadOptions.Dialect.AUTO);
  }

  private static RoundAdvice advise(Rounds plan, RoundQuestion question) {
    World world = World.PLAIN.withTimeline(DAYS);
    return RoundAdviser.advise(new Briefing(ROW, 0.8, world, new int[0], 1, plan), question);
  }

  private static RoundAdvice advise(@Nullable String history, @Nullable String survey) {
    return advise(PLAN, new RoundQuestion(read(history), read(survey), OptionalInt.empty(), false));
  }

  /** The findings for a, b and so on, as 1 and 0; a blank leaves a place out. */
  private static String found(String time, String states) {
    return IntStream.range(0, states.length())
        .filter(node -> states.charAt(node) != ' ')
        .mapToObj(node -> ROW.id(node) + "," + time + states.charAt(node) + "\n")
        .collect(Collectors.joining());
  }

  private static String sheet(String states) {
    return "id,converted\n" + found("", states);
  }

  private static String sites(RoundAdvice advice) {
    return advice.round()
        + ":"
        + Arrays.stream(advice.sites()).mapToObj(ROW::id).collect(Collectors.joining());
  }

  @Test
  void aSheetAloneIsTheSecondRoundsAndTheFirstIsAssumed() {
    RoundAdvice advice = advise(null, sheet("110000"));

    assertThat(sites(advice)).isEqualTo("1:c");
    assertThat(advice.assumptions())
        .containsExactly("The first round was carried out as planned: 1 release on 2027-03-01.");
    assertThat(advice.left().amount()).isEqualTo(3);
    assertThat(FieldHistory.happenings(advice.history()).entries())
        .extracting(History.Happening::time)
        .containsExactly(0.0, 10.5, 10.5);
  }

  @Test
  void thePlannedDayStandsForThePlannedTime() {
    assertThat(advise(null, HEAD + found("2027-03-11,", "110000")).history())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("line")
        .isEqualTo(advise(null, sheet("110000")).history());
  }

  @Test
  void aSheetAfterAHistoryIsForTheRoundAfterIt() {
    RoundAdvice advice =
        advise(HEAD + OPENING + found("10.5,", "110000") + "c,10.5,release", sheet("111000"));

    assertThat(sites(advice)).isEqualTo("2:de");
    assertThat(advice.assumptions()).isEmpty();
    assertThat(advice.warnings()).isEmpty();
  }

  @Test
  void aColumnForEachSurveyReplaysTheAdvice() {
    RoundAdvice advice = advise(null, "id,10.5,21\na,1,1\nb,0,1\nc,0,0\nd,0,0\ne,0,0\nf,0,0");

    assertThat(sites(advice)).isEqualTo("2:cd");
    assertThat(advice.assumptions()).hasSize(2).last().asString().contains("second", "as advised");
  }

  @Test
  void aHistoryIsTakenAtItsWord() {
    RoundAdvice nothingReleased = advise(HEAD + found("10.5,", "000000"), null);
    RoundAdvice overspent =
        advise(HEAD + OPENING + "f,0,release\n" + found("10.5,", "100001"), null);

    assertThat(sites(nothingReleased)).isEqualTo("1:ab");
    assertThat(nothingReleased.warnings()).singleElement().asString().contains("no release");
    assertThat(sites(overspent)).isEqualTo("1:");
    assertThat(overspent.warnings()).singleElement().asString().contains("cost 2", "had 1");
  }

  @Test
  void aLateCampaignKeepsItsRoundsAndItsIntervals() {
    RoundAdvice advice = advise(null, HEAD + found("20,", "110000"));

    assertThat(sites(advice)).isEqualTo("1:c");
    assertThat(advice.time()).isEqualTo(20);
    assertThat(advice.following()).isEqualTo(new RoundAdvice.FollowingRound(2, 30.5, 30.5));
    assertThat(advice.warnings()).singleElement().asString().contains("second round's, taken late");
    String history = HEAD + OPENING + found("20,", "110000") + "c,20,release\n";
    assertThat(sites(advise(history, sheet("111000")))).isEqualTo("2:de");
    assertThat(sites(advise(history + found("30.5,", "111000"), null))).isEqualTo("2:de");
  }

  @Test
  void anEarlyCampaignGoesOnToo() {
    String history = HEAD + OPENING + found("4,", "110000") + "c,4,release\n";
    assertThat(sites(advise(history + found("8,", "111000"), null))).isEqualTo("2:de");
  }

  @Test
  void aSurveyMayTakeSeveralDays() {
    RoundAdvice advice = advise(null, HEAD + found("8,", "110") + found("9,", "   000"));

    assertThat(sites(advice)).isEqualTo("1:c");
    assertThat(advice.surveyed()).isEqualTo(6);
  }

  @Test
  void aSurveyThatLacksPlacesIsRefusedUnlessThatIsMeant() {
    String history = HEAD + OPENING + found("10.5,", "110000") + "c,10.5,release\n";

    assertThatThrownBy(() -> advise(history, sheet("11 0 0")))
        .hasMessageStartingWith(
            "s.csv: the survey for the third round lacks 2 of its 6 places: 'c', 'e'.");
    assertThatThrownBy(() -> advise(history, null))
        .hasMessageContaining("no survey for the third round, which is due on 2027-03-22");
    RoundAdvice advice =
        advise(
            PLAN, new RoundQuestion(read(history), read(sheet("111")), OptionalInt.empty(), true));
    assertThat(sites(advice)).isEqualTo("2:de");
    assertThat(advice.warnings()).singleElement().asString().contains("lacks 3");
  }

  @Test
  void aSheetThatKeptItsOldDateContradictsTheHistory() {
    String history = HEAD + OPENING + found("10.5,", "110000") + "c,10.5,release\n";

    assertThatThrownBy(() -> advise(history, HEAD + found("10.5,", "111000")))
        .hasMessageStartingWith("s.csv, line 4: the history has the opposite finding for 'c'");
  }

  @Test
  void noRoundIsAdvisedWithoutKnowingWhatEarlierOnesCost() {
    var question = new RoundQuestion(null, read(sheet("110000")), OptionalInt.of(2), false);

    assertThatThrownBy(() -> advise(PLAN, question))
        .hasMessageContaining("the second round released");
  }

  @Test
  void nothingFollowsTheGoalOrTheLastRound() {
    RoundAdvice reached = advise(null, sheet("111111"));
    String over =
        HEAD
            + OPENING
            + found("10.5,", "100000")
            + found("21,", "100000")
            + found("31.5,", "100000");

    assertThat(reached.goalReached()).isTrue();
    assertThat(reached.following()).isNull();
    assertThat(sites(advise(over, null))).isEqualTo("3:bcde");
    assertThatThrownBy(() -> advise(over + "b,31.5,release", sheet("110000")))
        .hasMessageContaining("has had all of its 4 rounds");
  }

  @Test
  void aRoundWithNothingToDoIsPassedOver() {
    var plan = PLAN.withRounds(List.of(Round.at(0, 0), Round.at(4), Round.spending(9, 1)));
    var none = new RoundQuestion(null, null, OptionalInt.empty(), false);
    var later = new RoundQuestion(null, read(sheet("110000")), OptionalInt.empty(), false);

    assertThat(advise(plan, none).following()).isEqualTo(new RoundAdvice.FollowingRound(2, 9, 9.0));
    assertThat(sites(advise(plan, later))).isEqualTo("2:c");
  }

  @Test
  void theStartNeedsNoSurvey() {
    var plan = Rounds.of(List.of(Round.spending(0, 2), Round.spending(5, 1)), IN_ORDER);
    var none = new RoundQuestion(null, null, OptionalInt.empty(), false);
    var later = new RoundQuestion(null, read(sheet("110000")), OptionalInt.empty(), false);

    assertThat(sites(advise(plan, none))).isEqualTo("0:ab");
    assertThat(sites(advise(plan, later))).isEqualTo("1:c");
  }
}
