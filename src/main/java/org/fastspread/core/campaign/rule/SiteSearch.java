package org.fastspread.core.campaign.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.fastspread.core.world.Purse;

/**
 * Chooses among candidates the sites that lower the holdouts' expected penalty most for their
 * price: one at a time, and then by exchanges. Every candidate's gain is kept up to date, at a cost
 * of O(candidates) for each holdout that a change affects.
 */
final class SiteSearch {
  private static final int TERMS = Holdout.KEPT + 1;

  private final Terrain terrain;
  private final int[] candidates;
  private final double[] chances;
  private final Penalty penalty;
  private final Holdout[] before;
  private final Holdout[] after;

  /** Each candidate's travel times. */
  private final float[][] rows;

  /** By holdout, then by candidate. */
  private final double[][] penalties;

  private final double[] gains;
  private final boolean[] taken;
  private final double[] odds = new double[TERMS];

  /** Positions among the candidates. */
  private final List<Integer> chosen = new ArrayList<>();

  /** The largest term that the gains have held since they were summed afresh. */
  private double largest;

  /**
   * Starts from some sites, which are among the candidates.
   *
   * @param chances that a release at each candidate takes hold
   */
  SiteSearch(
      Terrain terrain,
      Holdout[] holdouts,
      int[] candidates,
      double[] chances,
      Penalty penalty,
      int[] sites) {
    this.terrain = terrain;
    this.candidates = candidates;
    this.chances = chances;
    this.penalty = penalty;
    before = holdouts;
    after = Arrays.stream(holdouts).map(Holdout::copy).toArray(Holdout[]::new);
    penalties = new double[holdouts.length][candidates.length];
    rows = new float[candidates.length][];
    Arrays.setAll(rows, c -> terrain.travel.from(candidates[c]));
    for (int h = 0; h < holdouts.length; h++) {
      readTimes(holdouts[h], penalties[h]);
      penalty.apply(penalties[h]);
    }
    gains = new double[candidates.length];
    taken = new boolean[candidates.length];
    for (int site : sites) {
      int c = Arrays.binarySearch(candidates, site);
      chosen.add(c);
      taken[c] = true;
      for (int h = 0; h < after.length; h++) {
        after[h].add(time(before[h], c), chances[c]);
      }
    }
    sumAfresh();
  }

  /** Adds sites while one is affordable and of any use. */
  void fill(Purse purse) {
    Purse left = left(purse);
    while (chosen.size() < terrain.briefing.rounds().maxSites()) {
      int best = best(left, -1);
      if (best < 0) {
        return;
      }
      add(chosen.size(), best);
      left = left.minus(cost(best));
    }
  }

  /** Replaces each site in turn by the best that the others leave money for. */
  void exchange(Purse purse) {
    Purse left = left(purse);
    for (int slot = 0; slot < chosen.size(); slot++) {
      int old = remove(slot);
      left = left.plus(Purse.of(cost(old)));
      int best = best(left, old);
      add(slot, best);
      left = left.minus(cost(best));
    }
  }

  /** The best other eligible node for a slot that the purse affords; -1 if none is of any use. */
  int standIn(int slot, Purse purse, IntPredicate eligible) {
    boolean[] were = taken.clone();
    int old = remove(slot);
    for (int c = 0; c < taken.length; c++) {
      taken[c] = were[c] || !eligible.test(candidates[c]);
    }
    int best = best(left(purse), -1);
    System.arraycopy(were, 0, taken, 0, taken.length);
    add(slot, old);
    return best < 0 ? -1 : candidates[best];
  }

  int[] sites() {
    return chosen.stream().mapToInt(c -> candidates[c]).toArray();
  }

  /** The holdouts with the chosen sites as sources. */
  Holdout[] holdouts() {
    return after;
  }

  private void readTimes(Holdout holdout, double[] into) {
    for (int c = 0; c < into.length; c++) {
      into[c] = time(holdout, c);
    }
  }

  private double time(Holdout holdout, int c) {
    if (holdout.landmark >= 0) {
      return rows[c][holdout.landmark];
    }
    return holdout.node == candidates[c] ? holdout.timeIfChosen : TravelTimes.NEVER;
  }

  private Purse left(Purse purse) {
    return purse.minus(Purse.priceOf(sites(), terrain.world));
  }

  private double cost(int c) {
    return terrain.world.cost(candidates[c]);
  }

  private double gain(int c) {
    return gains[c] * chances[c];
  }

  /** Where the number of sites is the tighter limit, a cheap site is no better than a dear one. */
  private int best(Purse left, int incumbent) {
    double perSlot = left.amount() / (terrain.briefing.rounds().maxSites() - chosen.size());
    double floor = incumbent < 0 ? perSlot : Math.max(perSlot, cost(incumbent));
    int best = incumbent;
    double most = incumbent < 0 ? 0 : gain(incumbent) / floor;
    for (int c = 0; c < candidates.length; c++) {
      double price = Math.max(cost(c), floor);
      if (gain(c) > most * price && !taken[c] && left.affords(cost(c))) {
        most = gain(c) / price;
        best = c;
      }
    }
    return best;
  }

  private void add(int slot, int c) {
    chosen.add(slot, c);
    taken[c] = true;
    update(c, true);
  }

  private int remove(int slot) {
    int c = chosen.remove(slot);
    taken[c] = false;
    update(c, false);
    return c;
  }

  private void update(int c, boolean added) {
    int affected = 0;
    for (int h = 0; h < after.length; h++) {
      affected += time(before[h], c) < after[h].sureTime ? 1 : 0;
    }
    boolean afresh = 2 * affected > after.length;
    for (int h = 0; h < after.length; h++) {
      if (time(before[h], c) < after[h].sureTime) {
        if (!afresh) {
          count(h, -1);
        }
        if (added) {
          after[h].add(time(before[h], c), chances[c]);
        } else {
          after[h].become(before[h]);
          for (int other : chosen) {
            after[h].add(time(before[h], other), chances[other]);
          }
        }
        if (!afresh) {
          count(h, 1);
        }
      }
    }
    // Taking a large term away again leaves its rounding error behind.
    if (afresh || largest > 1e9 * mostGain()) {
      sumAfresh();
    }
  }

  private double mostGain() {
    double most = 0;
    for (double gain : gains) {
      most = gain > most ? gain : most;
    }
    return most;
  }

  private void sumAfresh() {
    Arrays.fill(gains, 0);
    largest = 0;
    for (int h = 0; h < after.length; h++) {
      count(h, 1);
    }
  }

  /** Adds to each candidate's gain, or takes from it, what it would save at one holdout. */
  private void count(int h, int sign) {
    Holdout holdout = after[h];
    holdout.odds(odds);
    for (int term = 0; term < TERMS; term++) {
      if (odds[term] > 0) {
        double level = penalty.of(term < Holdout.KEPT ? holdout.times[term] : holdout.sureTime);
        largest = Math.max(largest, level * odds[term]);
        addExcess(gains, penalties[h], level, sign * holdout.weight * odds[term] / 2);
      }
    }
  }

  /** Has no branch, so that the compiler uses vector instructions. */
  private static void addExcess(double[] sums, double[] values, double level, double weight) {
    for (int c = 0; c < sums.length; c++) {
      double excess = level - values[c];
      sums[c] += weight * (excess + Math.abs(excess));
    }
  }
}
