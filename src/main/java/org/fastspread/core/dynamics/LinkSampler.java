package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.network.Network;

/** Draws links of the whole network in proportion to their weights. */
interface LinkSampler {
  /** Fills an array of even length with the ends of independent links. */
  void fill(long[] drawn, Dice dice);

  static LinkSampler of(Network network) {
    Links links = Links.of(network);
    if (!links.equalWeights()) {
      return network.derived(Alias.class, Alias::of);
    }
    return network.nodeCount() <= 1 << 16
        ? network.derived(Narrow.class, Narrow::of)
        : new Uniform(links.ends());
  }

  /** For equal weights. */
  record Uniform(long[] ends) implements LinkSampler {
    @Override
    public void fill(long[] drawn, Dice dice) {
      for (int k = 0; k < drawn.length; k += 2) {
        long bits = dice.nextLong();
        drawn[k] = ends[dice.below(bits >>> 32, ends.length)];
        drawn[k + 1] = ends[dice.below(bits & Dice.LOW_HALF, ends.length)];
      }
    }
  }

  /** For equal weights and few nodes: both ends in one int, so that twice as many are cached. */
  record Narrow(int[] ends) implements LinkSampler {
    private static Narrow of(Network network) {
      return new Narrow(
          Arrays.stream(Links.of(network).ends())
              .mapToInt(ends -> (Links.second(ends) << 16) | Links.first(ends))
              .toArray());
    }

    @Override
    public void fill(long[] drawn, Dice dice) {
      for (int k = 0; k < drawn.length; k += 2) {
        long bits = dice.nextLong();
        drawn[k] = widen(ends[dice.below(bits >>> 32, ends.length)]);
        drawn[k + 1] = widen(ends[dice.below(bits & Dice.LOW_HALF, ends.length)]);
      }
    }

    private static long widen(int ends) {
      return Links.pack(ends & 0xffff, ends >>> 16);
    }
  }

  /**
   * Walker's alias method, built as Vose does. Each link has three cells side by side: the odds of
   * keeping it, the ends of its alias, and its own.
   */
  record Alias(long[] cells) implements LinkSampler {
    private static Alias of(Network network) {
      long[] ends = Links.of(network).ends();
      double[] loads = Links.weights(network);
      Arrays.setAll(loads, link -> loads[link] / network.totalWeight() * loads.length);
      long[] cells = new long[3 * ends.length];
      // Light links stack up from the left, and heavy ones from the right.
      int[] stacks = new int[ends.length];
      int light = 0;
      int heavy = ends.length;
      for (int link = 0; link < ends.length; link++) {
        cells[3 * link + 1] = ends[link];
        cells[3 * link + 2] = ends[link];
        stacks[loads[link] < 1 ? light++ : --heavy] = link;
      }
      while (light > 0 && heavy < ends.length) {
        int link = stacks[--light];
        int alias = stacks[heavy];
        cells[3 * link] = Dice.odds(loads[link]);
        cells[3 * link + 1] = ends[alias];
        loads[alias] = (loads[alias] + loads[link]) - 1;
        if (loads[alias] < 1) {
          heavy++;
          stacks[light++] = alias;
        }
      }
      return new Alias(cells);
    }

    @Override
    public void fill(long[] drawn, Dice dice) {
      int links = cells.length / 3;
      for (int k = 0; k < drawn.length; k += 2) {
        long bits = dice.nextLong();
        int one = 3 * dice.below(bits >>> 32, links);
        int two = 3 * dice.below(bits & Dice.LOW_HALF, links);
        drawn[k] = cells[one + 1 + dice.toss(cells[one])];
        drawn[k + 1] = cells[two + 1 + dice.toss(cells[two])];
      }
    }
  }
}
