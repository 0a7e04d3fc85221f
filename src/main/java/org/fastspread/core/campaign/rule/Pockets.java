package org.fastspread.core.campaign.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.network.Network;

/**
 * How long the nodes that are left will hold out, worked out on the links themselves. It sees what
 * a table of travel times cannot: that a node is pressed from several sides, and nodes that are far
 * from every landmark.
 *
 * <p>The time a of a node solves Σ w·(a − a')⁺ = 1 over its neighbours. That is exact on a tree and
 * too long elsewhere. Fast marching solves it in the order of the times. For one thread.
 */
final class Pockets {
  /** A connected set of nodes that are left, by the one that holds out longest. */
  record Pocket(int last, int size) {}

  private final Network network;
  private final double unit;
  private final ArrivalQueue queue = new ArrivalQueue();
  private final double[] rate;
  private final double[] weightedTimes;
  private final double[] weightedVariances;
  private final int[] stack;

  Pockets(Terrain terrain) {
    network = terrain.network;
    unit = terrain.travel.unit();
    rate = new double[network.nodeCount()];
    weightedTimes = new double[rate.length];
    weightedVariances = new double[rate.length];
    stack = new int[rate.length];
  }

  /** Works out the times of all nodes but those that are taken. */
  void march(BitSet taken) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    double[] weights = network.weights();
    for (int node = taken.nextClearBit(0);
        node < rate.length;
        node = taken.nextClearBit(node + 1)) {
      double sum = 0;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        sum += taken.get(neighbours[arc]) ? weights[arc] : 0;
      }
      rate[node] = sum * unit;
      weightedTimes[node] = 0;
      weightedVariances[node] = 0;
      if (sum > 0) {
        queue.add(node, (float) mean(node));
      }
    }
    BitSet done = (BitSet) taken.clone();
    while (!queue.isEmpty()) {
      int node = queue.pop();
      if (done.get(node)) {
        continue;
      }
      done.set(node);
      double mean = mean(node);
      double variance = variance(node);
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        int next = neighbours[arc];
        if (!done.get(next)) {
          double weight = weights[arc] * unit;
          rate[next] += weight;
          weightedTimes[next] += weight * mean;
          weightedVariances[next] += weight * variance;
          queue.add(next, (float) mean(next));
        }
      }
    }
  }

  /** The travel time to a node that was left at the last march. */
  double time(int node) {
    return rate[node] == 0
        ? TravelTimes.NEVER
        : Math.min(TravelTimes.NEVER, mean(node) + TravelTimes.CAUTION * Math.sqrt(variance(node)));
  }

  private double mean(int node) {
    return (1 + weightedTimes[node]) / rate[node];
  }

  private double variance(int node) {
    return (1 / rate[node] + weightedVariances[node]) / rate[node];
  }

  /** The pockets of the last march that hold none of these nodes. */
  List<Pocket> without(BitSet nodes, BitSet taken) {
    List<Pocket> pockets = new ArrayList<>();
    BitSet done = (BitSet) taken.clone();
    for (int first = done.nextClearBit(0); first < rate.length; first = done.nextClearBit(first)) {
      int size = 0;
      int last = first;
      boolean free = true;
      stack[size++] = first;
      done.set(first);
      for (int k = 0; k < size; k++) {
        int node = stack[k];
        free &= !nodes.get(node);
        last = free && time(node) > time(last) ? node : last;
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          int next = network.neighbours()[arc];
          if (!done.get(next)) {
            done.set(next);
            stack[size++] = next;
          }
        }
      }
      if (free) {
        pockets.add(new Pocket(last, size));
      }
    }
    return pockets;
  }
}
