package org.fastspread.core.control;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Keeps a bit per rank that is set while its node is original, and above those a bit per word that
 * may hold one. A flip takes constant time, and a selection reads one word per 4,096 candidates.
 */
final class RankedSelector implements Selector {
  private final int[] order;

  /** Nodes that are no candidates share the rank after the last. */
  private final int[] ranks;

  private final long[] original;
  private final long[] occupied;

  RankedSelector(int nodeCount, int[] ranking, int[] candidates) {
    order = new int[candidates.length];
    ranks = new int[nodeCount];
    Arrays.fill(ranks, candidates.length);
    for (int node : candidates) {
      ranks[node] = -1;
    }
    int next = 0;
    for (int[] nodes : new int[][] {ranking, candidates}) {
      for (int node : nodes) {
        if (ranks[node] < 0) {
          order[next] = node;
          ranks[node] = next++;
        }
      }
    }
    original = new long[candidates.length / 64 + 1];
    occupied = new long[original.length / 64 + 1];
    reset();
  }

  @Override
  public void reset() {
    Arrays.fill(original, -1);
    Arrays.fill(occupied, -1);
  }

  @Override
  public void flipped(int node, boolean novel) {
    int rank = ranks[node];
    original[rank >> 6] ^= 1L << rank;
    occupied[rank >> 12] |= 1L << (rank >> 6);
  }

  @Override
  public int select(NodeStates states, UniformRandomProvider random) {
    for (int group = 0; ; group++) {
      for (; occupied[group] != 0; occupied[group] &= occupied[group] - 1) {
        int word = 64 * group + Long.numberOfTrailingZeros(occupied[group]);
        if (original[word] != 0) {
          return order[64 * word + Long.numberOfTrailingZeros(original[word])];
        }
      }
    }
  }
}
