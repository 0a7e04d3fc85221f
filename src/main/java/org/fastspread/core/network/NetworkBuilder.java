package org.fastspread.core.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.support.InvalidInputException;

/**
 * Collects nodes and directed records in any order, and merges them into a {@link Network}. The
 * result, down to the last bit of a summed weight, does not depend on that order.
 */
public final class NetworkBuilder {
  private final Map<String, Integer> handles = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private int[] sources = new int[16];
  private int[] targets = new int[16];
  private double[] weights = new double[16];
  private int records;
  private long selfLoops;
  private long zeroWeights;
  private long repeats;
  private long mutualPairs;
  private long unequalPairs;
  private double mutualWeight;
  private double imbalance;
  private final BitSet oneWay = new BitSet();

  /**
   * What was dropped or merged.
   *
   * @param repeats records after the first in the same direction of a pair
   * @param mutualPairs pairs that have records in both directions
   * @param unequalPairs those of them whose directions differ in weight
   * @param imbalance over the mutual pairs, the differences of the directions as a share of their
   *     sums
   */
  public record Counts(
      long selfLoops,
      long zeroWeights,
      long repeats,
      long mutualPairs,
      long unequalPairs,
      double imbalance) {}

  /** Declares a node, if new, and returns its handle. Handles are not the final node numbers. */
  public int node(String id) {
    Integer known = handles.putIfAbsent(id, ids.size());
    if (known != null) {
      return known;
    }
    ids.add(id);
    return ids.size() - 1;
  }

  public NetworkBuilder link(String source, String target, double weight) {
    return link(node(source), node(target), weight);
  }

  /** Adds a record between two handles. Self-loops and zero weights make no link. */
  public NetworkBuilder link(int source, int target, double weight) {
    if (!(weight >= 0) || Double.isInfinite(weight)) {
      throw badWeight(ids.get(source), ids.get(target), weight);
    }
    if (source == target) {
      selfLoops++;
    } else if (weight == 0) {
      zeroWeights++;
    } else {
      if (records == sources.length) {
        int capacity = records + records / 2;
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        weights = Arrays.copyOf(weights, capacity);
      }
      sources[records] = source;
      targets[records] = target;
      weights[records++] = weight;
    }
    return this;
  }

  public int nodeCount() {
    return ids.size();
  }

  /** Complete once the network is built. */
  public Counts counts() {
    return new Counts(
        selfLoops,
        zeroWeights,
        repeats,
        mutualPairs,
        unequalPairs,
        mutualWeight > 0 ? imbalance / mutualWeight : 0);
  }

  /**
   * Once built: whether a record has none in the other direction. Only records that make links are
   * numbered.
   */
  public boolean isOneWay(int record) {
    return oneWay.get(record);
  }

  public Network build() {
    return build(Merge.MEAN);
  }

  public Network build(Merge merge) {
    repeats = 0;
    mutualPairs = 0;
    unequalPairs = 0;
    mutualWeight = 0;
    imbalance = 0;
    String[] ordered = ids.toArray(String[]::new);
    Arrays.sort(ordered, NodeOrder.of(ids));
    int[] number = new int[ordered.length];
    for (int node = 0; node < ordered.length; node++) {
      number[node(ordered[node])] = node;
    }
    int[] low = new int[records];
    int[] high = new int[records];
    int[] order = new int[records];
    for (int r = 0; r < records; r++) {
      low[r] = Math.min(number[sources[r]], number[targets[r]]);
      high[r] = Math.max(number[sources[r]], number[targets[r]]);
      order[r] = r;
    }
    order = sortedBy(low, sortedBy(high, order, ordered.length), ordered.length);

    int[] offsets = new int[ordered.length + 1];
    double[] merged = new double[records];
    int links = 0;
    for (int from = 0, to = 0; from < records; from = to) {
      int r = order[from];
      while (to < records && low[order[to]] == low[r] && high[order[to]] == high[r]) {
        to++;
      }
      merged[links] = mergePair(merge, order, from, to);
      if (Double.isInfinite(merged[links])) {
        throw badWeight(ordered[low[r]], ordered[high[r]], merged[links]);
      }
      order[links++] = r;
      offsets[low[r] + 1]++;
      offsets[high[r] + 1]++;
    }
    Arrays.parallelPrefix(offsets, Integer::sum);
    int[] next = offsets.clone();
    int[] neighbours = new int[2 * links];
    double[] arcWeights = new double[2 * links];
    for (int link = 0; link < links; link++) {
      int a = low[order[link]];
      int b = high[order[link]];
      neighbours[next[a]] = b;
      arcWeights[next[a]++] = merged[link];
      neighbours[next[b]] = a;
      arcWeights[next[b]++] = merged[link];
    }
    return new Network(ordered, offsets, neighbours, arcWeights);
  }

  private double mergePair(Merge merge, int[] order, int from, int to) {
    // The sign keeps the direction. Sorting fixes the order of addition, and so the rounding.
    double[] signed = new double[to - from];
    for (int k = from; k < to; k++) {
      int r = order[k];
      signed[k - from] = sources[r] < targets[r] ? weights[r] : -weights[r];
    }
    Arrays.sort(signed);
    double forward = 0;
    double backward = 0;
    double lightest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < signed.length; k++) {
      forward += Math.max(signed[k], 0);
      lightest = Math.min(lightest, Math.abs(signed[k]));
      backward += Math.max(-signed[signed.length - 1 - k], 0);
    }
    boolean mutual = forward > 0 && backward > 0;
    repeats += signed.length - (mutual ? 2 : 1);
    mutualPairs += mutual ? 1 : 0;
    unequalPairs += mutual && forward != backward ? 1 : 0;
    mutualWeight += mutual ? forward + backward : 0;
    imbalance += mutual ? Math.abs(forward - backward) : 0;
    oneWay.set(order[from], !mutual);
    return merge.weight(
        forward, backward, lightest, Math.max(-signed[0], signed[signed.length - 1]));
  }

  /** A stable counting sort of record numbers by a key below {@code range}. */
  private static int[] sortedBy(int[] key, int[] order, int range) {
    int[] start = new int[range + 1];
    for (int r : order) {
      start[key[r] + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] sorted = new int[order.length];
    for (int r : order) {
      sorted[start[key[r]]++] = r;
    }
    return sorted;
  }

  private static InvalidInputException badWeight(String source, String target, double weight) {
    return new InvalidInputException(
        "The link between '%s' and '%s' has weight %s. Weights must be finite and at least 0."
            .formatted(source, target, weight));
  }
}
