package org.fastspread.core.formats.values;

import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.network.DoubtKind;

/**
 * Reads numbers as people write them: with a decimal point or comma, grouped digits or a percent
 * sign. Most cells show their own decimal mark. For 1,234 and 1.234 the other cells decide.
 */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([,.'’ \u00a0\u202f])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity|∞)");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?([./-])\\d\\d?\\1\\d{2,4}|\\d\\d?(?:-|\\. ?)\\p{L}{3}|\\p{L}{3}-\\d\\d");
  private static final int LONGEST = 400;

  private final Input input;
  private final char decimal;
  private final boolean commaLikely;

  /**
   * @param cells examples, among which text is ignored
   * @param others further examples, for when those show no decimal mark
   * @param commaLikely whether the file looks like one from a country with decimal commas
   */
  public Numbers(
      Input input, Stream<String> cells, Supplier<Stream<String>> others, boolean commaLikely) {
    this.input = input;
    this.commaLikely = commaLikely;
    Character given = input.options().dialect().decimal();
    Set<Character> own = given != null ? Set.of(given) : evidentMarks(cells);
    Set<Character> marks = own.isEmpty() ? evidentMarks(others.get()) : own;
    decimal = marks.size() == 1 ? marks.iterator().next() : 0;
  }

  /** For formats that prescribe the decimal point. */
  public static Numbers withPoint(Input input) {
    return new Numbers(input, Stream.empty(), Stream::empty, false);
  }

  /** The value, or NaN for anything that is not a number. */
  public double parse(String cell, int line) {
    long whole = natural(cell);
    if (whole >= 0) {
      return (double) whole;
    }
    double plain = decimal == '.' ? shortDecimal(cell) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    boolean either = cell.length() <= 8 && EITHER.matcher(cell).matches();
    if (decimal != 0 || !either) {
      return value(cell, either ? decimal : 0);
    }
    boolean comma = cell.contains(",");
    if (comma && !commaLikely) {
      throw input.error(
          line,
          "%s may have a decimal comma or a thousands separator. Set `decimal` to ',' or '.'."
              .formatted(Phrases.quote(cell)));
    }
    if (commaLikely) {
      input.warnings().sightings(DoubtKind.DECIMAL_MARK).add(line, cell);
    }
    return value(cell, comma ? ',' : '.');
  }

  /** Whether the cell is a finite number that can be read without a guess. */
  public boolean isCertain(String cell) {
    return Double.isFinite(approximate(cell))
        && (decimal != 0
            || !EITHER.matcher(cell).matches()
            || (!commaLikely && cell.contains(".")));
  }

  /** The value of a link's weight, which is finite and not negative. */
  public double weight(String cell, int line) {
    double weight = parse(cell, line);
    if (weight >= 0 && weight < Double.POSITIVE_INFINITY) {
      return weight;
    }
    if (input.options().links().areDistances() && cell.matches("(?i)inf|infinity")) {
      return 0;
    }
    throw input.error(
        line,
        "the weight %s is %s. Mend it, name it in `missingValues`, choose other weights with `weightColumn`, or ignore them with `weighted: false`."
            .formatted(Phrases.quote(cell), fault(cell, weight)));
  }

  private static String fault(String cell, double weight) {
    if (weight < 0) {
      return "negative";
    } else if (isNotFinite(cell) || weight > 0) {
      return "not finite";
    }
    return isDate(cell)
        ? "not a number but a date, as a spreadsheet makes of 1.5 or 1/2"
        : "not a number";
  }

  public static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(approximate(cell));
  }

  /** The value for recognising a layout, where it does not matter how 1,234 is meant. */
  public static double approximate(String cell) {
    long whole = natural(cell);
    return whole >= 0 ? (double) whole : value(cell, (char) 0);
  }

  public static boolean isNotFinite(String cell) {
    return NOT_FINITE.matcher(cell).matches();
  }

  /** Empty, or R's mark for a missing value. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty() || cell.equals("NA");
  }

  /** The value of up to 18 plain digits, otherwise -1. */
  public static long natural(String cell) {
    if (cell.isEmpty() || cell.length() > 18) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < cell.length(); i++) {
      int digit = cell.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /**
   * The value of up to 15 digits around a point, otherwise NaN. The digits and the power of ten are
   * both exact doubles, so their quotient is rounded just as Double.parseDouble would round.
   */
  private static double shortDecimal(String cell) {
    int point = cell.indexOf('.');
    if (point < 0 || cell.length() < 2 || cell.length() > 16) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 1;
    for (int i = 0; i < cell.length(); i++) {
      int digit = cell.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        divisor *= i > point ? 10 : 1;
      } else if (i != point) {
        return Double.NaN;
      }
    }
    return (double) digits / (double) divisor;
  }

  private static Set<Character> evidentMarks(Stream<String> cells) {
    return cells.map(Numbers::evidentMark).filter(mark -> mark != 0).collect(Collectors.toSet());
  }

  private static char evidentMark(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0 || EITHER.matcher(cell).matches() || !isNumber(cell)) {
      return 0;
    }
    char mark = cell.charAt(last);
    boolean groups = cell.indexOf(mark) < last;
    return groups == (mark == '.') ? ',' : '.';
  }

  /** With decimal 0, a lone point or comma is the decimal mark. */
  private static double value(String cell, char decimal) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return Double.NaN;
    }
    if (decimal != ',' && PLAIN.matcher(cell).matches()) {
      return Double.parseDouble(cell);
    }
    boolean percent = cell.endsWith("%");
    String text =
        Splitter.trim(cell.substring(0, cell.length() - (percent ? 1 : 0))).replace('−', '-');
    Matcher grouped = GROUPED.matcher(text);
    boolean lone = EITHER.matcher(text).matches() && (decimal == 0 || text.indexOf(decimal) >= 0);
    if (!lone && grouped.matches()) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.').replace("D+", "E+").replace("D-", "E-");
    return PLAIN.matcher(text).matches()
        ? Double.parseDouble(text) / (percent ? 100 : 1)
        : Double.NaN;
  }
}
