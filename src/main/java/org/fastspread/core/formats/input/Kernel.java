package org.fastspread.core.formats.input;

/** How the weight of a link between places falls with their distance d. */
public enum Kernel {
  /** 1 at any distance. */
  FLAT,
  /** exp(−d / scale). */
  EXPONENTIAL,
  /** (d / scale) to the power of −exponent. */
  POWER,
  /** The same, times the product of the two populations, each divided by the mean. */
  GRAVITY;

  public double weight(double km, double scaleKm, double exponent) {
    return switch (this) {
      case FLAT -> 1;
      case EXPONENTIAL -> StrictMath.exp(-km / scaleKm);
      case POWER, GRAVITY -> StrictMath.pow(km / scaleKm, -exponent);
    };
  }
}
