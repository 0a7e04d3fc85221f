package org.fastspread.core.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.CampaignSearch;
import org.fastspread.core.campaign.search.CampaignShape;
import org.fastspread.core.campaign.search.Trials;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Purse;

/**
 * Finds the least budget whose campaign meets the deadline with its confidence. It brackets the
 * budget with rough searches, searches well there, and then steps up and down.
 */
final class BudgetSearch {
  /** The share of a budget by which two that are tried differ at least. */
  private static final double GRAIN = 0.04;

  /** Standard errors by which the chance of being on time must clear the confidence. */
  private static final double SAFETY = 1;

  private static final double ROUGH = 0.04;
  private static final int MOST_CUTS = 10;

  /** A campaign with the shape that it came from. */
  record ShapedCampaign(CampaignShape shape, Rounds campaign) {}

  private final CampaignProblem problem;
  private final CampaignSearch search;
  private final Trials trials;
  private final Sampling reported;
  private final double deadline;
  private final double least;
  private final double most;

  BudgetSearch(CampaignProblem problem, CampaignSearch search, Trials trials, Sampling reported) {
    this.problem = problem;
    this.search = search;
    this.trials = trials;
    this.reported = reported;
    deadline = problem.deadline().orElseThrow();
    least = problem.cheapest();
    double[] dearest =
        Arrays.stream(problem.candidates())
            .mapToDouble(problem.scenario().world()::cost)
            .sorted()
            .toArray();
    int from = Math.max(0, dearest.length - problem.terms().maxSites());
    double everything = Arrays.stream(dearest, from, dearest.length).sum() * problem.roundCount();
    most =
        Math.max(least, Math.min(rounded(everything), problem.budget().orElse(Double.MAX_VALUE)));
  }

  /** With a budget as the limit, its best campaign if none is on time. */
  ShapedCampaign cheapest(double guess, Monitor monitor) {
    CampaignShape shape = search.start(Math.min(most, guess), monitor);
    shape = bracket(search.tune(shape, 0.15, monitor.slice(0, 0.1)), monitor.slice(0.1, 0.45));
    shape = search.tune(shape, 0.5, monitor.slice(0.45, 0.8));
    ShapedCampaign best = finish(shape, monitor);
    boolean met = isOnTime(best.campaign, monitor);
    for (int step = 1; !met && best.shape.budget() < most; step++) {
      monitor.progress(0.88 - 0.08 / step);
      best = at(best.shape, next(best.shape.budget(), GRAIN * step * step / 2), monitor);
      met = isOnTime(best.campaign, monitor);
    }
    // The rough searches may have stopped far too high, so a cut grows while it succeeds.
    double cut = 2 * GRAIN;
    for (int step = 0;
        met && step < MOST_CUTS && cut >= GRAIN && best.shape.budget() > least;
        step++) {
      monitor.progress(0.88 + 0.12 * step / MOST_CUTS);
      ShapedCampaign less = at(best.shape, next(best.shape.budget(), -cut), monitor);
      boolean enough = isOnTime(less.campaign, monitor);
      best = enough ? less : best;
      cut = enough ? Math.min(0.4, 1.5 * cut) : cut / 2;
    }
    if (!met && problem.budget().isEmpty()) {
      double chance = trials.times(best.campaign, 1, monitor.silent()).shareBy(deadline);
      throw new InvalidInputException(
          "`deadline` is %s, but even with a budget of %s the best campaign found is done by then in only %s%% of simulations. Set a later `deadline` or a lower `confidence`, or allow more `rounds`, `nodes` or `maxSites`."
              .formatted(Digits.text(deadline, 6), Purse.of(most), Digits.text(100 * chance, 3)));
    }
    return best;
  }

  /** The shape at about the least budget that is on time, or at the greatest. */
  private CampaignShape bracket(CampaignShape start, Monitor monitor) {
    CampaignShape shape = start;
    CampaignShape enough = null;
    double tooLittle = 0;
    for (int step = 0; ; step++) {
      monitor.progress(step / (step + 4.0));
      double share =
          trials
              .times(search.draft(shape), 10 + trials.part(ROUGH / 2), monitor.silent())
              .shareBy(deadline);
      if (share >= problem.confidence()) {
        enough = shape;
      } else {
        tooLittle = shape.budget();
      }
      double budget =
          enough == null
              ? Math.min(most, rounded(2 * tooLittle))
              : Math.max(
                  least,
                  rounded(
                      Math.sqrt(Math.max(tooLittle, enough.budget() / 4))
                          * Math.sqrt(enough.budget())));
      if ((enough != null && budget * (1 + GRAIN) >= enough.budget()) || budget <= tooLittle) {
        return enough == null ? shape : enough;
      }
      shape = search.resize(enough == null ? shape : enough, budget, ROUGH, monitor.silent());
    }
  }

  private ShapedCampaign at(CampaignShape shape, double budget, Monitor monitor) {
    return finish(search.resize(shape, budget, ROUGH, monitor.silent()), monitor);
  }

  private ShapedCampaign finish(CampaignShape shape, Monitor monitor) {
    return new ShapedCampaign(shape, search.finish(shape, monitor.silent()));
  }

  /** On the search's replicates beyond their noise, and on those that will be reported. */
  private boolean isOnTime(Rounds campaign, Monitor monitor) {
    double confidence = problem.confidence();
    int count = Math.max(trials.part(0.1), (int) (10 / (1 - confidence)));
    double chance = trials.times(campaign, count, monitor.silent()).shareBy(deadline);
    if (chance < confidence + SAFETY * Math.sqrt(confidence * (1 - confidence) / count)) {
      return false;
    }
    Scenario scenario = problem.scenario().withControl(campaign);
    long onTime =
        Simulator.of(scenario).stream(reported, monitor.silent())
            .filter(run -> run.outcome() == Replicate.Outcome.FIXATION && run.time() <= deadline)
            .count();
    return (double) onTime / reported.replicates() >= confidence;
  }

  /** A budget that differs by this share, and at least by the cheapest release. */
  private double next(double budget, double change) {
    double other = budget + Math.copySign(Math.max(least, Math.abs(change) * budget), change);
    return Math.max(least, Math.min(most, rounded(other)));
  }

  private double rounded(double budget) {
    return problem.scenario().world().costs() == null
        ? Math.rint(budget)
        : BigDecimal.valueOf(budget).round(new MathContext(3, RoundingMode.HALF_UP)).doubleValue();
  }
}
