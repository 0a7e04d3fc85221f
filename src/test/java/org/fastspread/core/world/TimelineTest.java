package org.fastspread.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimelineTest {
  private static final LocalDate START = LocalDate.of(2028, 1, 31);

  @ParameterizedTest
  @EnumSource
  void everyDayComesBackFromItsTime(CalendarUnit unit) {
    Timeline timeline = new Timeline(unit, START);

    assertThat(START.minusDays(400).datesUntil(START.plusDays(1500)))
        .allMatch(day -> day.equals(timeline.date(timeline.time(day))));
  }

  @Test
  void monthsAreThoseOfTheCalendar() {
    Timeline timeline = new Timeline(CalendarUnit.MONTH, START);

    assertThat(timeline.isoDate(1.0)).isEqualTo("2028-02-29");
    assertThat(timeline.time(LocalDate.of(2028, 3, 31))).isEqualTo(2);
  }

  @Test
  void aTimeThatNoCalendarHoldsHasNoDate() {
    Timeline timeline = new Timeline(CalendarUnit.YEAR, START);

    assertThat(timeline.date(9000)).isNull();
    assertThat(timeline.date(1e300)).isNull();
    assertThat(timeline.date(Double.NaN)).isNull();
  }
}
