package org.fastspread.core.dynamics;

import java.util.Arrays;

/** Rates with their partial sums. Sums are recomputed, never adjusted, so errors do not pile up. */
public final class SumTree {
  private final int leaves;
  private final double[] sums;

  public SumTree(int size) {
    leaves = size <= 1 ? 1 : 2 * Integer.highestOneBit(size - 1);
    sums = new double[2 * leaves];
  }

  void clear() {
    Arrays.fill(sums, 0);
  }

  public double total() {
    return sums[1];
  }

  public void set(int item, double rate) {
    int k = leaves + item;
    double sum = rate;
    sums[k] = sum;
    for (; k > 1; k >>= 1) {
      sum += sums[k ^ 1];
      sums[k >> 1] = sum;
    }
  }

  /** The item at a point between 0 and the total. Its rate is positive whatever the rounding. */
  public int find(double point) {
    double rest = point;
    int k = 1;
    while (k < leaves) {
      k *= 2;
      if (rest >= sums[k] && sums[k + 1] > 0) {
        rest -= sums[k++];
      }
    }
    return k - leaves;
  }
}
