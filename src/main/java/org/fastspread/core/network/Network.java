package org.fastspread.core.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.fastspread.core.batch.Bulky;

/**
 * An immutable undirected network with positive finite weights, in compressed sparse rows.
 *
 * <p>Nodes are numbered from 0 in {@linkplain NodeOrder node order}. Each link stands in the rows
 * of both its ends, and each row is sorted by neighbour. The arrays are handed out without copying,
 * for hot loops; nobody may change them.
 */
public final class Network implements Bulky {
  private static final long serialVersionUID = 1L;

  private final String[] ids;
  private final int[] offsets;
  private final int[] neighbours;
  private final double[] weights;
  private final double[] strengths;
  private final double maxStrength;
  private final double totalWeight;
  private final transient Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  Network(String[] ids, int[] offsets, int[] neighbours, double[] weights) {
    this.ids = ids;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.weights = weights;
    this.strengths = new double[ids.length];
    for (int node = 0; node < ids.length; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        strengths[node] += weights[arc];
      }
    }
    this.maxStrength = Arrays.stream(strengths).max().orElse(0);
    this.totalWeight = Arrays.stream(strengths).sum() / 2;
  }

  public int nodeCount() {
    return ids.length;
  }

  public int linkCount() {
    return neighbours.length / 2;
  }

  public String id(int node) {
    return ids[node];
  }

  /** The number of the node with this id, or -1. */
  public int indexOf(String id) {
    return derived(IdIndex.class, IdIndex::of).nodes().getOrDefault(id, -1);
  }

  /** The row of node i runs from {@code offsets[i]} up to {@code offsets[i + 1]}. */
  public int[] offsets() {
    return offsets;
  }

  public int[] neighbours() {
    return neighbours;
  }

  /** Parallel to {@link #neighbours()}. */
  public double[] weights() {
    return weights;
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  public double strength(int node) {
    return strengths[node];
  }

  public double maxStrength() {
    return maxStrength;
  }

  /** The sum over links, each counted once. */
  public double totalWeight() {
    return totalWeight;
  }

  /** The connected components. */
  public Partition components() {
    return derived(Components.class, Components::of).partition();
  }

  /** The same network with every weight multiplied by a positive factor. */
  public Network scaled(double factor) {
    return new Network(
        ids, offsets, neighbours, Arrays.stream(weights).map(w -> w * factor).toArray());
  }

  /** The network induced by these nodes, given in ascending order; node k is {@code nodes[k]}. */
  public Network induced(int[] nodes) {
    int[] renumbered = new int[nodeCount()];
    Arrays.fill(renumbered, -1);
    int arcs = 0;
    for (int k = 0; k < nodes.length; k++) {
      renumbered[nodes[k]] = k;
      arcs += degree(nodes[k]);
    }
    String[] keptIds = new String[nodes.length];
    int[] keptOffsets = new int[nodes.length + 1];
    int[] keptNeighbours = new int[arcs];
    double[] keptWeights = new double[arcs];
    int kept = 0;
    for (int k = 0; k < nodes.length; k++) {
      keptIds[k] = ids[nodes[k]];
      for (int arc = offsets[nodes[k]]; arc < offsets[nodes[k] + 1]; arc++) {
        if (renumbered[neighbours[arc]] >= 0) {
          keptNeighbours[kept] = renumbered[neighbours[arc]];
          keptWeights[kept++] = weights[arc];
        }
      }
      keptOffsets[k + 1] = kept;
    }
    return new Network(
        keptIds,
        keptOffsets,
        Arrays.copyOf(keptNeighbours, kept),
        Arrays.copyOf(keptWeights, kept));
  }

  /**
   * A structure that depends on the network alone, computed on first use and kept as long as the
   * network is. There is one per class. Threads that race may each compute it; one copy wins.
   */
  public <T> T derived(Class<T> type, Function<Network, T> compute) {
    Object known = derived.get(type);
    if (known == null) {
      T fresh = compute.apply(this);
      known = derived.computeIfAbsent(type, unused -> fresh);
    }
    return type.cast(known);
  }

  /** A copy in another JVM derives its own structures. */
  private Object readResolve() {
    return new Network(ids, offsets, neighbours, weights);
  }

  private record IdIndex(Map<String, Integer> nodes) {
    static IdIndex of(Network network) {
      Map<String, Integer> nodes = new HashMap<>();
      for (int node = 0; node < network.nodeCount(); node++) {
        nodes.put(network.id(node), node);
      }
      return new IdIndex(nodes);
    }
  }
}
