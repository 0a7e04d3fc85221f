package org.fastspread.core.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The network of the parts of a partition.
 *
 * @param links in order of their parts; one from a part to itself holds the weight inside it
 */
public record Quotient(int partCount, List<Link> links) {
  /** The total weight between two parts, the lower first. */
  public record Link(int source, int target, double weight) {}

  /** Every part has a link to itself, if need be of weight 0. */
  public static Quotient of(Network network, Partition parts) {
    long count = parts.count();
    Map<Long, Double> weights = new TreeMap<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      int own = parts.partOf(node);
      weights.putIfAbsent(own * count + own, 0.0);
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        int other = parts.partOf(network.neighbours()[arc]);
        if (network.neighbours()[arc] > node) {
          long key = Math.min(own, other) * count + Math.max(own, other);
          weights.merge(key, network.weights()[arc], Double::sum);
        }
      }
    }
    return new Quotient(
        parts.count(),
        weights.entrySet().stream()
            .map(
                e -> new Link((int) (e.getKey() / count), (int) (e.getKey() % count), e.getValue()))
            .toList());
  }

  /** Newman's weighted modularity; 0 without links. */
  public double modularity() {
    double total = links.stream().mapToDouble(Link::weight).sum();
    if (total == 0) {
      return 0;
    }
    double[] volumes = new double[partCount];
    double modularity = 0;
    for (Link link : links) {
      volumes[link.source] += link.weight / total / 2;
      volumes[link.target] += link.weight / total / 2;
      modularity += link.source == link.target ? link.weight / total : 0;
    }
    for (double volume : volumes) {
      modularity -= volume * volume;
    }
    return modularity;
  }
}
