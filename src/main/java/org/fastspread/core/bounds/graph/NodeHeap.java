package org.fastspread.core.bounds.graph;

import java.util.Arrays;

/** A binary heap of nodes whose keys can change. The least key comes first, then the least node. */
public final class NodeHeap {
  private final int[] nodes;
  private final double[] keys;
  private final int[] places;
  private int count;

  public NodeHeap(int size) {
    nodes = new int[size];
    keys = new double[size];
    places = new int[size];
    Arrays.fill(places, -1);
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public boolean contains(int node) {
    return places[node] >= 0;
  }

  /** Adds a node, or changes its key. */
  public void put(int node, double key) {
    int place = contains(node) ? places[node] : count++;
    while (place > 0 && precedes(key, node, (place - 1) / 2)) {
      move((place - 1) / 2, place);
      place = (place - 1) / 2;
    }
    sink(node, key, place);
  }

  public int pop() {
    int first = nodes[0];
    count--;
    sink(nodes[count], keys[count], 0);
    places[first] = -1;
    return first;
  }

  private void sink(int node, double key, int from) {
    int place = from;
    for (int child = 2 * place + 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && precedes(keys[child + 1], nodes[child + 1], child)) {
        child++;
      }
      if (precedes(key, node, child)) {
        break;
      }
      move(child, place);
      place = child;
    }
    nodes[place] = node;
    keys[place] = key;
    places[node] = place;
  }

  private boolean precedes(double key, int node, int place) {
    return key < keys[place] || (key == keys[place] && node < nodes[place]);
  }

  private void move(int from, int to) {
    nodes[to] = nodes[from];
    keys[to] = keys[from];
    places[nodes[to]] = to;
  }
}
