package org.fastspread.app.cli.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and paragraphs for people. */
public final class TerminalText {
  private static final int LINE_LENGTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private TerminalText() {}

  /** Three significant digits, or all the digits before the point up to ten million. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (value == 0) {
      return "0";
    } else if (!Double.isFinite(value) || size >= 1e7 || size < 1e-4) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    return size >= 999.5
        ? String.format(Locale.ROOT, "%,.0f", value)
        : String.format(Locale.ROOT, "%.3g", value);
  }

  /** Like {@link #number}, but rounded in the direction that leaves a bound true. */
  static String bound(double value, RoundingMode direction) {
    return number(BigDecimal.valueOf(value).round(new MathContext(3, direction)).doubleValue());
  }

  /** Such as "1 node" and "3,106 nodes". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Keeps a name from a file on its line, and from sending commands to the terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Breaks text into lines. Those after the first are indented as far as the prefix is long. */
  public static String paragraph(String prefix, String text) {
    StringBuilder lines = new StringBuilder(prefix);
    int length = prefix.length();
    for (String word : printable(text).strip().split(" +", -1)) {
      if (length > prefix.length()) {
        boolean fits = length + 1 + word.length() <= LINE_LENGTH;
        lines.append(fits ? " " : "\n" + " ".repeat(prefix.length()));
        length = fits ? length + 1 : prefix.length();
      }
      lines.append(word);
      length += word.length();
    }
    return lines.append('\n').toString();
  }
}
