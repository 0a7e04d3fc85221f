package org.fastspread.core.control;

import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

/**
 * One date of a campaign.
 *
 * @param sites distinct nodes, fixed in advance; null if the round chooses its own
 * @param budget the money that a round without sites is given
 */
public record Round(double time, int @Nullable [] sites, double budget) {
  public static Round at(double time, int... sites) {
    return new Round(time, sites, 0);
  }

  public static Round spending(double time, double budget) {
    return new Round(time, null, budget);
  }

  /** Whether it has a budget, and so a survey before it. */
  public boolean chooses() {
    return sites == null;
  }

  /** What it adds to the campaign's total: its budget, or the price of its sites. */
  public Purse allowance(World world) {
    return sites == null ? Purse.of(budget) : Purse.priceOf(sites, world);
  }
}
