package org.fastspread.core.fitting.course;

import java.util.Arrays;
import java.util.BitSet;
import org.fastspread.core.network.Network;

/**
 * One complete account of what happened: when each node flipped.
 *
 * @param times for each node, ascending. An array is replaced, never changed.
 * @param around for each flip, the {@linkplain WholeWeights whole weight} of the node's novel
 *     neighbours at that moment, or {@link #RELEASED}
 */
record Course(boolean[] initial, double[][] times, long[][] around) {
  /** Marks a flip that a release made. */
  static final long RELEASED = Long.MIN_VALUE;

  Course copy() {
    return new Course(
        initial, times.clone(), Arrays.stream(around).map(long[]::clone).toArray(long[][]::new));
  }

  /** Whether a node's flip with this index makes it novel. */
  boolean gains(int node, int flip) {
    return initial[node] == (flip % 2 == 1);
  }

  BitSet novelAtEnd() {
    BitSet novel = new BitSet();
    for (int node = 0; node < initial.length; node++) {
      novel.set(node, !gains(node, times[node].length));
    }
    return novel;
  }

  /** The time that nodes spent original, summed over them. */
  double originalTime(double end) {
    double sum = 0;
    for (int node = 0; node < initial.length; node++) {
      sum += timeApart(times[node], new double[0], !initial[node], end);
    }
    return sum;
  }

  /** The integral over time of the weight of links whose ends differ. */
  double boundaryTime(Network network, double end) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    double sum = 0;
    for (int node = 0; node < initial.length; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1] && neighbours[arc] < node; arc++) {
        int other = neighbours[arc];
        boolean apart = initial[node] != initial[other];
        sum += network.weights()[arc] * timeApart(times[node], times[other], apart, end);
      }
    }
    return sum;
  }

  private static double timeApart(double[] one, double[] other, boolean atFirst, double end) {
    double sum = 0;
    double since = 0;
    boolean apart = atFirst;
    for (int i = 0, k = 0; i + k < one.length + other.length; apart = !apart) {
      double next =
          k == other.length || (i < one.length && one[i] < other[k]) ? one[i++] : other[k++];
      sum += apart ? next - since : 0;
      since = next;
    }
    return apart ? sum + end - since : sum;
  }
}
