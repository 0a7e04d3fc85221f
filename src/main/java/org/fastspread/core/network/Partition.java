package org.fastspread.core.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.batch.Bulky;

/**
 * A split of the nodes into parts, such as components or communities. Parts are numbered from 0,
 * largest first, and in ties by their first node.
 */
public final class Partition implements Bulky {
  private static final long serialVersionUID = 1L;

  private final int[] partOf;
  private final int[][] members;

  private Partition(int[] partOf, int[][] members) {
    this.partOf = partOf;
    this.members = members;
  }

  /** Groups the nodes that share a label. */
  public static Partition of(long[] labels) {
    Map<Long, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int node = 0; node < labels.length; node++) {
      groups.computeIfAbsent(labels[node], unused -> IntStream.builder()).add(node);
    }
    List<int[]> parts = new ArrayList<>();
    groups.values().forEach(group -> parts.add(group.build().toArray()));
    parts.sort(Comparator.comparingInt(part -> -part.length));
    int[] partOf = new int[labels.length];
    for (int part = 0; part < parts.size(); part++) {
      for (int node : parts.get(part)) {
        partOf[node] = part;
      }
    }
    return new Partition(partOf, parts.toArray(int[][]::new));
  }

  public int count() {
    return members.length;
  }

  public int partOf(int node) {
    return partOf[node];
  }

  public int size(int part) {
    return members[part].length;
  }

  /** The nodes of a part in ascending order. Not a copy. */
  public int[] members(int part) {
    return members[part];
  }
}
