package org.fastspread.core.world;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How much must be novel for the goal to be met. Sizes are turned into whole units, so that a sum
 * that follows millions of flips never drifts. Without sizes, each node is one unit.
 */
public final class Quota {
  /** The total takes up this many bits, so whole sizes of any real population stay exact. */
  private static final int BITS = 60;

  /** Sizes of 0.1 and 0.7 out of 1 meet a coverage of 0.8, though as doubles they fall short. */
  private static final double ROUNDING = 1e-14;

  private final long @Nullable [] units;
  private final long total;
  private final long needed;

  public Quota(int nodeCount, double @Nullable [] sizes, double coverage) {
    if (sizes == null) {
      units = null;
      total = nodeCount;
      needed = countAt(coverage, nodeCount);
    } else {
      int shift = BITS - Math.getExponent(Arrays.stream(sizes).sum());
      units =
          Arrays.stream(sizes)
              .mapToLong(size -> size > 0 ? Math.max((long) Math.scalb(size, shift), 1) : 0)
              .toArray();
      total = Arrays.stream(units).sum();
      needed =
          coverage == 1 ? total : Math.max((long) (coverage * (1 - ROUNDING) * (double) total), 1);
    }
  }

  /** The least number of so many nodes that make up a share. */
  public static int countAt(double share, int nodeCount) {
    double nodes = nodeCount;
    // The product can round to either side of a whole number, as 0.07 * 100 does.
    int count = (int) (share * nodes);
    return count / nodes >= share ? count : count + 1;
  }

  public long units(int node) {
    return units == null ? 1 : units[node];
  }

  public long units(int[] nodes) {
    return Arrays.stream(nodes).mapToLong(this::units).sum();
  }

  public long total() {
    return total;
  }

  public long needed() {
    return needed;
  }
}
