package org.fastspread.core.planning;

/**
 * What some replicates say about a policy.
 *
 * @param time the mean; infinite if a replicate did not reach the goal
 * @param cost an unbiased estimate of the expected cost
 */
record Sample(int replicates, double time, double cost) {
  static final Sample EMPTY = new Sample(0, 0, 0);

  Sample plus(Sample other) {
    int all = replicates + other.replicates;
    return new Sample(
        all,
        (time * replicates + other.time * other.replicates) / all,
        (cost * replicates + other.cost * other.replicates) / all);
  }
}
