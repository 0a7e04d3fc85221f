package org.fastspread.core.campaign.rule;

import java.util.List;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.SiteChooser;
import org.fastspread.core.control.SiteRule;

/**
 * Releases where the spread that is under way would come late.
 *
 * @param patience before the last round, scales the time after which a node counts as late. With
 *     little, a round takes what it can finish soon; with much, it goes for the farthest nodes.
 */
public record ForecastRule(double patience) implements SiteRule {
  public static final ForecastRule USUAL = new ForecastRule(1);

  /** Those that a planner should try. */
  public static final List<ForecastRule> SETTINGS = List.of(USUAL, new ForecastRule(1.4));

  @Override
  public SiteChooser chooser(Briefing briefing) {
    return new ForecastChooser(patience, new Terrain(briefing));
  }
}
