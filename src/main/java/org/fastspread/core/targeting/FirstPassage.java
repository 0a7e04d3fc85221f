package org.fastspread.core.targeting;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.network.Network;

/**
 * Pilot runs of a spread that never loses. Its arrival times are shortest paths over exponential
 * link delays, so a run is one pass of Dijkstra's algorithm, in O(links + nodes log nodes).
 *
 * <p>Unlike plain shortest paths, this sees that many parallel routes are faster than one. The
 * delays come from a fixed table: the results guide choices and are never reported as simulations.
 */
final class FirstPassage {
  private static final int DELAYS = 1 << 14;
  private static final int UNSEEN = -1;

  private final Network network;
  private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
  private final double[] delays = new double[DELAYS];
  private final double[] lengths;
  private final double[] arrival;
  private final int[] heap;
  private final int[] position;

  /** The arrival times in the heap's order, where comparing them misses the cache less often. */
  private final double[] keys;

  FirstPassage(Network network) {
    this.network = network;
    Arrays.setAll(delays, unused -> -StrictMath.log1p(-random.nextDouble()));
    lengths = Arrays.stream(network.weights()).map(weight -> 1 / weight).toArray();
    arrival = new double[network.nodeCount()];
    heap = new int[network.nodeCount()];
    position = new int[network.nodeCount()];
    keys = new double[network.nodeCount()];
  }

  /** Each node's mean arrival time from the source; infinite in other components. */
  double[] meanFrom(int source, int runs) {
    double[] mean = new double[arrival.length];
    for (int run = 0; run < runs; run++) {
      spread(source);
      for (int node = 0; node < mean.length; node++) {
        mean[node] += arrival[node] / runs;
      }
    }
    return mean;
  }

  private void spread(int source) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    Arrays.fill(arrival, Double.POSITIVE_INFINITY);
    Arrays.fill(position, UNSEEN);
    arrival[source] = 0;
    heap[0] = source;
    for (int size = 1; size > 0; ) {
      int node = heap[0];
      size--;
      double now = arrival[node];
      sink(heap[size], keys[size], size);
      int shift = random.nextInt();
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        int next = neighbours[arc];
        double time = now + lengths[arc] * delays[(arc + shift) & (DELAYS - 1)];
        if (time < arrival[next]) {
          arrival[next] = time;
          lift(next, time, position[next] == UNSEEN ? size++ : position[next]);
        }
      }
    }
  }

  private void lift(int node, double key, int from) {
    int at = from;
    for (int parent = (at - 1) / 2; at > 0 && keys[parent] > key; parent = (at - 1) / 2) {
      place(heap[parent], keys[parent], at);
      at = parent;
    }
    place(node, key, at);
  }

  private void sink(int node, double key, int size) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      place(heap[child], keys[child], at);
      at = child;
    }
    place(node, key, at);
  }

  private void place(int node, double key, int at) {
    heap[at] = node;
    keys[at] = key;
    position[node] = at;
  }
}
