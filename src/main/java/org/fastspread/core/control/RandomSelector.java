package org.fastspread.core.control;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws any candidate until one is original, which needs no bookkeeping. Once original ones have
 * become rare, it lists them and keeps the list. Either way a selection takes constant time.
 */
final class RandomSelector implements Selector {
  /** Decides what a seed gives, and so is part of the stored format. */
  private static final int TRIES = 24;

  private final int[] candidates;
  private final int[] original;

  /** The place of a listed node in the list, and -1 for a node that is no candidate. */
  private final int[] places;

  private boolean listing;
  private int size;

  RandomSelector(int nodeCount, int[] candidates) {
    this.candidates = candidates;
    original = new int[candidates.length];
    places = new int[nodeCount];
    Arrays.fill(places, -1);
  }

  @Override
  public int select(NodeStates states, UniformRandomProvider random) {
    if (!listing) {
      for (int attempt = 0; attempt < TRIES; attempt++) {
        int node = candidates[random.nextInt(candidates.length)];
        if (!states.isNovel(node)) {
          return node;
        }
      }
      listing = true;
      size = 0;
      for (int node : candidates) {
        places[node] = size;
        original[size] = node;
        size += states.isNovel(node) ? 0 : 1;
      }
    }
    return original[random.nextInt(size)];
  }

  @Override
  public void reset() {
    listing = false;
  }

  @Override
  public void flipped(int node, boolean novel) {
    if (listing && places[node] >= 0) {
      int moved = novel ? original[--size] : node;
      int place = novel ? places[node] : size++;
      original[place] = moved;
      places[moved] = place;
    }
  }

  @Override
  public void addChances(NodeStates states, double[] chances) {
    int count = 0;
    for (int node : candidates) {
      count += states.isNovel(node) ? 0 : 1;
    }
    for (int node : candidates) {
      chances[node] += states.isNovel(node) ? 0 : 1.0 / count;
    }
  }
}
