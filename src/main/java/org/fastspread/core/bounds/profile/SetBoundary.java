package org.fastspread.core.bounds.profile;

import java.util.BitSet;
import org.fastspread.core.network.Network;

/** The boundary ζ of a set: the total weight of the links between it and the rest. */
public final class SetBoundary {
  private SetBoundary() {}

  /** A node that is listed twice counts once. */
  public static double of(Network network, int[] nodes) {
    BitSet inside = new BitSet();
    for (int node : nodes) {
      inside.set(node);
    }
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    double[] weights = network.weights();
    double boundary = 0;
    for (int node = inside.nextSetBit(0); node >= 0; node = inside.nextSetBit(node + 1)) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        boundary += inside.get(neighbours[arc]) ? 0 : weights[arc];
      }
    }
    return boundary;
  }
}
