package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;

/** Draws links of the whole network in proportion to their weights. */
interface LinkSampler {
  /** Replaces each word of 63 random bits with the ends of a link. */
  void pick(long[] words);

  static LinkSampler of(Network network) {
    Links links = Links.of(network);
    return links.equalWeights()
        ? new Uniform(links.ends())
        : network.derived(Alias.class, Alias::of);
  }

  /** For equal weights. */
  record Uniform(long[] ends) implements LinkSampler {
    @Override
    public void pick(long[] words) {
      long range = 2L * ends.length;
      for (int k = 0; k < words.length; k++) {
        words[k] = ends[(int) Math.multiplyHigh(words[k], range)];
      }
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
    public void pick(long[] words) {
      long range = 2L * (cells.length / 3);
      for (int k = 0; k < words.length; k++) {
        // The high half of the product picks the link, and the low half is uniform again.
        int cell = 3 * (int) Math.multiplyHigh(words[k], range);
        long rest = (words[k] * range) >>> 2;
        words[k] = cells[cell + 1 + (int) ((rest - cells[cell]) >>> 63)];
      }
    }
  }
}
