package org.fastspread.core.formats.values;

import java.util.Set;
import java.util.regex.Pattern;
import org.fastspread.core.network.Attribute;
import org.jspecify.annotations.Nullable;

/** Converts node attributes from and to the text of graph formats. */
public final class AttributeText {
  private static final Set<String> WHOLE_TYPES = Set.of("int", "integer", "long", "short", "byte");
  private static final Set<String> REAL_TYPES = Set.of("float", "double", "bigdecimal");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

  private AttributeText() {}

  /**
   * The value in its declared type, or in a wider one if it does not fit; null if there is none.
   */
  public static @Nullable Attribute typed(String type, String text) {
    String bare = text.strip();
    if (WHOLE_TYPES.contains(type) && WHOLE.matcher(bare).matches()) {
      return new Attribute.Whole(Long.parseLong(bare));
    }
    if (WHOLE_TYPES.contains(type) || REAL_TYPES.contains(type)) {
      double value = Numbers.approximate(bare);
      if (Double.isFinite(value)) {
        return new Attribute.Real(value);
      } else if (Numbers.isNotFinite(bare)) {
        return null;
      }
    }
    if (type.equals("boolean") && bare.matches("(?i)true|false|[01]")) {
      return new Attribute.Flag(bare.equalsIgnoreCase("true") || bare.equals("1"));
    }
    return bare.isEmpty() ? null : new Attribute.Text(text);
  }

  /** Names are text and coordinates are numbers, whatever type a file gives them. */
  public static Attribute fitted(String name, Attribute value) {
    return switch (name) {
      case "name" -> new Attribute.Text(text(value));
      case "latitude", "longitude" -> {
        double degrees = Degrees.parse(text(value).strip());
        yield Double.isFinite(degrees) ? new Attribute.Real(degrees) : value;
      }
      default -> value;
    };
  }

  /** Empty for a value that is absent or not a number. */
  public static String text(@Nullable Attribute value) {
    if (value instanceof Attribute.Text text) {
      return text.value();
    } else if (value instanceof Attribute.Whole whole) {
      return Long.toString(whole.value());
    } else if (value instanceof Attribute.Real real) {
      return Double.isNaN(real.value()) ? "" : Double.toString(real.value());
    }
    return value instanceof Attribute.Flag flag ? Boolean.toString(flag.value()) : "";
  }
}
