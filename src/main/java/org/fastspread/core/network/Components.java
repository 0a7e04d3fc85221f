package org.fastspread.core.network;

import java.util.Arrays;

/** Connected components by breadth-first search, in O(nodes + links). */
record Components(Partition partition) {
  static Components of(Network network) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    int[] labels = new int[network.nodeCount()];
    Arrays.fill(labels, -1);
    int[] queue = new int[labels.length];
    for (int root = 0; root < labels.length; root++) {
      if (labels[root] >= 0) {
        continue;
      }
      labels[root] = root;
      queue[0] = root;
      for (int head = 0, tail = 1; head < tail; head++) {
        for (int arc = offsets[queue[head]]; arc < offsets[queue[head] + 1]; arc++) {
          if (labels[neighbours[arc]] < 0) {
            labels[neighbours[arc]] = root;
            queue[tail++] = neighbours[arc];
          }
        }
      }
    }
    return new Components(Partition.of(Arrays.stream(labels).asLongStream().toArray()));
  }
}
