package org.fastspread.core.planning.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Rounds numbers so that a person can read and retype them. */
public final class Digits {
  private static final int LONGEST_PLAIN = 12;

  private Digits() {}

  /** A rate or threshold, to four significant digits. */
  public static double rate(double value) {
    return round(value, 4, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** Without the rounding errors of a sum. */
  public static double withoutNoise(double value) {
    return round(value, 12, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** The least number of so many significant digits that is at least the value. */
  public static double up(double value, int digits) {
    return round(withoutNoise(value), digits, RoundingMode.CEILING).doubleValue();
  }

  /** The shortest share from which a stage of thresholds starts at exactly this many nodes. */
  public static double share(int count, int nodeCount) {
    double exact = (double) count / nodeCount;
    for (int digits = 1; ; digits++) {
      double share = round(exact, digits, RoundingMode.FLOOR).doubleValue();
      if (share > (count - 1.0) / nodeCount) {
        return share;
      }
    }
  }

  /** "12,345". */
  public static String count(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 place" or "12,345 places". */
  public static String count(int count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** For a sentence, to three significant digits. */
  public static String text(double value) {
    return text(value, 3);
  }

  /** For a sentence or a label. */
  public static String text(double value, int digits) {
    BigDecimal rounded = round(value, digits, RoundingMode.HALF_EVEN).stripTrailingZeros();
    String plain = rounded.toPlainString();
    return plain.length() <= LONGEST_PLAIN ? plain : rounded.toString();
  }

  /** For a sentence, with commas between the thousands. */
  public static String grouped(double value, int digits) {
    BigDecimal rounded = round(value, digits, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return value < 1000 || value >= 1e15
        ? text(value, digits)
        : String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  private static BigDecimal round(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(digits, mode));
  }
}
