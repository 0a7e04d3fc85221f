package org.fastspread.core.formats.input;

/** What coordinates or distances are measured in. */
public enum Units {
  DEGREES(Double.NaN),
  METRES(1000),
  KM(1),
  FEET(1000 / 0.3048),
  MILES(1 / 1.609344);

  private final double perKm;

  Units(double perKm) {
    this.perKm = perKm;
  }

  /** Not for degrees, which are no length. */
  public double toKm(double length) {
    return length / perKm;
  }
}
