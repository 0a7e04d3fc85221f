package org.fastspread.core.formats.values;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;

/** Reads latitudes and longitudes, as decimals or like 1°56'38"S, 1 56 38 S and 1d56m38sS. */
public final class Degrees {
  private static final String PART = "(\\d{1,3}+(?:[.,]\\d{1,20})?+)";
  private static final String SIDE = "([NSEW]|NORTH|SOUTH|EAST|WEST)?";
  private static final String MARKS = "['′’‘´`\"″”“]";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          SIDE
              + " *+([-+−–])? *+"
              + PART
              + " *+(?:DEG|[°º˚⁰ᵒ*:_D]|O(?= *+\\d)|-(?=\\d))?+ *+(?:"
              + PART
              + " *+(?:"
              + MARKS
              + "|[:_]|MIN|M|-(?=\\d))?+ *+(?:"
              + PART
              + " *+(?:"
              + MARKS
              + "{1,2}+|SEC)?+ *+)?)?"
              + SIDE);

  /** After minutes marked m, a small s means seconds and not south. */
  private static final Pattern SECONDS = Pattern.compile("(?<=m)( *+[\\d.,]++ *+)s(?![a-z])");

  /** Degrees, minutes and seconds without anything between, as in 015638S. */
  private static final Pattern PACKED =
      Pattern.compile("(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d++)?) ?([NSEW])");

  /** With points between them, as in 1.56.38 S. */
  private static final Pattern DOTTED =
      Pattern.compile("(\\d{1,3})\\.(\\d\\d?)\\.(\\d\\d?(?:[.,]\\d++)?) ?([NSEW])");

  private static final int LONGEST = 80;

  /** No angle is as large, but metres on a map are. */
  private static final double PROJECTED = 1000;

  private Degrees() {}

  /** NaN if the text is no angle. A comma is always a decimal mark: angles have no thousands. */
  static double parse(String text) {
    double plain = Numbers.approximate(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher parts = SEXAGESIMAL.matcher(text.length() > LONGEST ? "" : spelled(text));
    if (!parts.matches()) {
      return Double.NaN;
    }
    double degrees = 0;
    for (int group = 5; group >= 3; group--) {
      double part = parts.group(group) == null ? 0 : Numbers.approximate(parts.group(group));
      if (group > 3 && part > 60) {
        return Double.NaN;
      }
      degrees = degrees / 60 + part;
    }
    boolean negative =
        Stream.of(parts.group(1), parts.group(2), parts.group(6))
            .anyMatch(side -> side != null && "-−–SW".indexOf(side.charAt(0)) >= 0);
    return negative ? -degrees : degrees;
  }

  private static String spelled(String text) {
    String upper =
        SECONDS.matcher(text.replace('\u00a0', ' ')).replaceFirst("$1''").toUpperCase(Locale.ROOT);
    return Stream.of(PACKED.matcher(upper), DOTTED.matcher(upper))
        .filter(Matcher::matches)
        .map(parts -> parts.replaceFirst("$1 $2 $3$4"))
        .findFirst()
        .orElse(upper);
  }

  public static double latitude(Input input, String text, int line) {
    return checked(input, text, line, "latitude", 90, 90);
  }

  /** Longitudes up to 360 are taken, and brought between −180 and 180. */
  public static double longitude(Input input, String text, int line) {
    double longitude = checked(input, text, line, "longitude", 180, 360);
    return longitude > 180 ? longitude - 360 : longitude;
  }

  private static double checked(
      Input input, String text, int line, String what, int below, int above) {
    double degrees = parse(text);
    String otherSides = what.equals("latitude") ? "EW" : "NS";
    if (degrees >= -below && degrees <= above) {
      if (otherSides.indexOf(text.charAt(0)) >= 0
          || otherSides.indexOf(text.charAt(text.length() - 1)) >= 0) {
        throw input.error(
            line,
            "%s is no %s. If the columns are swapped, set `latitudeColumn` and `longitudeColumn`."
                .formatted(Phrases.quote(text), what));
      }
      return degrees;
    }
    if (Math.abs(degrees) > PROJECTED) {
      throw input.error(
          line,
          "the %s %s is not in degrees. If the coordinates are projected, say so with `units: 'metres'`. Otherwise mend it, or check `latitudeColumn` and `longitudeColumn`."
              .formatted(what, Phrases.quote(text)));
    }
    throw input.error(
        line,
        text.isEmpty()
            ? "the %s is missing. Mend the row, or set `skipInvalidRows: true`.".formatted(what)
            : "the %s %s is not a number of degrees from -%s to %s. Mend it, or check `latitudeColumn` and `longitudeColumn`."
                .formatted(what, Phrases.quote(text), below, below));
  }
}
