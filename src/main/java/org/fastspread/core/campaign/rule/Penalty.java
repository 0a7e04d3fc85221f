package org.fastspread.core.campaign.rule;

/**
 * What it costs that a node holds out for some time. With q the time over the scale, it is a mix of
 * a soft step at q = 1, which counts the nodes that will be late, and of powers of q, whose sum
 * over nodes is a smooth stand-in for the latest.
 *
 * @param ceiling the q that is as bad as never
 */
record Penalty(double scale, double ceiling, double step, double square, double fourth) {
  /** Where later rounds can mend what is late, or the goal can do without it. */
  static Penalty forLate(double scale) {
    return new Penalty(scale, 5, 1, 0.04, 0);
  }

  /** Where the takeover waits for the latest node. */
  static Penalty forLatest(double scale) {
    return new Penalty(scale, 30, 0, 1, 0);
  }

  /** The same, for sites that should be even more evenly spread. */
  static Penalty steep(double scale) {
    return new Penalty(scale, 10, 0, 0, 1);
  }

  /** Whether sites that are good by the other may be poor by this one. */
  boolean departsFrom(Penalty other) {
    double ratio = Math.max(scale / other.scale, other.scale / scale);
    return ratio > (step > 0 ? 1.3 : ceiling);
  }

  double of(double time) {
    return ofRatio(Math.min(time * (1 / scale), ceiling));
  }

  /**
   * Replaces times by their penalties, in loops that the compiler turns into vector instructions.
   */
  void apply(double[] times) {
    double factor = 1 / scale;
    for (int k = 0; k < times.length; k++) {
      times[k] = Math.min(times[k] * factor, ceiling);
    }
    for (int k = 0; k < times.length; k++) {
      times[k] = ofRatio(times[k]);
    }
  }

  private double ofRatio(double ratio) {
    double second = ratio * ratio;
    double raised = second * second;
    return square * second + raised * (fourth + step / (1 + raised));
  }
}
