package org.fastspread.core.history.next;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A history and a survey as one log, with the round that they lead up to.
 *
 * @param reportedUntil no release after this time was reported, nor said not to have been made
 */
record RoundLog(FieldLog log, int round, double reportedUntil) {
  private record Sighting(int node, double time, boolean release) {
    static Sighting of(HistoryEntry entry) {
      return new Sighting(entry.node(), entry.time(), entry.isRelease());
    }
  }

  static RoundLog of(
      RoundQuestion question, RoundFinder finder, Network network, List<String> warnings) {
    RoundCalendar calendar = finder.calendar();
    FieldLog told = onPlan(question.history(), calendar);
    FieldHistory survey = question.survey();
    if (survey == null) {
      int round = question.round().orElseGet(() -> finder.after(told, warnings));
      return new RoundLog(told, requireLeft(round, calendar), Double.POSITIVE_INFINITY);
    }
    FieldLog fresh = onPlan(survey, calendar);
    if (Double.isFinite(fresh.end())) {
      FieldLog log = told.plus(unheard(fresh, told, survey, calendar, network));
      int round = question.round().orElseGet(() -> finder.after(log, warnings));
      return new RoundLog(
          log, requireLeft(round, calendar), Math.max(told.end(), log.releases().end()));
    }
    for (HistoryEntry release : fresh.releases().entries()) {
      throw survey.error(release.line(), "a release needs its time. Add a column time or date.");
    }
    int round =
        requireLeft(question.round().orElseGet(() -> finder.ofNewSurvey(told, warnings)), calendar);
    double planned = Math.max(0, calendar.plan().surveyTime(round));
    double gap = round == 0 ? 0 : calendar.time(round) - calendar.time(round - 1);
    boolean passed = told.end() >= calendar.time(round) || told.findings().end() >= planned;
    double time = passed ? told.end() + gap : planned;
    return new RoundLog(
        told.plus(fresh.entries().stream().map(entry -> entry.at(time)).toList()),
        round,
        told.end());
  }

  private static FieldLog onPlan(@Nullable FieldHistory history, RoundCalendar calendar) {
    FieldLog empty = new FieldLog(List.of());
    if (history != null && !history.adoptions().isEmpty()) {
      throw history.error(
          0,
          "it holds times of first adoption, which do not tell which places are converted now. Give a survey, with yes or no for each place.");
    }
    return history == null
        ? empty
        : empty.plus(history.entries().stream().map(calendar::onPlan).toList());
  }

  /** A sheet may repeat the history, as one does that gains a column with each survey. */
  private static List<HistoryEntry> unheard(
      FieldLog fresh, FieldLog told, FieldHistory survey, RoundCalendar calendar, Network network) {
    Map<Sighting, HistoryEntry> known = new HashMap<>();
    told.entries().forEach(entry -> known.put(Sighting.of(entry), entry));
    for (HistoryEntry entry : fresh.entries()) {
      HistoryEntry other = known.get(Sighting.of(entry));
      if (other != null && other.event() != entry.event()) {
        throw survey.error(
            entry.line(),
            "the history has the opposite finding for %s %s. If this is a new survey, give it its own time."
                .formatted(Phrases.quote(network.id(entry.node())), calendar.when(entry.time())));
      }
    }
    return fresh.where(entry -> !known.containsKey(Sighting.of(entry))).entries();
  }

  private static int requireLeft(int round, RoundCalendar calendar) {
    if (round >= calendar.count()) {
      throw new InvalidInputException(
          calendar.surveying().findAny().isEmpty()
              ? "This campaign has no round that waits for a survey: all its sites are fixed in advance."
              : "By its history, the campaign has had all of its %s. To go on, plan a new one with the converted places as `initial`."
                  .formatted(Phrases.count(calendar.count(), "round")));
    }
    return round;
  }
}
