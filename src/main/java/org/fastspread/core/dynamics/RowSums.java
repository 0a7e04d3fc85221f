package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/** Weighs the links from a node to neighbours in the other state, by reading its row. */
interface RowSums {
  /** The relative cost of {@link ByCount}. Part of the stored format. */
  double BY_COUNT = 0.5;

  /** Takes up the population as it is now. */
  default void rebuild() {}

  /** Follows a flip, and returns the change in the boundary. */
  double flipped(int node);

  double opposed(int node);

  /** The weight that a sum of 1 stands for. */
  double unit();

  /**
   * What a row costs to read, per arc, against {@link ByWeight}. It is one of the prices of {@link
   * CheapestMethod}, so it decides what a seed gives and is part of the stored format.
   */
  static double relativeCost(Network network) {
    if (!Links.of(network).equalWeights()) {
      return 1;
    }
    return Math.min(BY_COUNT, network.derived(Density.class, Density::of).wordsPerArc());
  }

  static RowSums of(Network network, Population population) {
    if (!Links.of(network).equalWeights()) {
      return new ByWeight(network, population.states());
    }
    return relativeCost(network) < BY_COUNT
        ? new ByWord(network, population)
        : new ByCount(network, population.states());
  }

  /** For any weights. */
  record ByWeight(Network network, byte[] states) implements RowSums {
    @Override
    public double flipped(int node) {
      return 2 * opposed(node) - network.strength(node);
    }

    @Override
    public double opposed(int node) {
      int[] neighbours = network.neighbours();
      double[] weights = network.weights();
      int state = states[node];
      double sum = 0;
      for (int arc = network.offsets()[node], end = network.offsets()[node + 1]; arc < end; arc++) {
        long differs = -(state ^ states[neighbours[arc]]);
        sum += Double.longBitsToDouble(Double.doubleToRawLongBits(weights[arc]) & differs);
      }
      return sum;
    }

    @Override
    public double unit() {
      return 1;
    }
  }

  /** For equal weights. */
  record ByCount(Network network, byte[] states) implements RowSums {
    @Override
    public double flipped(int node) {
      return 2 * opposed(node) - network.degree(node);
    }

    @Override
    public double opposed(int node) {
      int[] neighbours = network.neighbours();
      int novel = 0;
      for (int arc = network.offsets()[node], end = network.offsets()[node + 1]; arc < end; arc++) {
        novel += states[neighbours[arc]];
      }
      return novel + states[node] * (network.degree(node) - 2 * novel);
    }

    @Override
    public double unit() {
      return Links.of(network).weight();
    }
  }

  /** For equal weights and dense rows: counts up to 64 neighbours at a time in a bit set. */
  final class ByWord implements RowSums {
    private final Network network;
    private final Population population;
    private final BitRows rows;
    private final long[] novel;

    private ByWord(Network network, Population population) {
      this.network = network;
      this.population = population;
      rows = network.derived(BitRows.class, BitRows::of);
      novel = new long[network.nodeCount() / 64 + 1];
    }

    @Override
    public void rebuild() {
      Arrays.fill(novel, 0);
      for (int node = 0; node < network.nodeCount(); node++) {
        novel[node >> 6] |= (long) population.states()[node] << node;
      }
    }

    @Override
    public double flipped(int node) {
      novel[node >> 6] ^= 1L << node;
      return 2 * opposed(node) - network.degree(node);
    }

    @Override
    public double opposed(int node) {
      int[] places = rows.places();
      long[] masks = rows.masks();
      long own = -population.states()[node];
      int count = 0;
      for (int k = rows.offsets()[node], end = rows.offsets()[node + 1]; k < end; k++) {
        count += Long.bitCount((novel[places[k]] ^ own) & masks[k]);
      }
      return count;
    }

    @Override
    public double unit() {
      return Links.of(network).weight();
    }
  }

  /** The words of each row's bit set that are not empty, with their places in it. */
  record BitRows(int[] offsets, int[] places, long[] masks) {
    private static BitRows of(Network network) {
      int[] offsets = offsetsOf(network);
      int[] places = new int[offsets[network.nodeCount()]];
      long[] masks = new long[places.length];
      for (int node = 0; node < network.nodeCount(); node++) {
        int word = offsets[node] - 1;
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          word += startsWord(network, node, arc) ? 1 : 0;
          places[word] = network.neighbours()[arc] >> 6;
          masks[word] |= 1L << network.neighbours()[arc];
        }
      }
      return new BitRows(offsets, places, masks);
    }

    private static int[] offsetsOf(Network network) {
      int[] offsets = new int[network.nodeCount() + 1];
      for (int node = 0; node < network.nodeCount(); node++) {
        offsets[node + 1] = offsets[node];
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          offsets[node + 1] += startsWord(network, node, arc) ? 1 : 0;
        }
      }
      return offsets;
    }

    private static boolean startsWord(Network network, int node, int arc) {
      int[] neighbours = network.neighbours();
      return arc == network.offsets()[node] || neighbours[arc] >> 6 != neighbours[arc - 1] >> 6;
    }
  }

  /** How far bit sets would shorten the rows. */
  record Density(double wordsPerArc) {
    private static Density of(Network network) {
      double words = BitRows.offsetsOf(network)[network.nodeCount()];
      return new Density(words / Math.max(1, network.neighbours().length));
    }
  }
}
