package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;

/**
 * A boundary of any weights, as one list per {@linkplain WeightClasses class}. A draw picks a class
 * by its sum, and then a link of it by rejection, which succeeds at least every other time
 * (composition and rejection: Slepoy, Thompson and Plimpton, 2008).
 */
final class WeightedBoundary extends Boundary {
  private final Population population;
  private final int[] offsets;
  private final int[] neighbours;
  private final int[] linkOfArc;
  private final long[] ends;
  private final long[] packed;
  private final int[] starts;
  private final double[] unitWeights;
  private final int unitBits;
  private final double unit;

  /** The list of a class takes the places after its start, up to and including its last. */
  private final int[] list;

  private final int[] lasts;
  private final int[] places;
  private final long[] units;
  private final double[] runningWeights;

  WeightedBoundary(Network network, Population population) {
    this.population = population;
    offsets = network.offsets();
    neighbours = network.neighbours();
    linkOfArc = Links.OfArcs.of(network);
    ends = Links.of(network).ends();
    WeightClasses classes = WeightClasses.of(network);
    packed = classes.packed();
    starts = classes.starts();
    unitWeights = classes.unitWeights();
    unitBits = classes.unitBits();
    unit = Math.scalb(1.0, -unitBits);
    list = new int[ends.length + 1];
    places = new int[ends.length];
    lasts = new int[classes.count()];
    units = new long[classes.count()];
    runningWeights = new double[classes.count()];
  }

  @Override
  void rebuild() {
    System.arraycopy(starts, 0, lasts, 0, lasts.length);
    Arrays.fill(units, 0);
    byte[] states = population.states();
    int side = population.smallerSide();
    for (int node = population.next(side, 0); node >= 0; node = population.next(side, node + 1)) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (states[neighbours[arc]] != side) {
          toggle(linkOfArc[arc], -1);
        }
      }
    }
    sum();
  }

  @Override
  void flipped(int node) {
    byte[] states = population.states();
    int state = states[node];
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      toggle(linkOfArc[arc], -(state ^ states[neighbours[arc]]));
    }
    sum();
  }

  /** Adds a link if {@code joins} is all ones, and removes it if that is 0. */
  private void toggle(int link, int joins) {
    long entry = packed[link];
    int group = (int) entry & WeightClasses.CLASS_MASK;
    int last = lasts[group];
    int moved = (link & joins) | (list[last] & ~joins);
    int place = ((last + 1) & joins) | (places[link] & ~joins);
    list[place] = moved;
    places[moved] = place;
    int change = -2 * joins - 1;
    lasts[group] = last + change;
    units[group] += change * (entry >>> WeightClasses.CLASS_BITS);
  }

  private void sum() {
    double total = 0;
    for (int group = 0; group < units.length; group++) {
      total += (double) units[group] * unit * unitWeights[group];
      runningWeights[group] = total;
    }
    weight = total;
  }

  @Override
  long draw(Dice dice) {
    double point = Math.min(dice.nextDouble() * weight, Math.nextDown(weight));
    int group = 0;
    while (runningWeights[group] <= point) {
      group++;
    }
    while (true) {
      int link = list[lasts[group] - dice.nextInt(lasts[group] - starts[group])];
      if (dice.nextLong() >>> (64 - unitBits) < packed[link] >>> WeightClasses.CLASS_BITS) {
        return ends[link];
      }
    }
  }
}
