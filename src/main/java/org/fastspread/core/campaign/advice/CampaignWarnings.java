package org.fastspread.core.campaign.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.StallRisk.Mishap;
import org.fastspread.core.dynamics.model.Summary;

/** What could mislead whoever takes a campaign's figures at face value. */
public final class CampaignWarnings {
  private static final int MOST_STALLS = 3;
  private static final int MOST_NAMED = 3;

  /** A stall that adds less than this share of the median to the mean time is not worth a word. */
  private static final double NEGLIGIBLE = 0.01;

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
    double usual = result.timeQuantiles() == null ? 0 : result.timeQuantiles().p50();
    findings.plan().mishaps().stream()
        .filter(mishap -> Double.isFinite(mishap.delay()))
        .filter(mishap -> mishap.chance() * mishap.delay() > NEGLIGIBLE * usual)
        .sorted(Comparator.comparingDouble(mishap -> -mishap.chance() * mishap.delay()))
        .limit(MOST_STALLS)
        .forEach(mishap -> warnings.add(stall(mishap, words, problem)));
    return warnings;
  }

  private static String stall(Mishap mishap, CampaignWords words, CampaignProblem problem) {
    String where =
        mishap.nodes().length == problem.scenario().network().nodeCount()
            ? "If all releases die out"
            : "The spread hardly reaches %s by itself. If no release there lasts"
                .formatted(words.places(mishap.nodes(), MOST_NAMED));
    String chance =
        mishap.chance() < 1e-6
            ? "small, but not nil"
            : "at least about " + CampaignWords.chance(mishap.chance());
    return ("This campaign can stall. %s, the wait is about %s. The chance of that is %s, so the"
            + " simulations may not show it, and the true mean time may be far longer than"
            + " theirs. Survey again after the last round, and keep a reserve.")
        .formatted(where, words.span(mishap.delay()), chance);
  }
}
