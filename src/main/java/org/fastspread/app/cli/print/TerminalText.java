package org.fastspread.app.cli.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers and paragraphs for people. */
public final class TerminalText {
  /**
   * Stands between a paragraph's prefix and its text until the terminal, which knows its width,
   * breaks it into lines. No text from outside can hold it, since it is a control character.
   */
  private static final char FLOWS = '\u001f';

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

  /** Such as "1 place" and "3,106 places". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Keeps a name from a file on its line, and from sending commands to the terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A sum as it is, with its thousands apart. */
  static String money(double amount) {
    BigDecimal sum = BigDecimal.valueOf(amount).round(new MathContext(12)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, sum.scale()) + "f", sum);
  }

  /** Whole percent, but never 0% for what happened or 100% for what did not always. */
  static String percent(double share) {
    boolean edge = (share > 0 && share < 0.01) || (share > 0.99 && share < 1);
    return edge ? (share < 0.5 ? "<1%" : ">99%") : Math.round(100 * share) + "%";
  }

  /** Text that {@link Terminal} breaks into lines, all indented as far as the prefix is long. */
  public static String paragraph(String prefix, String text) {
    return prefix + FLOWS + printable(text).strip() + "\n";
  }

  /** A list under its heading; empty if it has no items. */
  static String bullets(String heading, List<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .map(item -> paragraph("  - ", item))
            .collect(Collectors.joining("", paragraph("", heading), ""));
  }

  /** It stays on one line, to be copied. */
  static String command(String command) {
    return "\n    " + printable(command) + "\n";
  }

  /** Those that are not empty, with an empty line between them. */
  public static String sections(String... sections) {
    return Arrays.stream(sections)
        .filter(text -> !text.isBlank() && !text.equals(paragraph("", "")))
        .collect(Collectors.joining("\n"));
  }

  /** A paragraph in lines of this width. Any other line stays as it is. */
  static String flowed(String line, int width) {
    int mark = line.indexOf(FLOWS);
    return mark < 0 ? line : wrapped(line.substring(0, mark), line.substring(mark + 1), width);
  }

  static String wrapped(String prefix, String text, int width) {
    StringBuilder lines = new StringBuilder(prefix);
    int length = prefix.length();
    for (String word : text.split(" +", -1)) {
      if (length > prefix.length()) {
        boolean fits = length + 1 + word.length() <= width;
        lines.append(fits ? " " : "\n" + " ".repeat(prefix.length()));
        length = fits ? length + 1 : prefix.length();
      }
      lines.append(word);
      length += word.length();
    }
    return lines.toString();
  }
}
