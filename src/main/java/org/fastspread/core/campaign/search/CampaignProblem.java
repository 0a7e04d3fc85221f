package org.fastspread.core.campaign.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;

/**
 * What a campaign is planned for.
 *
 * @param scenario without a control
 * @param terms how releases and surveys work; its rounds and its rule are the planner's to set
 * @param times of the rounds; empty if the planner spaces {@code roundCount} of them evenly
 * @param surveyCount the number of nodes that the planner picks to survey; 0 if the terms say
 * @param confidence the chance with which a deadline must be met
 */
public record CampaignProblem(
    Scenario scenario,
    Rounds terms,
    int roundCount,
    List<Double> times,
    int surveyCount,
    OptionalDouble budget,
    OptionalDouble deadline,
    double confidence) {

  private static final double LONGEST_SPREADS = 10;

  /** Whether any round can follow a survey. */
  public boolean isAdaptive() {
    int[] surveyed = terms.surveyed();
    return roundCount > 1 && (surveyed == null || surveyed.length > 0);
  }

  public boolean picksDates() {
    return times.isEmpty() && roundCount > 1;
  }

  public int[] candidates() {
    return terms.candidates(scenario.network());
  }

  /** The least price of a release at a node that does not start novel. */
  public double cheapest() {
    return scenario
        .world()
        .cheapest(
            Arrays.stream(candidates())
                .filter(node -> Arrays.binarySearch(scenario.initial(), node) < 0)
                .toArray());
  }

  /** The median price of a release. */
  public double usualCost() {
    double[] costs = Arrays.stream(candidates()).mapToDouble(scenario.world()::cost).toArray();
    Arrays.sort(costs);
    return costs[costs.length / 2];
  }

  /**
   * The same with a time limit if its parameters come from a fit, since under some of the draws the
   * spread may lose ground for ever. What is not done by then counts as a failure.
   */
  public CampaignProblem limited() {
    if (scenario.world().draws().isEmpty()) {
      return this;
    }
    Rounds any = terms.withRounds(List.of(Round.spending(0, 1)));
    double last =
        Math.max(
            deadline.orElse(0),
            times.isEmpty() ? roundCount * terms.surveyDelay() : times.get(times.size() - 1));
    double limit =
        Digits.rate(
            2 * last + LONGEST_SPREADS * new SiteScout(scenario.briefing(any)).longestTime());
    return new CampaignProblem(
        scenario.withMaxTime(limit),
        terms,
        roundCount,
        times,
        surveyCount,
        budget,
        deadline,
        confidence);
  }

  /** The same problem with these dates and no surveys. */
  CampaignProblem inAdvance(List<Double> dates) {
    Rounds blind =
        new Rounds(
            List.of(),
            terms.success(),
            0,
            new int[0],
            terms.allowed(),
            terms.maxSites(),
            terms.rule());
    return new CampaignProblem(
        scenario, blind, dates.size(), dates, 0, budget, deadline, confidence);
  }
}
