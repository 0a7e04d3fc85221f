package org.fastspread.core.control;

import java.util.Arrays;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;
import org.jspecify.annotations.Nullable;

/**
 * Names the sites of a round from the history alone. The simulator and the advice for a real
 * campaign both ask it, so what was simulated is what is advised. For one thread.
 */
public final class Dispatcher {
  private final Briefing briefing;
  private final Rounds rounds;

  /** For each round, its allowance and those of all before it. */
  private final Purse[] granted;

  private @Nullable SiteChooser chooser;

  public Dispatcher(Briefing briefing) {
    this.briefing = briefing;
    rounds = briefing.rounds();
    granted = new Purse[rounds.rounds().size()];
    Purse sum = Purse.EMPTY;
    for (int round = 0; round < granted.length; round++) {
      sum = sum.plus(rounds.rounds().get(round).allowance(briefing.world()));
      granted[round] = sum;
    }
  }

  /** What a round may spend: all allowances up to its own, less every release of the history. */
  public Purse purse(int round, History history) {
    Purse left = granted[round].minus(history.spent(briefing.world()));
    return left.affords(Purse.EMPTY) ? left : Purse.EMPTY;
  }

  /** The fixed sites of a round, or those that the rule chooses. Nobody may change the array. */
  public int[] sites(int round, History history) {
    int[] fixed = rounds.rounds().get(round).sites();
    if (fixed != null) {
      return fixed;
    }
    if (chooser == null) {
      chooser = rounds.rule().chooser(briefing);
    }
    Purse purse = purse(round, history);
    int[] sites = chooser.choose(round, purse, history);
    if (!allowed(sites) || !purse.affords(Purse.priceOf(sites, briefing.world()))) {
      throw new IllegalStateException(
          "The rule broke the limits of round %s with the nodes %s and %s to spend"
              .formatted(round, Arrays.toString(sites), purse));
    }
    return sites;
  }

  private boolean allowed(int[] sites) {
    int[] sorted = sites.clone();
    Arrays.sort(sorted);
    int[] candidates = rounds.allowed();
    for (int k = 0; k < sorted.length; k++) {
      if ((k > 0 && sorted[k] == sorted[k - 1])
          || (candidates != null && Arrays.binarySearch(candidates, sorted[k]) < 0)) {
        return false;
      }
    }
    return sites.length <= rounds.maxSites();
  }
}
