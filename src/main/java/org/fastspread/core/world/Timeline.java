package org.fastspread.core.world;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns model times into dates and back. It never changes a result.
 *
 * @param unit null if time has no name
 * @param start the day at whose beginning time is 0; null if there is none
 */
public record Timeline(@Nullable CalendarUnit unit, @Nullable LocalDate start) {
  public static final Timeline NONE = new Timeline(null, null);

  /** More units than this lie beyond the year 9999 whatever the unit. */
  private static final double FARTHEST = 4e6;

  private static final int LAST_YEAR = 9999;

  public boolean hasDates() {
    return unit != null && start != null;
  }

  /** The time at which a day begins; negative before the start. It needs {@link #hasDates}. */
  public double time(LocalDate date) {
    return time(date.atStartOfDay());
  }

  /** The time of a moment; negative before the start. It needs {@link #hasDates}. */
  public double time(LocalDateTime moment) {
    if (unit == null || start == null) {
      throw new IllegalStateException("A date needs a unit and a start");
    }
    LocalDateTime zero = start.atStartOfDay();
    ChronoUnit length = unit.length;
    long whole = length.between(zero, moment) + 1;
    while (zero.plus(whole, length).isAfter(moment)) {
      whole--;
    }
    LocalDateTime from = zero.plus(whole, length);
    return whole + seconds(from, moment) / seconds(from, zero.plus(whole + 1, length));
  }

  /** The day in which a time falls; null without dates, and outside the years 0 to 9999. */
  public @Nullable LocalDate date(double time) {
    if (unit == null || start == null || !(Math.abs(time) < FARTHEST)) {
      return null;
    }
    long whole = (long) Math.floor(time);
    LocalDateTime from = start.atStartOfDay().plus(whole, unit.length);
    LocalDateTime to = start.atStartOfDay().plus(whole + 1, unit.length);
    // To the nearest second, so that three sevenths of a week do not fall just short of a day.
    LocalDate date = from.plusSeconds(Math.round((time - whole) * seconds(from, to))).toLocalDate();
    return date.getYear() >= 0 && date.getYear() <= LAST_YEAR ? date : null;
  }

  /** The same as ISO text, which is how results show a date. */
  public @Nullable String isoDate(@Nullable Double time) {
    LocalDate date = time == null ? null : date(time);
    return date == null ? null : date.toString();
  }

  private static double seconds(LocalDateTime from, LocalDateTime to) {
    return (double) Duration.between(from, to).toSeconds();
  }
}
