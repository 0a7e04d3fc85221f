package org.fastspread.app.cli.session;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.fastspread.app.server.SparkMaster;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Refuses plainly wrong values at once, before a database is started for them. */
public final class Converters {
  private Converters() {}

  public static final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value > 0, "a finite number above 0");
    }
  }

  public static final class NonNegative implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value >= 0, "a finite number of at least 0");
    }
  }

  /** A time above 0, or a date. */
  public static final class TimeOrDate implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return text.matches("\\d{4}-\\d\\d-\\d\\d")
          ? text
          : number(text, value -> value > 0, "a finite number above 0, or a date like 2027-12-31");
    }
  }

  /** For a key that takes a number or a date, and refuses other text itself. */
  public static Object numberOrText(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return text;
    }
  }

  public static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value > 0 && value <= 1, "a number above 0 and at most 1");
    }
  }

  public static final class Advantage implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(
          text,
          value -> value > 0.5 && value <= 1,
          "a number above 0.5 and at most 1 (a plan needs a converted place to win more often"
              + " than it loses)");
    }
  }

  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, value -> value >= 1 && isInt(value), "a whole number from 1");
    }
  }

  static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int)
          number(
              text, port -> port >= 0 && port <= 65_535 && isInt(port), "a port from 0 to 65535");
    }
  }

  /** Its messages leave out the text, which may hold a password. */
  public static final class DatabaseUri implements ITypeConverter<URI> {
    @Override
    public URI convert(String text) {
      if (text.contains("@")) {
        throw new TypeConversionException(
            "it must not hold a user or a password. Use --user and FASTSPREAD_PASSWORD.");
      }
      try {
        URI uri = new URI(text);
        String scheme = Objects.requireNonNullElse(uri.getScheme(), "");
        if (scheme.matches("(bolt|neo4j)(\\+s|\\+ssc)?") && uri.getHost() != null) {
          return uri;
        }
      } catch (URISyntaxException e) {
        throw notAnAddress();
      }
      throw notAnAddress();
    }

    private static TypeConversionException notAnAddress() {
      return new TypeConversionException(
          "it must be a Bolt address, like neo4j://host:7687 or bolt+s://host:7687.");
    }
  }

  private static boolean isInt(double value) {
    return value == (int) value;
  }

  private static double number(String text, DoublePredicate allowed, String expected) {
    double value;
    try {
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value) || !allowed.test(value)) {
      throw new TypeConversionException("'" + text + "' is not " + expected + ".");
    }
    return value;
  }

  /** A Spark master. */
  static final class Master implements ITypeConverter<SparkMaster> {
    @Override
    public SparkMaster convert(String text) {
      try {
        return new SparkMaster(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
