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
import org.fastspread.core.planning.figures.Digits;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the simulations that are reported, and what follows from them.
 *
 * @param runs one for each of the plan's options
 */
public record CampaignFindings(CampaignPlan plan, List<RunResult> runs) {
  /** A cost below this share of the budget calls for a word. */
  private static final double UNSPENT = 0.75;

  /** A share of a time, and a chance, by which two rows must differ to call for a word. */
  private static final double CLEARLY_SOONER = 0.05;

  private static final double CLEARLY_SAFER = 0.02;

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

  /** The least of the other budgets that is below the plan's and yet on time. */
  OptionalDouble cheaperOnTime() {
    return IntStream.range(1, runs.size())
        .filter(row -> onTimeChance(row).orElse(-1) >= plan.problem().confidence())
        .mapToDouble(row -> plan.options().get(row).budget())
        .filter(budget -> budget < plan.budget())
        .min();
  }

  /** Whether one row fails clearly less often than another. */
  boolean failsLess(int row, int other) {
    return summary(row).failureChance() + CLEARLY_SAFER < summary(other).failureChance();
  }

  /** Whether nine in ten of one row's simulations are done clearly sooner than another's. */
  boolean hasShorterTail(int row, int other) {
    return summary(row).outlook().p90() * (1 + CLEARLY_SOONER) < summary(other).outlook().p90();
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
      String needs =
          "It needs every place watched at every instant, releases that always work, and more than the budget in %s of simulations."
              .formatted(CampaignWords.percent((double) over / summary(row).replicates()));
      return cost * UNSPENT > option.budget()
          ? needs + " No setting was found that keeps even its mean cost to the budget."
          : needs;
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
    if (summary(row).outlook().p50() * (1 + CLEARLY_SOONER / 2) < summary(0).outlook().p50()) {
      return "Its median is shorter than the recommendation's, " + whyNot(row);
    }
    return cost < UNSPENT * option.budget()
        ? "It spends only %s on average.".formatted(Digits.text(cost, 3))
        : null;
  }

  private String whyNot(int row) {
    if (failsLess(0, row)) {
      return "but it fails more often.";
    }
    return hasShorterTail(0, row)
        ? "but its slow simulations take longer."
        : "which may be chance: it was not better in the search. More `effort` and `replicates` would tell.";
  }
}
