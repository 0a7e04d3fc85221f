package org.fastspread.plugin.config;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Timeline;
import org.jspecify.annotations.Nullable;

/** The keys that name time, and the keys whose values are times or dates. */
public final class TimeKeys {
  public static final List<String> NAMES = List.of("timeUnit", "start");

  private static final List<String> UNITS =
      Arrays.stream(CalendarUnit.values()).map(CalendarUnit::word).toList();

  private TimeKeys() {}

  public static Timeline timeline(Config config) {
    return timeline(config, null);
  }

  /** With the unit that holds if {@code timeUnit} is not given. */
  static Timeline timeline(Config config, @Nullable CalendarUnit usual) {
    CalendarUnit unit =
        config.has("timeUnit")
            ? CalendarUnit.valueOf(config.choice("timeUnit", UNITS).toUpperCase(Locale.ROOT))
            : usual;
    config.setEcho("timeUnit", unit == null ? null : unit.word());
    config.setEcho("start", null);
    Object given = config.raw("start");
    if (given == null) {
      return new Timeline(unit, null);
    }
    LocalDateTime start = moment(given);
    if (start == null) {
      throw config.error(
          "start", "is '%s', but must be a date such as '2027-03-01'.".formatted(given));
    }
    if (!start.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw config.error(
          "start",
          "is %s, but time 0 is the beginning of a day. Give the date alone: '%s'."
              .formatted(given, start.toLocalDate()));
    }
    if (unit == null) {
      throw config.error("start", "needs a `timeUnit`: one of " + String.join(", ", UNITS) + ".");
    }
    config.setEcho("start", start.toLocalDate().toString());
    return new Timeline(unit, start.toLocalDate());
  }

  /** That of a configuration that was echoed or stored. */
  public static Timeline timeline(Map<String, Object> configuration) {
    return configuration.get("timeUnit") == null
        ? Timeline.NONE
        : timeline(Config.of(configuration));
  }

  /** A number, an ISO date or a Cypher date. It is echoed as a number. */
  public static double time(Config config, String key, Range range, Timeline timeline) {
    Object given = config.raw(key);
    LocalDateTime moment = given == null ? null : moment(given);
    if (moment == null) {
      if (given instanceof String text && timeline.hasDates()) {
        throw config.error(
            key,
            "is '%s', but must be a number, or a date as year-month-day, such as '%s'."
                .formatted(text, timeline.start()));
      }
      return config.number(key, range);
    }
    if (!timeline.hasDates()) {
      throw config.error(
          key,
          "is the date %s, which needs `start`, the date of time 0, and `timeUnit`."
              .formatted(given));
    }
    double time = timeline.time(moment);
    if (!range.contains(time)) {
      throw config.error(
          key,
          "is %s, but must %s `start`, which is %s."
              .formatted(given, time < 0 ? "not be before" : "be after", timeline.start()));
    }
    config.setEcho(key, time);
    return time;
  }

  /** A time for a message, with its date if there is one. */
  static String shown(double time, Timeline timeline) {
    String date = timeline.isoDate(time);
    return Digits.text(time, 10) + (date == null ? "" : " (" + date + ")");
  }

  /** As it reads on the clock, whatever the zone; null if the value is no date. */
  private static @Nullable LocalDateTime moment(Object value) {
    try {
      Object parsed =
          value instanceof String text
              ? (text.contains("T") ? DateTimeFormatter.ISO_DATE_TIME : DateTimeFormatter.ISO_DATE)
                  .parse(text)
              : value;
      if (parsed instanceof TemporalAccessor temporal) {
        LocalTime clock = temporal.query(TemporalQueries.localTime());
        LocalDate day = LocalDate.from(temporal);
        return Math.abs(day.getYear()) > 9999
            ? null
            : day.atTime(clock == null ? LocalTime.MIDNIGHT : clock);
      }
      return null;
    } catch (DateTimeException noDate) {
      return null;
    }
  }
}
