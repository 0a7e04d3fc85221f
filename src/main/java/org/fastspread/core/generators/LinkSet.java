package org.fastspread.core.generators;

import java.util.HashSet;
import java.util.Set;
import org.fastspread.core.network.NetworkBuilder;

/** A fixed number of distinct links whose ends can be moved. */
final class LinkSet {
  private final int[] sources;
  private final int[] targets;
  private final int[] degrees;
  private final Set<Long> pairs = new HashSet<>();

  private LinkSet(int nodes, int links) {
    sources = new int[links];
    targets = new int[links];
    degrees = new int[nodes];
  }

  /** Each node linked to its k nearest on a ring; for odd k, the last is the opposite node. */
  static LinkSet ringLattice(int n, int k) {
    LinkSet links = new LinkSet(n, Math.toIntExact((long) n * k / 2));
    for (int link = 0; link < links.size(); link++) {
      int distance = link / n < k / 2 ? link / n + 1 : n / 2;
      links.place(link, link % n, (link % n + distance) % n);
    }
    return links;
  }

  int size() {
    return sources.length;
  }

  int source(int link) {
    return sources[link];
  }

  int target(int link) {
    return targets[link];
  }

  int degree(int node) {
    return degrees[node];
  }

  /** Whether a link between the nodes would be neither a loop nor a repeat. */
  boolean isFree(int a, int b) {
    return a != b && !pairs.contains(key(a, b));
  }

  void move(int link, int source, int target) {
    pairs.remove(key(sources[link], targets[link]));
    degrees[sources[link]]--;
    degrees[targets[link]]--;
    place(link, source, target);
  }

  NetworkBuilder addTo(NetworkBuilder builder) {
    for (int link = 0; link < size(); link++) {
      builder.link(sources[link], targets[link], 1);
    }
    return builder;
  }

  private void place(int link, int source, int target) {
    sources[link] = source;
    targets[link] = target;
    degrees[source]++;
    degrees[target]++;
    pairs.add(key(source, target));
  }

  /** The odd factor keeps pairs distinct, and stops near ones from sharing a hash code. */
  private static long key(int a, int b) {
    return (((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9e3779b97f4a7c15L;
  }
}
