package org.fastspread.core.fitting.course;

import java.util.Arrays;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;

/** All that concerns one node, in order of time: its neighbours' flips, and its own entries. */
final class Agenda {
  private final Network network;
  private final HistoryEntry[][] entries;
  private int node;
  private int size;
  private long mask;
  private long[] order = new long[0];
  private double[] times = new double[0];

  /** The arc to the neighbour that flips, or -1 for an entry. */
  private int[] arcs = new int[0];

  /** The number of the flip or of the entry. */
  private int[] indexes = new int[0];

  Agenda(FitEvidence evidence) {
    network = evidence.network();
    int[] counts = new int[network.nodeCount()];
    evidence.entries().forEach(entry -> counts[entry.node()]++);
    entries = Arrays.stream(counts).mapToObj(HistoryEntry[]::new).toArray(HistoryEntry[][]::new);
    for (HistoryEntry entry : evidence.entries()) {
      HistoryEntry[] own = entries[entry.node()];
      own[own.length - counts[entry.node()]--] = entry;
    }
  }

  /** Turns to a node, and gives the number of its steps. */
  int open(int next, Course course) {
    node = next;
    size = 0;
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      double[] flips = course.times()[network.neighbours()[arc]];
      for (int flip = 0; flip < flips.length; flip++) {
        add(flips[flip], arc, flip);
      }
    }
    for (int k = 0; k < entries[node].length; k++) {
      add(entries[node][k].time(), -1, k);
    }
    sort();
    return size;
  }

  double time(int step) {
    return times[item(step)];
  }

  /** The arc to the neighbour that flips at this step; negative for an entry. */
  int arc(int step) {
    return arcs[item(step)];
  }

  /** Which of the neighbour's flips it is. */
  int flip(int step) {
    return indexes[item(step)];
  }

  HistoryEvent event(int step) {
    return entries[node][indexes[item(step)]].event();
  }

  private int item(int step) {
    return (int) (order[step] & mask);
  }

  private void add(double time, int arc, int index) {
    if (size == times.length) {
      int room = 2 * size + 16;
      order = new long[room];
      times = Arrays.copyOf(times, room);
      arcs = Arrays.copyOf(arcs, room);
      indexes = Arrays.copyOf(indexes, room);
    }
    times[size] = time;
    arcs[size] = arc;
    indexes[size++] = index;
  }

  /**
   * A stable sort without objects. Times order as their bits do, so the last bits give way to the
   * item's number, and a pass of insertion mends the few that this put out of order.
   */
  private void sort() {
    mask = 2L * Integer.highestOneBit(size + 1) - 1;
    for (int item = 0; item < size; item++) {
      order[item] = (Double.doubleToRawLongBits(times[item]) & ~mask) | item;
    }
    Arrays.sort(order, 0, size);
    for (int step = 1; step < size; step++) {
      for (int k = step; k > 0 && time(k) < time(k - 1); k--) {
        long moved = order[k];
        order[k] = order[k - 1];
        order[k - 1] = moved;
      }
    }
  }
}
