package org.fastspread.core.campaign.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.dynamics.model.Summary;

/** What could mislead whoever takes a campaign's figures at face value. */
public final class CampaignWarnings {
  /** A chance of failure from which it is worth a warning. */
  private static final double NOTABLE = 0.01;

  private CampaignWarnings() {}

  /** In the order of their weight. */
  public static List<String> of(CampaignFindings findings, IntFunction<String> names) {
    CampaignProblem problem = findings.plan().problem();
    CampaignWords words = new CampaignWords(problem.scenario().world(), names);
    Summary result = findings.summary(0);
    List<String> warnings = new ArrayList<>(problem.scenario().world().cautions());
    if (findings.onTimeChance(0).orElse(1) < problem.confidence()) {
      warnings.add(
          "No campaign within the budget was found that meets the deadline in %s of simulations. This one does in %s."
              .formatted(
                  CampaignWords.percent(problem.confidence()),
                  CampaignWords.percent(findings.onTimeChance(0).orElseThrow())));
    }
    findings
        .cheaperOnTime()
        .ifPresent(
            budget ->
                warnings.add(
                    "The campaign for a budget of %s met the deadline often enough too, in its own simulations. Plan again with that `budget`, or with more `effort`."
                        .formatted(words.money(budget))));
    double limit = problem.scenario().maxTime();
    if (result.failureChance() >= NOTABLE && Double.isFinite(limit)) {
      warnings.add(
          "In %s of simulations the goal is not met %s: the releases die out, or the fit's less favourable values hold. These count as failures."
              .formatted(CampaignWords.percent(result.failureChance()), words.within(limit)));
    } else if (result.failureChance() >= NOTABLE) {
      warnings.add(
          "In %s of simulations the releases die out, everywhere or in a part that nothing else can reach, and the goal is never met. Only more releases lower that."
              .formatted(CampaignWords.percent(result.failureChance())));
    }
    new StallWarning(findings, words).text().ifPresent(warnings::add);
    return warnings;
  }
}
