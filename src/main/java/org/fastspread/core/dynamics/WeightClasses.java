package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/**
 * Links grouped by the power of two of their weight, heaviest first. Within its class a weight is a
 * whole number of units, so sums of weights are exact and come back to zero, however far apart the
 * classes lie. A weight keeps 12 digits up to eight million links, and more in smaller networks.
 *
 * @param packed for each link its units, and below them its class in {@link #CLASS_BITS} bits
 * @param starts where each class starts if the links are listed class by class
 * @param unitWeights the weight of one unit in each class, times 2 to the {@code unitBits}
 * @param unitBits a link has from half of 2 to this power in units, up to that
 */
record WeightClasses(long[] packed, int[] starts, double[] unitWeights, int unitBits) {
  /** Bounds the units in which links are drawn, so it is part of the stored format. */
  static final int CLASS_BITS = 12;

  static final int CLASS_MASK = (1 << CLASS_BITS) - 1;
  private static final int EXPONENTS = 2 * Double.MAX_EXPONENT + 2;

  static WeightClasses of(Network network) {
    return network.derived(WeightClasses.class, WeightClasses::compute);
  }

  int count() {
    return unitWeights.length;
  }

  private static WeightClasses compute(Network network) {
    double[] weights = Links.weights(network);
    int[] sizes = new int[EXPONENTS];
    for (double weight : weights) {
      sizes[rank(weight)]++;
    }
    int unitBits = Math.min(63 - CLASS_BITS, 31 + Integer.numberOfLeadingZeros(weights.length));
    int count = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    int[] classOfRank = new int[EXPONENTS];
    int[] starts = new int[count + 1];
    double[] unitWeights = new double[count];
    for (int rank = 0, next = 0; rank < EXPONENTS; rank++) {
      if (sizes[rank] > 0) {
        classOfRank[rank] = next;
        unitWeights[next] = Math.scalb(1.0, Double.MAX_EXPONENT - rank + 1);
        starts[next + 1] = starts[next] + sizes[rank];
        next++;
      }
    }
    long[] packed = new long[weights.length];
    for (int link = 0; link < weights.length; link++) {
      int group = classOfRank[rank(weights[link])];
      long units = Math.round(Math.scalb(weights[link] / unitWeights[group], unitBits));
      packed[link] = units << CLASS_BITS | group;
    }
    return new WeightClasses(packed, starts, unitWeights, unitBits);
  }

  private static int rank(double weight) {
    return Double.MAX_EXPONENT - Math.getExponent(weight);
  }
}
