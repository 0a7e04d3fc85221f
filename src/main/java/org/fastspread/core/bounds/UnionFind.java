package org.fastspread.core.bounds;

import java.util.stream.IntStream;
import org.fastspread.core.network.Partition;

/** Disjoint sets of nodes, with path halving. */
final class UnionFind {
  private final int[] parent;

  UnionFind(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  int find(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Merges two sets. The representative of the second stands for both. */
  void join(int first, int second) {
    parent[find(first)] = find(second);
  }

  Partition partition() {
    return Partition.of(IntStream.range(0, parent.length).mapToLong(this::find).toArray());
  }
}
