package org.fastspread.core.fitting.course;

import java.util.OptionalDouble;

/** The parameters that are known. The empty ones are estimated. */
public record Given(OptionalDouble beta, OptionalDouble speed, OptionalDouble background) {
  public static final Given NOTHING =
      new Given(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  public Given withBeta(double value) {
    return new Given(OptionalDouble.of(value), speed, background);
  }

  public Given withSpeed(double value) {
    return new Given(beta, OptionalDouble.of(value), background);
  }

  public Given withBackground(double value) {
    return new Given(beta, speed, OptionalDouble.of(value));
  }

  public boolean allowsLosses() {
    return beta.orElse(0) < 1;
  }

  public boolean allowsBackground() {
    return background.orElse(1) > 0;
  }
}
