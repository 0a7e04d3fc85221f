package org.fastspread.core.fitting.course;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/**
 * The weights as whole numbers of a tiny unit. Their sums can be kept up to date without rounding,
 * so the weight of no neighbours is exactly 0.
 *
 * @param ofArc parallel to the network's weights
 * @param strengths the sum at each node
 */
record WholeWeights(long[] ofArc, long[] strengths, double unit) {
  static WholeWeights of(Network network) {
    return network.derived(WholeWeights.class, WholeWeights::round);
  }

  private static WholeWeights round(Network network) {
    double unit = Math.scalb(1.0, Math.getExponent(network.maxStrength()) - 60);
    long[] ofArc =
        Arrays.stream(network.weights())
            .mapToLong(weight -> Math.max(1, Math.round(weight / unit)))
            .toArray();
    int[] offsets = network.offsets();
    long[] strengths = new long[network.nodeCount()];
    Arrays.setAll(strengths, node -> Arrays.stream(ofArc, offsets[node], offsets[node + 1]).sum());
    return new WholeWeights(ofArc, strengths, unit);
  }
}
