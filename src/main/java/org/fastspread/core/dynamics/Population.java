package org.fastspread.core.dynamics;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.network.Network;

/** The state of every node: 1 for novel and 0 for original, so that loops can do sums on them. */
final class Population implements NodeStates {
  private static final VarHandle EIGHT_STATES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EIGHT_ONES = 0x0101010101010101L;

  /** A product with this moves the lowest bit of byte k to bit 56 + k. */
  private static final long LOW_BITS_TO_TOP = 0x0102040810204080L;

  private final int nodeCount;
  private final int[] offsets;
  private final byte[] states;
  private int novelCount;
  private int novelArcs;
  private long flips;
  private long flippedArcs;

  Population(Network network) {
    nodeCount = network.nodeCount();
    offsets = network.offsets();
    states = new byte[nodeCount + Long.BYTES];
  }

  /** Not a copy, and longer than the number of nodes. */
  byte[] states() {
    return states;
  }

  void clear() {
    Arrays.fill(states, (byte) 0);
    novelCount = 0;
    novelArcs = 0;
    flips = 0;
    flippedArcs = 0;
  }

  /** Returns the node's new state. */
  int flip(int node) {
    int state = states[node] ^ 1;
    states[node] = (byte) state;
    int change = 2 * state - 1;
    int degree = offsets[node + 1] - offsets[node];
    novelCount += change;
    novelArcs += change * degree;
    flips++;
    flippedArcs += degree;
    return state;
  }

  /** The flips since the population was cleared. */
  long flips() {
    return flips;
  }

  /** The sum of their nodes' degrees. */
  long flippedArcs() {
    return flippedArcs;
  }

  /**
   * The end of a boundary link that loses to the winning state.
   *
   * <p>The ends of a boundary link differ, so the state of the first tells both: if it is the
   * winner's, the second loses, and otherwise the first. That bit shifts the loser into the low
   * half of {@link Links#pack}. It is arithmetic because the winner is a fresh toss at every flip,
   * which a branch would often mispredict. For a link whose ends agree the result means nothing.
   *
   * @param winner 1 for novel and 0 for original, as {@code Dice#toss} gives it
   */
  int loser(long ends, int winner) {
    return (int) (ends >>> (32 * (1 ^ winner ^ states[Links.first(ends)])));
  }

  @Override
  public boolean isNovel(int node) {
    return states[node] == 1;
  }

  @Override
  public int novelCount() {
    return novelCount;
  }

  /** A new set, gathered eight nodes at a time. */
  BitSet novelNodes() {
    byte[] bits = new byte[(nodeCount + Byte.SIZE - 1) / Byte.SIZE];
    for (int k = 0; k < bits.length; k++) {
      bits[k] = (byte) (((long) EIGHT_STATES.get(states, k * Long.BYTES) * LOW_BITS_TO_TOP) >>> 56);
    }
    return BitSet.valueOf(bits);
  }

  /** The state whose nodes have fewer arcs. Their rows hold every boundary link once. */
  int smallerSide() {
    return novelArcs == smallerSideArcs() ? 1 : 0;
  }

  int smallerSideArcs() {
    return Math.min(novelArcs, offsets[nodeCount] - novelArcs);
  }

  /** The first node in a state from a node on, or -1. */
  int next(int state, int from) {
    long others = (1 - state) * EIGHT_ONES;
    for (int base = from; base < nodeCount; base += Long.BYTES) {
      long found = (long) EIGHT_STATES.get(states, base) ^ others;
      if (found != 0) {
        int node = base + Long.numberOfTrailingZeros(found) / Byte.SIZE;
        return node < nodeCount ? node : -1;
      }
    }
    return -1;
  }
}
