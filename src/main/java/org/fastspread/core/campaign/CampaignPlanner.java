package org.fastspread.core.campaign;

import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.campaign.BudgetSearch.ShapedCampaign;
import org.fastspread.core.campaign.CampaignPlan.CampaignOption;
import org.fastspread.core.campaign.CampaignPlan.FirstSite;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.CampaignSearch;
import org.fastspread.core.campaign.search.CampaignShape;
import org.fastspread.core.campaign.search.FinishTimes;
import org.fastspread.core.campaign.search.Trials;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Feasibility;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Purse;

/**
 * Recommends a campaign for a budget or a deadline, with its rivals. The result depends on the
 * problem, the effort and the seed, and not on the threads.
 */
public final class CampaignPlanner {
  private static final double[] OTHER_BUDGETS = {0.5, 1.5, 2};
  private static final int MOST_UNASKED = 50;

  /** The share of the progress that the travel times get. */
  private static final double TABLES = 0.08;

  private final CampaignProblem problem;
  private final Scenario scenario;
  private final Trials trials;
  private final CampaignSearch search;
  private final Monitor monitor;

  private CampaignPlanner(CampaignProblem problem, Trials trials, Monitor monitor) {
    this.problem = problem;
    this.trials = trials;
    this.monitor = monitor;
    scenario = problem.scenario();
    search = new CampaignSearch(problem, trials);
  }

  /**
   * Searches.
   *
   * @param effort scales the work; 1 is usual
   * @param reported the replicates of the report. The search uses others, but a deadline is met on
   *     these too.
   */
  public static CampaignPlan plan(
      CampaignProblem problem, double effort, Sampling reported, Monitor monitor) {
    CampaignChecks.require(problem);
    monitor.phase("Estimating travel times");
    SiteScout.prepare(problem.scenario().briefing(problem.terms()), monitor.slice(0, TABLES));
    CampaignProblem limited = problem.limited();
    return new CampaignPlanner(
            limited, new Trials(limited, effort, reported), monitor.slice(TABLES, 1))
        .plan(reported);
  }

  /** About how many replicates {@link #plan} simulates, for a share of the progress. */
  public static double replicates(CampaignProblem problem, double effort) {
    return (problem.deadline().isPresent() ? 2.5 : 1.6) * Trials.replicates(problem, effort);
  }

  private CampaignPlan plan(Sampling reported) {
    monitor.phase("Choosing sites, dates and budgets");
    ShapedCampaign found = find(reported, monitor.slice(0, 0.6));
    double budget = found.shape().budget();
    monitor.phase("Planning the rivals");
    List<CampaignOption> rivals = rivals(found, monitor.slice(0.6, 0.7));
    Rounds best = surest(found.campaign(), rivals);
    FinishTimes times = trials.times(best, 4 + trials.part(0.02), monitor.silent());
    if (times.failureShare() == 1) {
      throw new InvalidInputException(
          "`budget` is %s, but no campaign was found that reaches the goal with it. Every component that the goal needs must get a release that lasts. Raise `budget`, lower `coverage`, or set `component` to 'largest'."
              .formatted(Purse.of(budget)));
    }
    List<CampaignOption> options = new ArrayList<>();
    options.add(new CampaignOption(OptionKind.RECOMMENDED, label(best), best, budget));
    rivals.stream().filter(rival -> !rival.control().equals(best)).forEach(options::add);
    PlainRivals.feedback(problem, budget, trials, monitor.slice(0.7, 0.73))
        .map(
            it ->
                new CampaignOption(
                    OptionKind.FEEDBACK, "Feedback (needs a constant watch)", it, budget))
        .ifPresent(options::add);
    monitor.phase("Trying other budgets");
    options.addAll(otherBudgets(found.shape(), monitor.slice(0.73, 0.83)));
    monitor.phase("Weighing each first site");
    List<FirstSite> sites = FirstSites.of(scenario, best, trials, 0.25, monitor.slice(0.83, 1));
    return new CampaignPlan(problem, options, sites, trials.risk(times.usual()).mishaps(best));
  }

  private ShapedCampaign find(Sampling reported, Monitor part) {
    if (problem.deadline().isPresent()) {
      return new BudgetSearch(problem, search, trials, reported).cheapest(sensibleBudget(), part);
    }
    CampaignShape start = search.start(problem.budget().orElseGet(this::sensibleBudget), part);
    CampaignShape shape =
        search.tune(start, problem.isAdaptive() ? 1 : 0.4, part.slice(0.05, 0.95));
    return new ShapedCampaign(shape, search.finish(shape, part.slice(0.95, 1)));
  }

  /** About the root of the number of nodes, and enough for each round and each component. */
  private double sensibleBudget() {
    double releases = Math.min(MOST_UNASKED, Math.ceil(Math.sqrt(scenario.goal())));
    int components = scenario.coverage() == 1 ? scenario.network().components().count() : 1;
    releases = Math.max(releases, Math.max(problem.roundCount(), 3.0 * components));
    return Math.max(problem.cheapest(), Digits.rate(releases * problem.usualCost()));
  }

  private List<CampaignOption> rivals(ShapedCampaign found, Monitor part) {
    double budget = found.shape().budget();
    List<CampaignOption> rivals = new ArrayList<>();
    Rounds atOnce = found.campaign();
    if (problem.roundCount() > 1) {
      CampaignSearch single = search.inAdvance(found.campaign(), 1);
      CampaignShape all = single.resplit(found.shape(), 0.04, part.slice(0, 0.1));
      atOnce = single.finish(all, part.slice(0.1, 0.5));
      CampaignSearch calendars = search.inAdvance(found.campaign(), problem.roundCount());
      List<Rounds> starts =
          List.of(
              padded(atOnce, found.campaign()),
              calendars.draft(found.shape()),
              calendars.draft(found.shape().withFirst(0.75, 0)));
      Rounds start = calendars.best(starts, 0.06, part.slice(0.5, 0.6));
      Rounds calendar = calendars.moved(start, budget, part.slice(0.6, 1));
      rivals.add(
          new CampaignOption(OptionKind.CALENDAR, "A calendar fixed in advance", calendar, budget));
      rivals.add(
          new CampaignOption(OptionKind.AT_ONCE, "All at once, at the best sites", atOnce, budget));
    }
    Rounds obvious = PlainRivals.atObviousSites(problem, atOnce, budget);
    String which = scenario.world().sizes() == null ? "best-connected" : "largest";
    rivals.add(
        new CampaignOption(
            OptionKind.OBVIOUS_SITES, "All at once, at the " + which + " places", obvious, budget));
    rivals.removeIf(rival -> !Feasibility.isReachable(scenario.withControl(rival.control())));
    return rivals;
  }

  /** One round, followed by empty ones on the dates of another campaign. */
  private static Rounds padded(Rounds atOnce, Rounds dated) {
    List<Round> rounds = new ArrayList<>(atOnce.rounds());
    dated.rounds().stream().skip(1).forEach(round -> rounds.add(Round.at(round.time())));
    return atOnce.withRounds(rounds);
  }

  /** The rivals were tuned last, so one of them may turn out better than what was found. */
  private Rounds surest(Rounds found, List<CampaignOption> rivals) {
    List<Rounds> entrants = new ArrayList<>(List.of(found));
    rivals.forEach(rival -> entrants.add(rival.control().inRounds().orElseThrow()));
    return trials.clearlyBest(entrants, problem.isAdaptive() ? 0.02 : 0, monitor.silent());
  }

  private List<CampaignOption> otherBudgets(CampaignShape shape, Monitor part) {
    List<CampaignOption> options = new ArrayList<>();
    double enough =
        Purse.priceOf(problem.candidates(), scenario.world()).amount() * problem.roundCount();
    for (int k = 0; k < OTHER_BUDGETS.length; k++) {
      double exact = Digits.withoutNoise(OTHER_BUDGETS[k] * shape.budget());
      double budget = scenario.world().costs() == null ? Math.ceil(exact) : exact;
      if (budget >= problem.cheapest()
          && budget != shape.budget()
          && (budget < shape.budget() || budget <= enough)
          && options.stream().noneMatch(option -> option.budget() == budget)) {
        Monitor slice =
            part.slice((double) k / OTHER_BUDGETS.length, (k + 1.0) / OTHER_BUDGETS.length);
        Rounds campaign = search.finish(search.resize(shape, budget, 0.04, slice), part.silent());
        if (Feasibility.isReachable(scenario.withControl(campaign))) {
          String label = label(campaign) + ", budget " + Purse.of(budget);
          options.add(new CampaignOption(OptionKind.OTHER_BUDGET, label, campaign, budget));
        }
      }
    }
    return options;
  }

  private static String label(Rounds campaign) {
    if (campaign.rounds().size() == 1) {
      return "One round";
    }
    boolean surveys = campaign.rounds().stream().anyMatch(Round::chooses);
    return campaign.rounds().size()
        + (surveys ? " rounds with surveys" : " rounds fixed in advance");
  }
}
