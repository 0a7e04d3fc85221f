package org.fastspread.core.campaign.rule;

import java.util.Arrays;

/**
 * A heap of nodes by time, in which a node may stand more than once. A time that is not negative
 * sorts like its bits, so an entry is one long: the time above, the node below.
 */
final class ArrivalQueue {
  private long[] entries = new long[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(int node, float time) {
    if (size + 1 == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    lift((long) Float.floatToRawIntBits(time) << 32 | node, size++);
  }

  float firstTime() {
    return Float.intBitsToFloat((int) (entries[0] >>> 32));
  }

  /** Moves the gap down to a leaf without a branch on the entries, then fills it with the last. */
  int pop() {
    int first = (int) entries[0];
    long last = entries[--size];
    int gap = 0;
    for (int child = 1; child < size; child = 2 * gap + 1) {
      child += (int) ((entries[child + 1] - entries[child]) >>> 63);
      entries[gap] = entries[child];
      gap = child;
    }
    lift(last, gap);
    return first;
  }

  private void lift(long entry, int from) {
    int at = from;
    while (at > 0 && entries[(at - 1) / 2] >= entry) {
      entries[at] = entries[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    entries[at] = entry;
  }
}
