package org.fastspread.core.campaign.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fastspread.core.campaign.search.FinishTimes;
import org.fastspread.core.campaign.search.StallRisk.Mishap;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;

/**
 * Tells of the long waits that a campaign risks. The planner's chance of one is a low estimate, and
 * can be several times too low, so a high one decides whether to speak.
 */
final class StallWarning {
  private static final int MOST_TOLD = 3;
  private static final int MOST_NAMED = 3;

  /** A stall that adds less than this share of the median to the mean time is not worth a word. */
  private static final double NEGLIGIBLE = 0.01;

  private final CampaignFindings findings;
  private final CampaignWords words;
  private final Scenario scenario;
  private final double usual;

  StallWarning(CampaignFindings findings, CampaignWords words) {
    this.findings = findings;
    this.words = words;
    scenario = findings.plan().problem().scenario();
    Summary.Quantiles times = findings.summary(0).timeQuantiles();
    usual = times == null ? 0 : times.p50();
  }

  Optional<String> text() {
    List<Mishap> stalls =
        findings.plan().mishaps().stream()
            .filter(mishap -> Double.isFinite(mishap.delay()))
            .filter(mishap -> highChance(mishap) * mishap.delay() > NEGLIGIBLE * usual)
            .sorted(Comparator.comparingDouble(mishap -> -mishap.chance() * mishap.delay()))
            .toList();
    if (stalls.isEmpty()) {
      return Optional.empty();
    }
    String waits =
        stalls.stream().limit(MOST_TOLD).map(this::waitFor).collect(Collectors.joining(" "));
    return Optional.of(
        ("This campaign can stall. %s %s So the true mean time may be far longer than that of the"
                + " simulations. Survey again after the last round, and keep a reserve.")
            .formatted(waits, chance(stalls)));
  }

  private boolean isEverywhere(Mishap mishap) {
    return mishap.nodes().length == scenario.network().nodeCount();
  }

  /** As if the later rounds all went elsewhere, which they cannot if the part is everything. */
  private double highChance(Mishap mishap) {
    if (isEverywhere(mishap) || mishap.chance() == 0) {
      return mishap.chance();
    }
    Rounds campaign = findings.plan().recommended();
    double loss = (1 - scenario.beta()) / scenario.beta();
    int[] first = Objects.requireNonNull(campaign.rounds().get(0).sites());
    double high =
        StrictMath.pow(1 - campaign.success() * (1 - loss), within(mishap, first))
            * StrictMath.pow(loss, within(mishap, scenario.initial()));
    return Math.max(mishap.chance(), high);
  }

  private static double within(Mishap mishap, int[] nodes) {
    return (double)
        Arrays.stream(nodes).filter(node -> Arrays.binarySearch(mishap.nodes(), node) >= 0).count();
  }

  private String waitFor(Mishap mishap) {
    String when =
        isEverywhere(mishap)
            ? "If all releases die out"
            : "The spread hardly reaches %s by itself: if no release there lasts"
                .formatted(words.places(mishap.nodes(), MOST_NAMED));
    return "%s, the wait is about %s.".formatted(when, words.span(mishap.delay()));
  }

  private String chance(List<Mishap> stalls) {
    List<Replicate> runs = findings.runs().get(0).replicates();
    long seen =
        runs.stream()
            .filter(run -> run.outcome() == Replicate.Outcome.FIXATION)
            .filter(run -> usual > 0 && run.time() > FinishTimes.STALL * usual)
            .count();
    if (seen > 0) {
      return "In %d of %s it took more than ten times as long as usual."
          .formatted(seen, CampaignWords.count(runs.size(), "simulation"));
    }
    double low = Math.min(1, stalls.stream().mapToDouble(Mishap::chance).sum());
    return "No simulation showed that, but its chance is %s."
        .formatted(low < 1e-6 ? "not nil" : "at least about " + CampaignWords.chance(low));
  }
}
