package org.fastspread.core.formats;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** Text from a file, cut short and without control characters. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "'";
  }

  static String list(Collection<String> texts) {
    return texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
        + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Such as "1 row" or "2,000 rows". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
