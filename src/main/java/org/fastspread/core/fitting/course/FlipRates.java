package org.fastspread.core.fitting.course;

import org.fastspread.core.world.Draw;

/**
 * The rates at which a node flips, by the {@linkplain WholeWeights whole weight} of its neighbours
 * in the other state.
 */
record FlipRates(double gain, double loss, double ownGain, double ownLoss) {
  /**
   * Flips that nothing causes are allowed this often per node and history. That changes no digit of
   * a result, and lets a chain start from a course with such flips and work them off.
   */
  private static final double LEAK = 1e-30;

  static FlipRates of(Draw draw, FitEvidence evidence) {
    double ticks = draw.speed() * WholeWeights.of(evidence.network()).unit();
    double leak = LEAK / evidence.end();
    return new FlipRates(
        draw.beta() * ticks,
        (1 - draw.beta()) * ticks,
        draw.background() + leak,
        draw.beta() < 1 ? leak : 0);
  }

  double up(long novelWeight) {
    return gain * (double) Math.max(novelWeight, 0) + ownGain;
  }

  double down(long originalWeight) {
    return loss * (double) Math.max(originalWeight, 0) + ownLoss;
  }
}
