package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;

/**
 * Knows only the boundary's weight, and finds a link by drawing from all links until one is on it.
 * A flip then reads its row and writes nothing, which pays where feedback is at work on nodes of
 * high degree. It is slow, though still exact, while the boundary is a tiny share of the network.
 */
final class CountedBoundary extends Boundary {
  /**
   * Below this share of the total weight, rounding from heavier times could show. The moments of
   * the recounts decide the last bits of the times, so they are part of the stored format.
   */
  private static final double TRUSTED_SHARE = 1e-4;

  private final Network network;
  private final Population population;
  private final LinkStream links;
  private final RowSums rows;
  private final double unit;
  private final double trusted;
  private double units;
  private int flipsUntilRecount;

  CountedBoundary(Network network, Population population, LinkStream links) {
    this.network = network;
    this.population = population;
    this.links = links;
    rows = RowSums.of(network, population);
    unit = rows.unit();
    trusted = TRUSTED_SHARE * network.totalWeight();
  }

  @Override
  void rebuild() {
    rows.rebuild();
    recount();
  }

  private void recount() {
    int side = population.smallerSide();
    units = 0;
    for (int node = population.next(side, 0); node >= 0; node = population.next(side, node + 1)) {
      units += rows.opposed(node);
    }
    weight = units * unit;
    flipsUntilRecount = 16 * network.nodeCount();
  }

  @Override
  void flipped(int node) {
    units += rows.flipped(node);
    weight = units * unit;
    if (weight < trusted || --flipsUntilRecount == 0) {
      recount();
    }
  }

  @Override
  long draw(Dice dice) {
    int tries = network.linkCount();
    return links.skipIdle(tries) < tries ? links.take() : search(dice);
  }

  /** Goes through the whole boundary, and keeps each link with its share of the weight so far. */
  private long search(Dice dice) {
    int side = population.smallerSide();
    long kept = 0;
    double seen = 0;
    for (int node = population.next(side, 0); node >= 0; node = population.next(side, node + 1)) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        int other = network.neighbours()[arc];
        if (population.states()[other] != side) {
          seen += network.weights()[arc];
          kept = dice.nextDouble() < network.weights()[arc] / seen ? Links.pack(node, other) : kept;
        }
      }
    }
    return kept;
  }
}
