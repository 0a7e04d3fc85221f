package org.fastspread.core.history.read;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A date as somebody typed it, in both readings. They differ only for the likes of 03/04/2027. The
 * time of day is dropped, and a month without a day stands for its first.
 *
 * @param dayFirst null if there is no such date, as for 04/13/2027
 */
record TypedDate(@Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
  private static final int LONGEST = 60;
  private static final int LAST_SHORT_YEAR = 69;
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(T|,? +(at +)?)\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? *([ap]\\.?m\\.?)?"
              + " *(Z|UTC|GMT|[-+]\\d\\d(:?\\d\\d)?)?(\\[.*])?$");
  private static final Pattern DIGITS_THEN_LETTERS = Pattern.compile("(?<=\\d)(?=\\p{L})");
  private static final Pattern COMPACT = Pattern.compile("(19|20|21)\\d{6}");
  private static final List<Locale> LANGUAGES =
      Stream.of("en", "fr", "es", "pt", "de", "it", "nl", "sw", "id")
          .map(Locale::forLanguageTag)
          .toList();
  private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "of", "de", "x");
  private static final Map<String, Integer> MONTHS = months();
  private static final Set<String> WEEKDAYS = weekdays();

  /** Null for text that is no date in either reading. */
  static @Nullable TypedDate parse(String text) {
    if (text.length() > LONGEST) {
      return null;
    } else if (COMPACT.matcher(text).matches()) {
      return plain(text.substring(0, 4), Numbers.natural(text.substring(4, 6)), text.substring(6));
    }
    String day = TIME_OF_DAY.matcher(text).replaceFirst("");
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String word : ColumnNames.words(DIGITS_THEN_LETTERS.matcher(day).replaceAll(" "))) {
      if (Numbers.natural(word) >= 0 && word.length() <= 4) {
        numbers.add(word);
      } else if (month == 0 && MONTHS.containsKey(word)) {
        month = MONTHS.get(word);
      } else if (!FILLERS.contains(word) && !WEEKDAYS.contains(word)) {
        return null;
      }
    }
    return month > 0 ? named(month, numbers) : numeric(numbers, day);
  }

  private static @Nullable TypedDate named(int month, List<String> numbers) {
    if (numbers.size() == 1) {
      return isYear(numbers.get(0)) ? plain(numbers.get(0), month, "1") : null;
    } else if (numbers.size() != 2) {
      return null;
    }
    int year = isYear(numbers.get(0)) ? 0 : 1;
    return plain(numbers.get(year), month, numbers.get(1 - year));
  }

  private static @Nullable TypedDate numeric(List<String> numbers, String text) {
    if (numbers.size() == 2 && (text.contains("-") || text.contains("/"))) {
      int year = isYear(numbers.get(0)) ? 0 : 1;
      return isYear(numbers.get(year)) && !Numbers.isNumber(text)
          ? plain(numbers.get(year), Numbers.natural(numbers.get(1 - year)), "1")
          : null;
    } else if (numbers.size() != 3) {
      return null;
    } else if (isYear(numbers.get(0))) {
      return plain(numbers.get(0), Numbers.natural(numbers.get(1)), numbers.get(2));
    }
    LocalDate dayFirst = date(numbers.get(2), Numbers.natural(numbers.get(1)), numbers.get(0));
    LocalDate monthFirst = date(numbers.get(2), Numbers.natural(numbers.get(0)), numbers.get(1));
    return dayFirst == null && monthFirst == null ? null : new TypedDate(dayFirst, monthFirst);
  }

  static TypedDate of(LocalDate date) {
    return new TypedDate(date, date);
  }

  private static @Nullable TypedDate plain(String year, long month, String day) {
    LocalDate date = date(year, month, day);
    return date == null ? null : of(date);
  }

  private static @Nullable LocalDate date(String year, long month, String day) {
    int number = Integer.parseInt(year);
    if (year.length() == 2) {
      number += number <= LAST_SHORT_YEAR ? 2000 : 1900;
    } else if (!isYear(year)) {
      return null;
    }
    try {
      return LocalDate.of(number, (int) month, Integer.parseInt(day));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  private static boolean isYear(String digits) {
    return digits.length() == 4 && digits.charAt(0) != '0';
  }

  /** Each name, and each start of three letters or more that fits one month only. */
  private static Map<String, Integer> months() {
    Map<String, Integer> months = new HashMap<>();
    for (Locale language : LANGUAGES) {
      for (Month month : Month.values()) {
        String name = ColumnNames.key(month.getDisplayName(TextStyle.FULL, language));
        for (int length = 3; length <= name.length(); length++) {
          months.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    months.values().removeIf(month -> month == 0);
    return months;
  }

  private static Set<String> weekdays() {
    return Stream.of(DayOfWeek.values())
        .flatMap(
            day ->
                Stream.concat(
                    Stream.of(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
                    LANGUAGES.stream().map(in -> day.getDisplayName(TextStyle.FULL, in))))
        .flatMap(name -> ColumnNames.words(name).stream())
        .collect(Collectors.toSet());
  }
}
