package org.fastspread.core.planning.trial;

/**
 * What some replicates say about a policy.
 *
 * @param time the mean; infinite if a replicate did not reach the goal
 * @param squaredTime the mean of its squares
 * @param cost an unbiased estimate of the expected cost
 * @param squaredCost the mean of its squares
 */
public record Sample(
    int replicates, double time, double squaredTime, double cost, double squaredCost) {
  static final Sample EMPTY = new Sample(0, 0, 0, 0, 0);

  Sample plus(Sample other) {
    int all = replicates + other.replicates;
    return new Sample(
        all,
        (time * replicates + other.time * other.replicates) / all,
        (squaredTime * replicates + other.squaredTime * other.replicates) / all,
        (cost * replicates + other.cost * other.replicates) / all,
        (squaredCost * replicates + other.squaredCost * other.replicates) / all);
  }

  public double timeError() {
    return error(time, squaredTime);
  }

  public double costError() {
    return error(cost, squaredCost);
  }

  private double error(double mean, double meanSquare) {
    return Math.sqrt(Math.max(0, meanSquare - mean * mean) / Math.max(1, replicates - 1));
  }
}
