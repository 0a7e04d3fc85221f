package org.fastspread.core.network;

import java.util.stream.IntStream;

/** Disjoint sets of nodes, with path halving. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public int find(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Merges two sets. The representative of the second stands for both. */
  public void join(int first, int second) {
    parent[find(first)] = find(second);
  }

  public Partition partition() {
    return Partition.of(IntStream.range(0, parent.length).mapToLong(this::find).toArray());
  }
}
