package org.fastspread.core.fitting.course;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.world.Draw;

/**
 * Draws the parameters given a course.
 *
 * <p>Each gain is first put down to a link or to the background. Then β is a share of the flips
 * that links made, and speed and background are counts of flips over the time at risk. The prior of
 * β is uniform. That of a rate r, in units of a typical one, is {@code 1 / (√r·(1 + r))}: Jeffreys'
 * for small rates, and proper, since a history that ends in takeover sets no limit to the speed.
 */
final class ParameterStep {
  /** The typical speed, as a multiple of {@link FitEvidence#unitSpeed()}. */
  static final double TYPICAL_SPEED = 10;

  /** The prior ends at this many typical rates. */
  static final double HIGHEST = 1000;

  private static final int MIRRORED_AMONG = 10;

  private final FitEvidence evidence;
  private final WholeWeights weights;
  private final Dice dice;
  private final ContinuousSampler normal;
  private final double[] candidates = new double[MIRRORED_AMONG + 1];
  private int linkGains;
  private int losses;
  private int ownGains;
  private int stray;

  ParameterStep(FitEvidence evidence, Dice dice) {
    this.evidence = evidence;
    this.dice = dice;
    weights = WholeWeights.of(evidence.network());
    normal = ZigguratSampler.NormalizedGaussian.of(dice);
  }

  /** Values of the right size to begin with. */
  Draw first(Course course) {
    Given given = evidence.given();
    double typical = TYPICAL_SPEED * evidence.unitSpeed();
    count(
        course,
        new Draw(
            0.8, given.speed().orElse(typical), given.background().orElse(1e-3 / evidence.end())));
    double boundary = course.boundaryTime(evidence.network(), evidence.end());
    return new Draw(
        given.beta().orElse((linkGains + 1.0) / (linkGains + losses + 2.0)),
        given
            .speed()
            .orElse(
                Math.min((linkGains + losses + 1) / (boundary + 1 / typical), typical * HIGHEST)),
        given
            .background()
            .orElse((ownGains + 1) / (course.originalTime(evidence.end()) + evidence.end())));
  }

  Draw next(Course course, Draw now) {
    count(course, now);
    Given given = evidence.given();
    double end = evidence.end();
    return new Draw(
        given.beta().orElseGet(() -> mirrored(now.beta(), this::share)),
        given
            .speed()
            .orElseGet(
                () ->
                    rate(
                        now.speed(),
                        linkGains + losses,
                        course.boundaryTime(evidence.network(), end),
                        TYPICAL_SPEED * evidence.unitSpeed())),
        given
            .background()
            .orElseGet(() -> rate(now.background(), ownGains, course.originalTime(end), 1 / end)));
  }

  /** Whether the last course did without the background. */
  boolean neededNoBackground() {
    return ownGains == 0;
  }

  /** A node with a flip in the last course that nothing can have caused, or -1. */
  int stray() {
    return stray;
  }

  private void count(Course course, Draw now) {
    FlipRates rates = FlipRates.of(now, evidence);
    linkGains = 0;
    losses = 0;
    ownGains = 0;
    stray = -1;
    for (int node = 0; node < course.around().length; node++) {
      long[] around = course.around()[node];
      for (int flip = 0; flip < around.length; flip++) {
        if (around[flip] == Course.RELEASED) {
          continue;
        }
        boolean gains = course.gains(node, flip);
        if (gains
            ? around[flip] <= 0 && now.background() == 0
            : around[flip] >= weights.strengths()[node]) {
          stray = node;
        } else if (!gains) {
          losses++;
        } else if (dice.nextDouble() * rates.up(around[flip]) < now.background()) {
          ownGains++;
        } else {
          linkGains++;
        }
      }
    }
  }

  private double share() {
    return dice.orderStatistic(linkGains + 1, linkGains + losses + 1);
  }

  /** The prior's {@code 1 / (1 + r)} is a mixture of exponentials, so the rest is a gamma. */
  private double rate(double now, int flips, double timeAtRisk, double typical) {
    double exposure = timeAtRisk + dice.exponential() / (typical + now);
    double next = mirrored(now, () -> gammaAndAHalf(flips) / exposure);
    return next <= HIGHEST * typical ? next : now;
  }

  private double gammaAndAHalf(int shape) {
    double z = normal.sample();
    return dice.gamma(shape) + z * z / 2;
  }

  /**
   * Neal's ordered overrelaxation (1998): among some fresh draws and the present value, takes the
   * one of the opposite rank. It keeps the distribution, and about halves the sweeps needed.
   */
  private double mirrored(double now, DoubleSupplier draw) {
    int below = 0;
    for (int k = 0; k < MIRRORED_AMONG; k++) {
      candidates[k] = draw.getAsDouble();
      below += candidates[k] < now ? 1 : 0;
    }
    candidates[MIRRORED_AMONG] = now;
    Arrays.sort(candidates);
    return candidates[MIRRORED_AMONG - below];
  }
}
