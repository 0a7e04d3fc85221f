package org.fastspread.core.dynamics;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Blackman and Vigna's xoroshiro128++, as a final class that the hot loops inline and that is
 * seeded again for each replicate without allocating.
 */
final class Dice implements UniformRandomProvider {
  /** Each replicate has independent streams, so that more output never changes its course. */
  enum Purpose {
    COURSE,
    FLIP_TIMES,
    SOURCES
  }

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long first;
  private long second;

  @SuppressWarnings("EnumOrdinal") // Any distinct numbers will do.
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
}
