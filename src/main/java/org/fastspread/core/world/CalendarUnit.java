package org.fastspread.core.world;

import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** What one unit of model time is called. Months and years are those of the calendar. */
public enum CalendarUnit {
  DAY(ChronoUnit.DAYS),
  WEEK(ChronoUnit.WEEKS),
  MONTH(ChronoUnit.MONTHS),
  YEAR(ChronoUnit.YEARS);

  final ChronoUnit length;

  CalendarUnit(ChronoUnit length) {
    this.length = length;
  }

  /** As the key {@code timeUnit} has it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
