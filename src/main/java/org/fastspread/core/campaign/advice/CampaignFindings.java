package org.fastspread.core.campaign.advice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.CampaignPlan;
import org.fastspread.core.campaign.CampaignPlan.CampaignOption;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.control.Round;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.Digits;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the simulations that are reported, and what follows from them.
 *
 * @param runs one for each of the plan's options
 */
public record CampaignFindings(CampaignPlan plan, List<RunResult> runs) {
  /** A cost below this share of the budget calls for a word. */
  private static final double UNSPENT = 0.75;

  Summary summary(int row) {
    return runs.get(row).summary();
  }

  OptionalInt row(OptionKind kind) {
    return IntStream.range(0, runs.size())
        .filter(k -> plan.options().get(k).kind() == kind)
        .findFirst();
  }

  /** The share of a row's simulations that met the deadline, if there is one. */
  public OptionalDouble onTimeChance(int row) {
    OptionalDouble deadline = plan.problem().deadline();
    return deadline.isEmpty()
        ? deadline
        : runs.get(row).replicates().stream()
            .mapToDouble(
                run ->
                    run.outcome() == Replicate.Outcome.FIXATION
                            && run.time() <= deadline.getAsDouble()
                        ? 1
                        : 0)
            .average();
  }

  /** The median time that surveys save against the fixed calendar, if both have one. */
  public OptionalDouble surveyWorth() {
    boolean surveys = plan.recommended().rounds().stream().anyMatch(Round::chooses);
    return row(OptionKind.CALENDAR).stream()
        .mapToDouble(row -> summary(row).outlook().p50() - summary(0).outlook().p50())
        .filter(saved -> surveys && Double.isFinite(saved))
        .findFirst();
  }

  /** What a round of the recommendation spends on average. */
  public double meanSpent(int round) {
    return Digits.withoutNoise(
        runs.get(0).sites().stream()
            .filter(site -> site.round() == round)
            .mapToDouble(
                site -> site.chance() * plan.problem().scenario().world().cost(site.node()))
            .sum());
  }

  /** What a reader of the table must know about a row. */
  public @Nullable String note(int row) {
    CampaignOption option = plan.options().get(row);
    double cost = summary(row).cost().mean();
    if (option.kind() == OptionKind.FEEDBACK) {
      long over =
          runs.get(row).replicates().stream().filter(run -> run.cost() > option.budget()).count();
      return "It needs every place watched at every instant, releases that always work, and more than the budget in %s of simulations."
          .formatted(CampaignWords.percent((double) over / summary(row).replicates()));
    }
    if (option.kind() == OptionKind.OTHER_BUDGET) {
      return IntStream.range(0, runs.size())
              .filter(k -> k == 0 || plan.options().get(k).kind() == OptionKind.OTHER_BUDGET)
              .anyMatch(
                  k ->
                      plan.options().get(k).budget() < option.budget()
                          && summary(k).outlook().p50() <= summary(row).outlook().p50())
          ? "It is no faster than the campaign for a smaller budget."
          : null;
    }
    return cost < UNSPENT * option.budget()
        ? "It spends only %s on average.".formatted(Digits.text(cost, 3))
        : null;
  }
}
