package org.fastspread.core.campaign.rule;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Numbers that look random but are fixed, since the rule may not depend on a seed. */
final class Scramble {
  private Scramble() {}

  static long of(long key) {
    return new SplitMix64(key).next();
  }

  /** In (0, 1]. */
  static double share(long key) {
    return ((of(key) >>> 11) + 1) * 0x1p-53;
  }

  /** The numbers below a count, by rising key. */
  static int[] order(int count, IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> keys[k]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
