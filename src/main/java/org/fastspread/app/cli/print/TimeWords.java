package org.fastspread.app.cli.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Value;

/**
 * Times in the user's unit and calendar.
 *
 * @param unit null if time has no name
 */
record TimeWords(@Nullable String unit) {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

  static TimeWords of(Value keys) {
    Value unit = keys.get("timeUnit");
    return new TimeWords(unit.isNull() ? null : unit.asString());
  }

  /** A planned time or a coordinate, without rounding or idle zeros. */
  static String exact(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String day(Value isoDate) {
    return DAY.format(LocalDate.parse(isoDate.asString()));
  }

  /** "1 Mar 2027", "week 4" or "time 0.5". */
  String moment(Value time, Value date) {
    return date.isNull()
        ? (unit == null ? "time" : unit) + " " + exact(time.asDouble())
        : day(date);
  }

  /** The same after "on" or "at". */
  String when(Value time, Value date) {
    return (date.isNull() ? "at " : "on ") + moment(time, date);
  }

  /** "2.07 weeks", and a date in brackets if there is one. */
  String span(Value time, Value date) {
    return TerminalText.number(time.asDouble())
        + " "
        + units()
        + (date.isNull() ? "" : " (" + day(date) + ")");
  }

  String units() {
    return unit == null ? "units of time" : unit + "s";
  }
}
