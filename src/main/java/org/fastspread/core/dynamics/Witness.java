package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/**
 * A proof that the boundary is at least the feedback threshold, so that feedback is off and the
 * boundary itself need not be known.
 *
 * <p>The proof is a set of boundary links that weigh a few thresholds. A link stays on the boundary
 * until one of its ends flips, so each flip takes away at most its node's share of the set. That is
 * one subtraction, and a new set is needed only when too little is left.
 *
 * <p>The constants, the order of the search and the way its work is counted steer {@link
 * CheapestMethod}, so they decide what a seed gives and are part of the stored format.
 */
final class Witness {
  /** In thresholds: what a search stops at, and the least that it accepts. */
  private static final double WANTED = 2.5;

  private static final double ENOUGH = 1.25;

  /** Far above the rounding of the shares, none of which counts for more than is wanted. */
  private static final double MARGIN = 1e-6;

  private final Population population;
  private final int[] offsets;
  private final int[] neighbours;
  private final double[] weights;
  private final double[] shares;

  /** The nodes with a share, perhaps repeated. If there are more than fit, all are cleared. */
  private final int[] touched;

  private int touchedCount;
  private int cursor;
  private double slack;
  private long work;

  Witness(Network network, Population population) {
    this.population = population;
    offsets = network.offsets();
    neighbours = network.neighbours();
    weights = network.weights();
    shares = new double[network.nodeCount()];
    touched = new int[Integer.highestOneBit(shares.length / 4 + 1)];
  }

  /** Roughly the arcs that searches read per arc of a flipped node; infinite if they would fail. */
  static double workPerArc(double threshold, double boundary) {
    return boundary > 1.5 * threshold ? WANTED * threshold / boundary : Double.POSITIVE_INFINITY;
  }

  /** Forgets the replicate before. */
  void reset() {
    cursor = 0;
    work = 0;
  }

  /** Follows a flip, and says whether the proof still stands. */
  boolean survives(int node) {
    cursor = node;
    slack -= shares[node];
    shares[node] = 0;
    return slack > 0;
  }

  /**
   * Searches the rows of the smaller side for a new proof. It starts at the last flip, since nodes
   * that are close in number tend to be close in the network.
   */
  boolean renew(double threshold) {
    clear();
    double wanted = WANTED * threshold;
    int side = population.smallerSide();
    double found = 0;
    for (int lap = 0; lap < 2 && found < wanted; lap++) {
      int end = lap == 0 ? shares.length : cursor;
      int node = population.next(side, lap == 0 ? cursor : 0);
      for (; node >= 0 && node < end && found < wanted; node = population.next(side, node + 1)) {
        found += collect(node, side, wanted - found);
      }
    }
    slack = found - (1 + MARGIN) * threshold;
    return found >= ENOUGH * threshold;
  }

  private double collect(int node, int side, double wanted) {
    byte[] states = population.states();
    int mask = touched.length - 1;
    int count = touchedCount;
    touched[count++ & mask] = node;
    double found = 0;
    int arc = offsets[node];
    for (int end = offsets[node + 1]; arc < end && found < wanted; arc++) {
      int other = neighbours[arc];
      int differs = side ^ states[other];
      double share = differs * (weights[arc] < wanted ? weights[arc] : wanted);
      shares[other] += share;
      found += share;
      touched[count & mask] = other;
      count += differs;
    }
    shares[node] = found;
    touchedCount = count;
    work += 4 + arc - offsets[node];
    return found;
  }

  private void clear() {
    if (touchedCount >= touched.length) {
      Arrays.fill(shares, 0);
    } else {
      for (int k = 0; k < touchedCount; k++) {
        shares[touched[k]] = 0;
      }
    }
    touchedCount = 0;
  }

  /** The work of the searches since the last call. */
  long takeWork() {
    long arcs = work;
    work = 0;
    return arcs;
  }
}
