package org.fastspread.core.history.read;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Timeline;
import org.jspecify.annotations.Nullable;

/** The times of one history: numbers, or dates, which must all be written in one order. */
final class HistoryTimes {
  /** The time of what never happened, or was not dated. */
  static final Moment NONE = new Moment("", Double.POSITIVE_INFINITY, null, 0);

  /** A spreadsheet counts days from here, and shows the count where a cell lost its format. */
  private static final LocalDate SPREADSHEET_ZERO = LocalDate.of(1899, 12, 30);

  private static final int LEAST_SERIAL = 20_000;
  private static final int GREATEST_SERIAL = 80_000;

  /** A number, unless it has a date. The line is the first on which it stands. */
  record Moment(String text, double number, @Nullable TypedDate date, int line) {}

  private final HistorySheet sheet;
  private final HistoryOptions options;
  private final Map<String, Moment> seen = new LinkedHashMap<>();
  private @Nullable DateOrder order;
  private Timeline timeline;

  HistoryTimes(HistorySheet sheet, HistoryOptions options) {
    this.sheet = sheet;
    this.options = options;
    order = options.dateOrder();
    timeline = options.timeline();
  }

  /** Refuses a column of weeks where time is counted in days. */
  void checkUnit(String columnName) {
    List<String> words = ColumnNames.words(columnName);
    CalendarUnit own = timeline.unit();
    for (CalendarUnit unit : CalendarUnit.values()) {
      boolean named = words.contains(unit.word()) || words.contains(unit.word() + "s");
      int column = sheet.header().indexOf(columnName);
      if (named
          && own != null
          && unit != own
          && sheet.filled(column).allMatch(cell -> TypedDate.parse(cell) == null)) {
        throw error(
            0,
            "%s counts %ss, but `timeUnit` is '%s'. Give the times in %ss, or as dates."
                .formatted(Phrases.quote(columnName), unit.word(), own.word(), own.word()));
      }
    }
  }

  Moment undated() {
    if (!options.undated()) {
      throw error(0, "no column gives the time. Add one, named time or date, or set `timeColumn`.");
    }
    return NONE;
  }

  /** In a column of dates, or a file with a unit of time, a number such as 46447 is a date. */
  Moment read(String cell, int line, boolean dates) {
    return seen.computeIfAbsent(cell, unused -> parse(cell, line, dates));
  }

  private Moment parse(String cell, int line, boolean dates) {
    boolean counted = Numbers.natural(cell) >= 0 && !dates && timeline.unit() == null;
    TypedDate date = counted ? null : TypedDate.parse(cell);
    if (date != null) {
      return new Moment(cell, Double.NaN, date, line);
    }
    double number = sheet.numbers().parse(cell, line);
    boolean serial = dates || (timeline.unit() != null && !sheet.source().isList());
    if (serial && number >= LEAST_SERIAL && number <= GREATEST_SERIAL) {
      return new Moment(
          cell, Double.NaN, TypedDate.of(SPREADSHEET_ZERO.plusDays((long) number)), line);
    } else if (number < 0) {
      throw error(line, "the time %s lies before time 0.".formatted(Phrases.quote(cell)));
    } else if (!Double.isFinite(number) || cell.endsWith("%")) {
      throw error(
          line,
          "%s is neither a number nor a date with its year, such as 2027-03-31 or 31 March 2027."
              .formatted(Phrases.quote(cell)));
    }
    return new Moment(cell, number + 0.0, null, line);
  }

  /** Whether all its times are dates that cannot be placed, since time 0 has none. */
  boolean hasOnlyLooseDates() {
    return timeline.start() == null
        && !seen.isEmpty()
        && seen.values().stream().allMatch(moment -> moment.date != null);
  }

  /** Fixes the order of day and month, and time 0, once every cell has been read. */
  void settle() {
    List<Moment> dates = seen.values().stream().filter(moment -> moment.date != null).toList();
    if (dates.isEmpty()) {
      return;
    }
    Moment first = dates.get(0);
    if (timeline.unit() == null) {
      throw error(
          first.line,
          "%s is a date, but time has no unit. Set `timeUnit`, and `start` for the date of time 0; or give numbers."
              .formatted(Phrases.quote(first.text)));
    }
    for (Moment moment : dates) {
      TypedDate date = Objects.requireNonNull(moment.date);
      if (order == null && (date.dayFirst() == null || date.monthFirst() == null)) {
        order = date.monthFirst() == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
      }
    }
    LocalDate earliest =
        dates.stream().map(this::date).min(Comparator.naturalOrder()).orElseThrow();
    if (timeline.start() == null) {
      if (dates.size() < seen.size()) {
        throw error(
            first.line, "it has both dates and numbers as times. Set `start`, the date of time 0.");
      }
      timeline = new Timeline(timeline.unit(), earliest);
    }
  }

  Timeline timeline() {
    return timeline;
  }

  double time(Moment moment, int line) {
    if (moment.date == null) {
      return moment.number;
    }
    double time = timeline.time(date(moment));
    if (time < 0) {
      throw error(
          line,
          "%s lies before `start`, which is %s."
              .formatted(Phrases.quote(moment.text), timeline.start()));
    }
    return time;
  }

  private LocalDate date(Moment moment) {
    TypedDate typed = Objects.requireNonNull(moment.date);
    if (order == null && !Objects.equals(typed.dayFirst(), typed.monthFirst())) {
      throw error(
          moment.line,
          "%s may be %s or %s. Set `dateOrder` to dayFirst or monthFirst."
              .formatted(Phrases.quote(moment.text), typed.dayFirst(), typed.monthFirst()));
    }
    LocalDate date = order == DateOrder.MONTH_FIRST ? typed.monthFirst() : typed.dayFirst();
    if (date == null) {
      throw error(
          moment.line,
          "%s is no date with the %s first, as %s it. Write all dates in one way."
              .formatted(
                  Phrases.quote(moment.text),
                  order == DateOrder.MONTH_FIRST ? "month" : "day",
                  options.dateOrder() != null ? "`dateOrder` has" : "earlier dates have"));
    }
    return date;
  }

  private InvalidInputException error(int line, String cause) {
    return sheet.source().error(line, cause);
  }
}
