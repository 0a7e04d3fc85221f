package org.fastspread.core.bounds.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.UnionFind;

/** A network without ids, which can be split and contracted in linear time. Rows are sorted. */
public final class Graph {
  private static final double WIDE_RANGE = 1e13;

  public final int size;
  public final int[] offsets;
  public final int[] neighbours;
  public final double[] weights;
  public final double[] strengths;
  private final double leastWeight;

  private Graph(int[] offsets, int[] neighbours, double[] weights) {
    this.size = offsets.length - 1;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.weights = weights;
    this.leastWeight = Arrays.stream(weights).min().orElse(1);
    this.strengths = new double[size];
    for (int node = 0; node < size; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        strengths[node] += weights[arc];
      }
    }
  }

  public static Graph of(Network network) {
    return new Graph(network.offsets(), network.neighbours(), network.weights());
  }

  public int arcs() {
    return offsets[size];
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** The steps of one pass over all nodes and arcs. */
  public double pass() {
    return 4.0 * size + arcs();
  }

  /** The steps of one pass that keeps the nodes in a heap. */
  public double heapPass() {
    return 60.0 * size + 3.0 * arcs();
  }

  /** The sum of all strengths. */
  public double volume() {
    return Arrays.stream(strengths).sum();
  }

  public int strongest() {
    int best = 0;
    for (int node = 1; node < size; node++) {
      best = strengths[node] > strengths[best] ? node : best;
    }
    return best;
  }

  /** For each arc, the arc in the opposite direction. */
  public int[] reverseArcs() {
    int[] next = offsets.clone();
    int[] reverse = new int[arcs()];
    for (int arc = 0; arc < reverse.length; arc++) {
      reverse[arc] = next[neighbours[arc]]++;
    }
    return reverse;
  }

  /**
   * A breadth-first search.
   *
   * @param order the nodes reached, nearest first
   * @param hops by node; -1 where not reached
   */
  public record Layers(int[] order, int[] hops) {
    public int farthest() {
      return order[order.length - 1];
    }
  }

  public Layers layers(int... sources) {
    int[] hops = new int[size];
    Arrays.fill(hops, -1);
    int[] queue = Arrays.copyOf(sources, size);
    for (int source : sources) {
      hops[source] = 0;
    }
    int tail = sources.length;
    for (int head = 0; head < tail; head++) {
      int node = queue[head];
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (hops[neighbours[arc]] < 0) {
          hops[neighbours[arc]] = hops[node] + 1;
          queue[tail++] = neighbours[arc];
        }
      }
    }
    return new Layers(Arrays.copyOf(queue, tail), hops);
  }

  /** A search from a node at the rim of a connected graph. */
  Layers layersFromRim() {
    return layers(layers(layers(0).farthest()).farthest());
  }

  public Partition components() {
    return connectedParts(new int[size]);
  }

  /** The components that are left when only links between equal labels count. */
  public Partition connectedParts(int[] labels) {
    UnionFind parts = new UnionFind(size);
    for (int node = 0; node < size; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1] && neighbours[arc] < node; arc++) {
        if (labels[neighbours[arc]] == labels[node]) {
          parts.join(node, neighbours[arc]);
        }
      }
    }
    return parts.partition();
  }

  /** The graph that one part induces; its node k is the part's member k. */
  public Graph part(Partition parts, int part) {
    int[] members = parts.members(part);
    if (members.length == size) {
      return this;
    }
    int most = Arrays.stream(members).map(this::degree).sum();
    int[] keptOffsets = new int[members.length + 1];
    int[] keptNeighbours = new int[most];
    double[] keptWeights = new double[most];
    int kept = 0;
    for (int k = 0; k < members.length; k++) {
      for (int arc = offsets[members[k]]; arc < offsets[members[k] + 1]; arc++) {
        if (parts.partOf(neighbours[arc]) == part) {
          keptNeighbours[kept] = Arrays.binarySearch(members, neighbours[arc]);
          keptWeights[kept++] = weights[arc];
        }
      }
      keptOffsets[k + 1] = kept;
    }
    return new Graph(
        keptOffsets, Arrays.copyOf(keptNeighbours, kept), Arrays.copyOf(keptWeights, kept));
  }

  /** The same graph, in which node k is {@code order[k]}. */
  public Graph reordered(int[] order) {
    int[] ranks = ranks(order);
    int[] starts = new int[size + 1];
    for (int k = 0; k < size; k++) {
      starts[k + 1] = starts[k] + degree(order[k]);
    }
    int[] next = starts.clone();
    int[] ends = new int[arcs()];
    double[] moved = new double[arcs()];
    for (int k = 0; k < size; k++) {
      for (int arc = offsets[order[k]]; arc < offsets[order[k] + 1]; arc++) {
        int place = next[ranks[neighbours[arc]]]++;
        ends[place] = k;
        moved[place] = weights[arc];
      }
    }
    return new Graph(starts, ends, moved);
  }

  /** The graph with one node for each part. */
  public Graph contract(Partition parts) {
    int count = parts.count();
    int[] starts = new int[count + 1];
    int[] last = new int[count];
    Arrays.fill(last, -1);
    forEachCrossing(
        parts,
        (from, to, weight) -> {
          starts[to + 1] += last[to] == from ? 0 : 1;
          last[to] = from;
        });
    for (int part = 0; part < count; part++) {
      starts[part + 1] += starts[part];
    }
    int[] next = starts.clone();
    int[] ends = new int[starts[count]];
    double[] sums = new double[starts[count]];
    forEachCrossing(
        parts,
        (from, to, weight) -> {
          if (next[to] == starts[to] || ends[next[to] - 1] != from) {
            ends[next[to]++] = from;
          }
          sums[next[to] - 1] += weight;
        });
    return new Graph(starts, ends, sums);
  }

  private interface CrossingVisitor {
    void visit(int fromPart, int toPart, double weight);
  }

  private void forEachCrossing(Partition parts, CrossingVisitor visitor) {
    for (int part = 0; part < parts.count(); part++) {
      for (int node : parts.members(part)) {
        for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          int other = parts.partOf(neighbours[arc]);
          if (other != part) {
            visitor.visit(part, other, weights[arc]);
          }
        }
      }
    }
  }

  /** The boundary of each prefix of an order of all nodes, by its length. */
  public double[] prefixBoundaries(int[] order) {
    if (volume() > WIDE_RANGE * leastWeight) {
      return prefixBoundariesBySpans(order);
    }
    double[] boundaries = new double[size + 1];
    boolean[] inside = new boolean[size];
    // A light cut may follow a heavy one, so the running sum keeps what rounding drops.
    double sum = 0;
    double dropped = 0;
    for (int k = 0; k < size - 1; k++) {
      int node = order[k];
      inside[node] = true;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        double term = inside[neighbours[arc]] ? -weights[arc] : weights[arc];
        double next = sum + term;
        double taken = next - sum;
        dropped += (sum - (next - taken)) + (term - taken);
        sum = next;
      }
      boundaries[k + 1] = sum + dropped < leastWeight / 2 ? 0 : sum + dropped;
    }
    return boundaries;
  }

  /** Slower, and never subtracts: each link adds to the lengths that it spans, in a binary tree. */
  private double[] prefixBoundariesBySpans(int[] order) {
    int[] ranks = ranks(order);
    int leaves = size + 1;
    double[] tree = new double[2 * leaves];
    for (int node = 0; node < size; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        int from = leaves + ranks[node] + 1;
        int to = leaves + ranks[neighbours[arc]] + 1;
        for (; from < to; from = (from + 1) / 2, to /= 2) {
          tree[from] += from % 2 * weights[arc];
          tree[to - 1] += to % 2 * weights[arc];
        }
      }
    }
    for (int place = 2; place < tree.length; place++) {
      tree[place] += tree[place / 2];
    }
    return Arrays.copyOfRange(tree, leaves, tree.length);
  }

  /** For each node, its place in an order. */
  public static int[] ranks(int[] order) {
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  /** The numbers from 0 up to the count of keys, by ascending key and then by number. */
  public static int[] ascending(double[] keys) {
    NodeHeap heap = new NodeHeap(keys.length);
    for (int node = 0; node < keys.length; node++) {
      heap.put(node, keys[node]);
    }
    return IntStream.range(0, keys.length).map(unused -> heap.pop()).toArray();
  }
}
