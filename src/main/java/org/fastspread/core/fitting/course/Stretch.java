package org.fastspread.core.fitting.course;

import org.fastspread.core.dynamics.random.Dice;

/**
 * One node during a time in which no neighbour flips: a chain of two states, 0 for original and 1
 * for novel, whose weight also leaks away, since a state that invites a neighbour to flip makes it
 * less likely that none did.
 *
 * <p>With M the 2×2 matrix of rates, λ its larger eigenvalue and g the gap to the other, {@code
 * exp((M − λ)t) = e^(−gt)·I + (1 − e^(−gt))/g·(M − λ + g)}. No term of that is negative, so nothing
 * cancels.
 */
final class Stretch {
  /** No factor falls below this, so that what is merely unlikely never rounds to impossible. */
  static final double FLOOR = 1e-100;

  private static final double LOG_FLOOR = 230;
  private static final double SERIES_BELOW = 0.125;

  private final double[] leaving = new double[2];

  /** For each state, λ less its entry on the diagonal. The two add up to the gap. */
  private final double[] fading = new double[2];

  private final double[] atEnd = new double[2];
  private double gap;
  private double length;
  private double decay;
  private double spread;

  /**
   * Sets the rates.
   *
   * @param excess the rate at which state 0 loses weight, flips included, less that of state 1
   */
  void setRates(double up, double down, double excess) {
    double half = Math.abs(excess) / 2;
    double large = Math.sqrt(half * half + up * down) + half;
    double small = large > 0 ? up * down / large : 0;
    leaving[0] = up;
    leaving[1] = down;
    fading[0] = excess > 0 ? large : small;
    fading[1] = excess > 0 ? small : large;
    gap = large + small;
  }

  /** Sets how well each state at the end explains all that follows. */
  void setEnd(double original, double novel) {
    atEnd[0] = original;
    atEnd[1] = novel;
  }

  /** Sets the time that is left until the end. */
  void setLength(double time) {
    length = time;
    double exponent = gap * time;
    decay = decay(exponent);
    spread = exponent < SERIES_BELOW ? time * meanDecay(exponent) : (1 - decay) / gap;
  }

  double fading(int state) {
    return fading[state];
  }

  /** How well a state at the start explains all that follows. */
  double atStart(int state) {
    return decay * atEnd[state] + spread * inflow(state);
  }

  /** The chance that a node in this state does not flip before the end. */
  double stay(int state) {
    return decay(fading[state] * length) * atEnd[state] / atStart(state);
  }

  /** Whether a flip from this state is possible at all. */
  boolean mayLeave(int state) {
    return leaving[state] > 0 && atStart(1 - state) > 0;
  }

  /** The time until the first flip from this state, given that there is one. */
  double firstFlip(int state, Dice dice) {
    int other = 1 - state;
    double first = atStart(other);
    double last = atEnd[other];
    if (last > first && gap * length > 1) {
      // The density is then a sum of two exponentials, one falling from each end.
      double level = inflow(other) / gap;
      double early = level * meanDecay(fading[state] * length);
      double late =
          (last - level) * decay(fading[state] * length) * meanDecay(fading[other] * length);
      return dice.nextDouble() * (early + late) < early
          ? truncated(fading[state], dice)
          : length - truncated(fading[other], dice);
    }
    double whole = length;
    while (true) {
      double wait = truncated(fading[state], dice);
      setLength(whole - wait);
      double density = atStart(other);
      length = whole;
      if (dice.nextDouble() * Math.max(first, last) <= density) {
        return wait;
      }
    }
  }

  private double inflow(int state) {
    return fading[1 - state] * atEnd[state] + leaving[state] * atEnd[1 - state];
  }

  /** An exponential time of this rate, given that it is less than the length. */
  private double truncated(double rate, Dice dice) {
    if (rate * length > 1) {
      return dice.exponential() / rate % length;
    }
    while (true) {
      double time = dice.nextDouble() * length;
      if (dice.exponential() >= rate * time) {
        return time;
      }
    }
  }

  /** e^(−x), for x of at least 0. */
  static double decay(double x) {
    return x < SERIES_BELOW ? 1 - x * meanDecay(x) : StrictMath.exp(-Math.min(x, LOG_FLOOR));
  }

  /** (1 − e^(−x))/x. The series is as exact as a double, and much quicker. */
  private static double meanDecay(double x) {
    if (x >= SERIES_BELOW) {
      return (1 - decay(x)) / x;
    }
    double square = x * x;
    double high = 1.0 / 120 - x * (1.0 / 720) + square * (1.0 / 5040 - x * (1.0 / 40320));
    double rest = square * square * (1.0 / 362880 - x * (1.0 / 3628800));
    return 1 - x * 0.5 + square * (1.0 / 6 - x * (1.0 / 24) + square * (high + rest));
  }
}
