package org.fastspread.core.campaign.search;

import org.fastspread.core.campaign.rule.ForecastRule;

/**
 * The few numbers from which {@link Drafter} makes a campaign.
 *
 * @param spacing the time between rounds, where the planner picks the dates
 * @param firstShare of the budget, for the first round
 * @param lastShare of what the first round leaves, for the last round
 * @param growth the ratio of the budgets of two rounds in between
 * @param opening which of the scout's ways chooses the first sites
 * @param watchesSites whether a survey of a few nodes takes in the first sites
 */
public record CampaignShape(
    double budget,
    double spacing,
    double firstShare,
    double lastShare,
    double growth,
    int opening,
    ForecastRule rule,
    boolean watchesSites) {

  static CampaignShape usual(double budget, double spacing) {
    return new CampaignShape(budget, spacing, 0.5, 0.55, 1, 0, ForecastRule.USUAL, true);
  }

  CampaignShape withBudget(double other) {
    return new CampaignShape(
        other, spacing, firstShare, lastShare, growth, opening, rule, watchesSites);
  }

  CampaignShape withSpacing(double other) {
    return new CampaignShape(
        budget, other, firstShare, lastShare, growth, opening, rule, watchesSites);
  }

  public CampaignShape withFirst(double share, int way) {
    return new CampaignShape(budget, spacing, share, lastShare, growth, way, rule, watchesSites);
  }

  CampaignShape withLater(double share, double ratio) {
    return new CampaignShape(
        budget, spacing, firstShare, share, ratio, opening, rule, watchesSites);
  }

  CampaignShape withRule(ForecastRule other) {
    return new CampaignShape(
        budget, spacing, firstShare, lastShare, growth, opening, other, watchesSites);
  }

  CampaignShape watchingOtherwise() {
    return new CampaignShape(
        budget, spacing, firstShare, lastShare, growth, opening, rule, !watchesSites);
  }
}
