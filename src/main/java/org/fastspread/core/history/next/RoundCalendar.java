package org.fastspread.core.history.next;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.world.Timeline;

/** The planned times of a campaign, against the times and dates that people note. */
public record RoundCalendar(Rounds plan, Timeline timeline) {
  public int count() {
    return plan.rounds().size();
  }

  public double time(int round) {
    return plan.rounds().get(round).time();
  }

  /** The rounds that have a survey before them. */
  public IntStream surveying() {
    return IntStream.range(0, count()).filter(plan::surveysBefore);
  }

  int nearestRound(double time) {
    return IntStream.range(0, count())
        .boxed()
        .min(Comparator.comparingDouble(round -> Math.abs(time(round) - time)))
        .orElseThrow();
  }

  /** The round whose survey is planned nearest to a time, or -1 if none has one. */
  int nearestSurvey(double time) {
    return surveying()
        .boxed()
        .min(Comparator.comparingDouble(round -> Math.abs(plan.surveyTime(round) - time)))
        .orElse(-1);
  }

  /** An entry that is dated on the planned day happened at the planned time. */
  HistoryEntry onPlan(HistoryEntry entry) {
    return entry.at(onPlan(entry.time(), entry.isRelease()));
  }

  private double onPlan(double time, boolean release) {
    LocalDate day = timeline.date(time);
    if (day == null || time == 0 || timeline.time(day) != time) {
      return time;
    }
    double[] planned =
        (release ? IntStream.range(0, count()) : surveying())
            .mapToDouble(round -> release ? time(round) : plan.surveyTime(round))
            .filter(at -> day.equals(timeline.date(at)))
            .toArray();
    return planned.length == 1 ? planned[0] : time;
  }

  /** A time for a sheet: its date if that is read back as this very time, else the number. */
  public Object forSheet(double time, boolean release) {
    LocalDate day = timeline.date(time);
    return day != null && onPlan(timeline.time(day), release) == time ? day.toString() : time;
  }

  /** Such as "on 2027-03-01", "at week 4" or "at time 0.5". */
  String when(double time) {
    String date = timeline.isoDate(time);
    String number =
        BigDecimal.valueOf(time).round(new MathContext(6)).stripTrailingZeros().toPlainString();
    return date != null
        ? "on " + date
        : "at %s %s"
            .formatted(
                timeline.unit() == null ? "time" : Objects.requireNonNull(timeline.unit()).word(),
                number);
  }

  /** The plan with one round held at a later time, and those after it put off as long. */
  RoundCalendar heldAt(int round, double time) {
    BigDecimal delay = BigDecimal.valueOf(time).subtract(BigDecimal.valueOf(time(round)));
    return new RoundCalendar(
        plan.withRounds(
            IntStream.range(0, count())
                .mapToObj(
                    k -> {
                      Round planned = plan.rounds().get(k);
                      double later = BigDecimal.valueOf(planned.time()).add(delay).doubleValue();
                      return k < round
                          ? planned
                          : new Round(later, planned.sites(), planned.budget());
                    })
                .toList()),
        timeline);
  }
}
