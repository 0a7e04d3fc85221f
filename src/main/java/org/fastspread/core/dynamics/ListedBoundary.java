package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;

/** A boundary of equal weights as a plain list. A flip toggles each link of its node. */
final class ListedBoundary extends Boundary {
  private final Population population;
  private final int[] offsets;
  private final int[] neighbours;
  private final int[] linkOfArc;
  private final long[] ends;
  private final double linkWeight;

  /** Starts at place 1, so that an empty list has a last place to read. */
  private final int[] list;

  private final int[] places;
  private int size;

  ListedBoundary(Network network, Population population) {
    this.population = population;
    offsets = network.offsets();
    neighbours = network.neighbours();
    linkOfArc = Links.OfArcs.of(network);
    ends = Links.of(network).ends();
    linkWeight = Links.of(network).weight();
    list = new int[ends.length + 2];
    places = new int[ends.length];
  }

  @Override
  void rebuild() {
    byte[] states = population.states();
    int side = population.smallerSide();
    int count = 0;
    for (int node = population.next(side, 0); node >= 0; node = population.next(side, node + 1)) {
      int end = offsets[node + 1];
      // Most rows of a large side hold no boundary link, and are only read.
      int arc = offsets[node];
      while (arc < end && states[neighbours[arc]] == side) {
        arc++;
      }
      for (; arc < end; arc++) {
        list[count + 1] = linkOfArc[arc];
        count += side ^ states[neighbours[arc]];
      }
    }
    size = count;
    weight = count * linkWeight;
    for (int place = 1; place <= count; place++) {
      places[list[place]] = place;
    }
  }

  @Override
  void flipped(int node) {
    byte[] states = population.states();
    int state = states[node];
    int count = size;
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      int link = linkOfArc[arc];
      // All ones if the link joins; otherwise the last link takes its place. A branch would miss.
      int joins = -(state ^ states[neighbours[arc]]);
      int moved = (link & joins) | (list[count] & ~joins);
      int place = ((count + 1) & joins) | (places[link] & ~joins);
      list[place] = moved;
      places[moved] = place;
      count -= 2 * joins + 1;
    }
    size = count;
    weight = count * linkWeight;
  }

  @Override
  long draw(Dice dice) {
    return ends[list[1 + dice.nextInt(size)]];
  }
}
