package org.fastspread.core.dynamics.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Blackman and Vigna's xoroshiro128++, as a final class that the hot loops inline and that is
 * seeded again for each replicate without allocating.
 *
 * <p>The seeding and the way each sampler uses the stream, those of Commons RNG included, decide
 * what a seed gives and are part of the stored format.
 */
public final class Dice implements UniformRandomProvider {
  /** Each replicate has independent streams, so that more output never changes its course. */
  public enum Purpose {
    COURSE,
    FLIP_TIMES,
    SOURCES,
    DRAW
  }

  private static final long LOW_HALF = 0xffffffffL;
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(this);
  private final ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(this);
  private long first;
  private long second;

  @SuppressWarnings("EnumOrdinal")
  public // The order is part of the stored format: only append.
  void seed(long seed, long replicate, Purpose purpose) {
    // A Feistel network: distinct seeds and replicates give distinct states.
    long left = mix(seed + GOLDEN * (purpose.ordinal() + 1));
    long right = replicate ^ mix(left + GOLDEN);
    first = left ^ mix(right + GOLDEN);
    second = right ^ mix(first + GOLDEN);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    long a = first;
    long b = second;
    long result = Long.rotateLeft(a + b, 17) + a;
    b ^= a;
    first = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
    second = Long.rotateLeft(b, 28);
    return result;
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform from 0 up to a positive bound, with no bias (Lemire, 2019). */
  @Override
  public int nextInt(int bound) {
    long product = (nextLong() >>> 32) * bound;
    return (product & LOW_HALF) < bound ? redraw(product, bound) : (int) (product >>> 32);
  }

  private int redraw(long doubtful, int bound) {
    long surplus = (1L << 32) % bound;
    long product = doubtful;
    while ((product & LOW_HALF) < surplus) {
      product = (nextLong() >>> 32) * bound;
    }
    return (int) (product >>> 32);
  }

  /** A chance in the form that {@link #toss} takes. */
  public static long odds(double chance) {
    return (long) (chance * 0x1p62);
  }

  /** 1 with the given odds and otherwise 0, without a branch. */
  public int toss(long odds) {
    return (int) (((nextLong() >>> 2) - odds) >>> 63);
  }

  public double exponential() {
    return exponential.sample();
  }

  /** The sum of so many exponentials, in constant time (Marsaglia and Tsang, 2000). */
  public double gamma(int shape) {
    if (shape <= 2) {
      return (shape > 0 ? exponential() : 0) + (shape > 1 ? exponential() : 0);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = normal.sample();
      double root = 1 + c * x;
      double v = root * root * root;
      double u = nextDouble();
      if (v > 0
          && (u < 1 - 0.0331 * (x * x) * (x * x)
              || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }

  /** The k-th smallest of so many uniform values. */
  public double orderStatistic(int k, int count) {
    double below = gamma(k);
    return below / (below + gamma(count + 1 - k));
  }

  /** How many of so many uniform values lie below a chance, by halving at their median. */
  public int binomial(int count, double chance) {
    if (count == 0) {
      return 0;
    }
    int middle = (count + 1) / 2;
    double median = orderStatistic(middle, count);
    return median < chance
        ? middle + binomial(count - middle, (chance - median) / (1 - median))
        : binomial(middle - 1, chance / median);
  }
}
