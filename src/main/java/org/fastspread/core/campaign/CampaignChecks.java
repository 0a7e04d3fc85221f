package org.fastspread.core.campaign;

import java.util.Arrays;
import java.util.List;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.control.Round;
import org.fastspread.core.dynamics.Feasibility;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.Purse;

/** What can be refused without simulating. */
public final class CampaignChecks {
  private CampaignChecks() {}

  /** Throws if it is plain that there is no campaign to find. */
  public static void require(CampaignProblem problem) {
    Scenario scenario = problem.scenario();
    if (scenario.beta() <= 0.5) {
      throw new InvalidInputException(
          "`beta` is %s, but a plan needs more than 0.5, so that the novel state gains ground by itself. spread.compare takes any `beta`."
              .formatted(scenario.beta()));
    }
    Feasibility.requireReachable(
        scenario.withControl(problem.terms().withRounds(List.of(Round.spending(0, 1)))));
    if (scenario.quota().units(scenario.initial()) >= scenario.quota().needed()) {
      throw new InvalidInputException(
          "`initial` already meets the goal, so there is nothing to plan.");
    }
    int[] fresh =
        Arrays.stream(problem.candidates())
            .filter(node -> Arrays.binarySearch(scenario.initial(), node) < 0)
            .toArray();
    if (fresh.length == 0) {
      throw new InvalidInputException(
          "`nodes` holds only nodes of `initial`, so the first round has nowhere to release. Allow another node.");
    }
    double cheapest = scenario.world().cheapest(fresh);
    if (problem.budget().orElse(cheapest) < cheapest) {
      int site =
          Arrays.stream(fresh)
              .filter(node -> scenario.world().cost(node) == cheapest)
              .findFirst()
              .orElseThrow();
      throw new InvalidInputException(
          "`budget` is %s, but the cheapest site, '%s', costs %s."
              .formatted(
                  Purse.of(problem.budget().orElseThrow()),
                  scenario.network().id(site),
                  Purse.of(cheapest)));
    }
    if (!problem.times().isEmpty()
        && problem.deadline().orElse(Double.POSITIVE_INFINITY) < problem.times().get(0)) {
      throw new InvalidInputException(
          "`deadline` is %s, which is before the first round, at %s."
              .formatted(
                  Digits.text(problem.deadline().orElseThrow(), 6),
                  Digits.text(problem.times().get(0), 6)));
    }
  }
}
