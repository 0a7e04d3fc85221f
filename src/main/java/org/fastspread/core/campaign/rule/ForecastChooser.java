package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import org.fastspread.core.control.SiteChooser;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;
import org.jspecify.annotations.Nullable;

/**
 * The rule at work. A {@link Belief} turns the history into sources, {@link Holdouts} forecasts
 * when they reach the nodes that are left, an {@link Urgency} says what lateness costs in this
 * round, and a {@link RoundChoice} lowers that cost.
 */
final class ForecastChooser implements SiteChooser {
  /** A choice made before anything has happened, which is the same in every replicate. */
  private record KnownOpening(int round, String purse, History history, int[] sites) {}

  private final double patience;
  private final Terrain terrain;
  private final Holdouts holdouts;
  private @Nullable KnownOpening known;

  ForecastChooser(double patience, Terrain terrain) {
    this.patience = patience;
    this.terrain = terrain;
    holdouts = new Holdouts(terrain);
  }

  @Override
  public int[] choose(int round, Purse purse, History history) {
    if (terrain.preferred.length == 0 || !purse.affords(terrain.cheapest)) {
      return new int[0];
    }
    if (known != null
        && known.round == round
        && known.history.equals(history)
        && known.purse.equals(purse.toString())) {
      return known.sites.clone();
    }
    Belief belief = new Belief(terrain, history, terrain.time(round));
    boolean opening =
        history.releases().isEmpty()
            && belief.novel.cardinality() <= terrain.briefing.initial().length;
    Urgency urgency = Urgency.of(terrain, round, patience);
    int[] sites = new RoundChoice(terrain, holdouts, belief, urgency, purse, opening).sites();
    if (opening) {
      known =
          new KnownOpening(round, purse.toString(), history, Arrays.copyOf(sites, sites.length));
    }
    return sites;
  }
}
