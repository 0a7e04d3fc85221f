package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.BitSet;
import org.fastspread.core.control.Selector;
import org.fastspread.core.network.Network;

/**
 * A selector that knows how far the novel nodes are from each outpost. A flip costs O(1): it is
 * only noted, and the distances catch up when a target is wanted.
 */
abstract class Front implements Selector {
  /** With more flips than this since the last choice, the distances are computed afresh. */
  private static final int MOST_NOTED = 64;

  private final Network network;
  private final Outposts outposts;
  private final BitSet candidates = new BitSet();
  private final long[] novel;
  private final BitSet counted = new BitSet();
  private final float[] penalties;
  private final int[] noted = new int[MOST_NOTED];
  private int notedCount;

  Front(Network network, Outposts outposts, int[] candidates) {
    this.network = network;
    this.outposts = outposts;
    Arrays.stream(candidates).forEach(this.candidates::set);
    novel = new long[(network.nodeCount() + Long.SIZE - 1) / Long.SIZE];
    penalties = outposts.unreached();
  }

  @Override
  public final void reset() {
    Arrays.fill(novel, 0);
    Arrays.fill(penalties, Outposts.UNREACHED);
    notedCount = 0;
  }

  @Override
  public final void flipped(int node, boolean nowNovel) {
    novel[node >>> 6] ^= 1L << node;
    if (notedCount < MOST_NOTED) {
      noted[notedCount++] = node;
    }
  }

  final boolean isOpen(int node) {
    return !isNovel(node) && candidates.get(node);
  }

  /** By outpost; 0 for those that are novel. Valid until the next call. */
  final float[] penalties(int novelCount) {
    int nodeCount = network.nodeCount();
    if (novelCount > nodeCount - nodeCount / 8) {
      fromEdge();
      notedCount = MOST_NOTED;
      return penalties;
    }
    if (notedCount == MOST_NOTED || !catchUp()) {
      fromAll();
    }
    notedCount = 0;
    return penalties;
  }

  /** The original candidate with the least weight of links to novel nodes. */
  final int leastExposed() {
    int[] offsets = network.offsets();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int node = nextOriginal(0); node >= 0 && least > 0; node = nextOriginal(node + 1)) {
      if (candidates.get(node)) {
        double exposure = 0;
        for (int arc = offsets[node]; arc < offsets[node + 1] && exposure < least; arc++) {
          exposure += isNovel(network.neighbours()[arc]) ? network.weights()[arc] : 0;
        }
        if (exposure < least) {
          least = exposure;
          best = node;
        }
      }
    }
    return best;
  }

  /** Applies the noted flips; false if a node was lost that had been nearest to an outpost. */
  private boolean catchUp() {
    for (int k = 0; k < notedCount; k++) {
      if (isNovel(noted[k])) {
        outposts.add(noted[k], penalties);
        continue;
      }
      float[] lost = outposts.penalties(noted[k]);
      for (int outpost = 0; outpost < lost.length; outpost++) {
        if (lost[outpost] == penalties[outpost] && lost[outpost] < Outposts.UNREACHED) {
          return false;
        }
      }
    }
    return true;
  }

  private void fromAll() {
    Arrays.fill(penalties, Outposts.UNREACHED);
    for (int word = 0; word < novel.length; word++) {
      for (long bits = novel[word]; bits != 0; bits &= bits - 1) {
        outposts.add(word * Long.SIZE + Long.numberOfTrailingZeros(bits), penalties);
      }
    }
  }

  /** Late in a takeover, the novel nodes beside an original one are far fewer than all. */
  private void fromEdge() {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    Arrays.fill(penalties, Outposts.UNREACHED);
    counted.clear();
    for (int node = nextOriginal(0); node >= 0; node = nextOriginal(node + 1)) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        int next = neighbours[arc];
        if (isNovel(next) && !counted.get(next)) {
          counted.set(next);
          outposts.add(next, penalties);
        }
      }
    }
    for (int outpost = 0; outpost < penalties.length; outpost++) {
      if (isNovel(outposts.node(outpost))) {
        penalties[outpost] = 0;
      }
    }
  }

  private boolean isNovel(int node) {
    return (novel[node >>> 6] & 1L << node) != 0;
  }

  /** The first original node from this one on, or -1. */
  private int nextOriginal(int from) {
    for (int word = from >>> 6; word < novel.length; word++) {
      long bits = ~novel[word] & (word == from >>> 6 ? -1L << from : -1L);
      if (bits != 0) {
        int node = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        return node < network.nodeCount() ? node : -1;
      }
    }
    return -1;
  }
}
