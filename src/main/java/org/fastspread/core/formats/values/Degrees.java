package org.fastspread.core.formats.values;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;

/** Reads latitudes and longitudes, as decimals or like 1°56'38"S. */
public final class Degrees {
  private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([-+NSEW])? ?"
              + PART
              + " ?[°º]? ?(?:"
              + PART
              + " ?['′’] ?(?:"
              + PART
              + " ?(?:\"|″|”|'')? ?)?)?([NSEW])?");

  private Degrees() {}

  /** NaN if the text is no angle. A comma is always a decimal mark: angles have no thousands. */
  static double parse(String text) {
    double plain = Numbers.approximate(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double degrees = 0;
    for (int group = 4; group >= 2; group--) {
      degrees =
          degrees / 60 + (parts.group(group) == null ? 0 : Numbers.approximate(parts.group(group)));
    }
    boolean negative =
        Stream.of(parts.group(1), parts.group(5))
            .anyMatch(side -> side != null && "-SW".contains(side));
    return negative ? -degrees : degrees;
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
    if (degrees >= -below && degrees <= above) {
      return degrees;
    }
    throw input.error(
        line,
        text.isEmpty()
            ? "the %s is missing. Mend the row, or set `skipInvalidRows: true`.".formatted(what)
            : "the %s %s is not a number of degrees from -%s to %s. Mend it, or check `latitudeColumn` and `longitudeColumn`."
                .formatted(what, Phrases.quote(text), below, below));
  }
}
