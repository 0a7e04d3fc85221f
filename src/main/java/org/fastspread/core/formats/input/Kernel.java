package org.fastspread.core.formats.input;

/** How the weight of a link between places falls with their distance d. */
public enum Kernel {
  /** 1 at any distance. */
  FLAT,
  /** exp(−d / scale). */
  EXPONENTIAL,
  /** (d / scale) to the power of −exponent. */
  POWER;

  public double weight(double km, double scaleKm, double exponent) {
    return switch (this) {
      case FLAT -> 1;
      case EXPONENTIAL -> StrictMath.exp(-km / scaleKm);
      case POWER -> StrictMath.pow(km / scaleKm, -exponent);
    };
  }
}
