package org.fastspread.core.formats.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Phrases() {}

  /** Text from a file, cut short and without control characters. */
  public static String quote(String text) {
    return "'" + shortened(text).replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "'";
  }

  public static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }

  public static String list(Collection<String> texts) {
    return texts.stream().limit(LONGEST_LIST).map(Phrases::quote).collect(Collectors.joining(", "))
        + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A number in full, without an exponent or needless zeros. */
  public static String decimal(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  public static String rounded(double number, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(digits, mode))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** To three digits. */
  public static String rounded(double number) {
    return rounded(number, 3, RoundingMode.HALF_UP);
  }

  /** Such as "1 row" or "2,000 rows". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
