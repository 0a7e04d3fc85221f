package org.fastspread.core.campaign.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fastspread.core.campaign.calendar.CalendarSwaps;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Purse;

/** Finds the shape of a campaign for a budget: one race after another, each about one decision. */
public final class CampaignSearch {
  /** The last round is first tried at this share of the time that a campaign takes. */
  private static final double LAST_ROUND = 0.8;

  private final CampaignProblem problem;
  private final Trials trials;
  private final Drafter drafter;
  private final double usualCost;
  private final Map<CampaignShape, Rounds> drafts = new HashMap<>();

  public CampaignSearch(CampaignProblem problem, Trials trials) {
    this.problem = problem;
    this.trials = trials;
    drafter = new Drafter(problem);
    usualCost = problem.usualCost();
  }

  /** The search for a calendar with the dates of this campaign's first so many rounds. */
  public CampaignSearch inAdvance(Rounds campaign, int roundCount) {
    List<Double> dates = campaign.rounds().stream().limit(roundCount).map(Round::time).toList();
    return new CampaignSearch(problem.inAdvance(dates), trials);
  }

  public Rounds draft(CampaignShape shape) {
    return drafts.computeIfAbsent(shape, drafter::draft);
  }

  /** A shape to start from, whose rounds fall within the time that it takes. */
  public CampaignShape start(double budget, Monitor monitor) {
    CampaignShape shape = CampaignShape.usual(budget, 0);
    for (int step = 0; step < 3 && problem.picksDates(); step++) {
      double time = trials.times(draft(shape), 4 + trials.part(0.003), monitor.silent()).usual();
      double usable = time > 0 && time < Double.POSITIVE_INFINITY ? time : shortTime();
      double share = step == 0 ? LAST_ROUND * LAST_ROUND : LAST_ROUND;
      shape = shape.withSpacing(share * usable / (problem.roundCount() - 1));
    }
    return shape;
  }

  /** The time in which the strongest node meets a neighbour. */
  private double shortTime() {
    double strength = problem.scenario().network().maxStrength();
    return 1 / (problem.scenario().world().speed() * (strength > 0 ? strength : 1));
  }

  /**
   * The best shape found from this one.
   *
   * @param share of the search's replicates
   */
  public CampaignShape tune(CampaignShape start, double share, Monitor monitor) {
    double dates = problem.picksDates() ? 0.1 : 0;
    double[] parts = {0.2, dates, 0.42, 0.18, dates};
    List<Function<CampaignShape, Stream<CampaignShape>>> steps =
        List.of(
            this::splits,
            shape -> spacings(shape, 0.4, 0.7, 0.86, 1.15),
            this::openings,
            this::laterRounds,
            shape -> spacings(shape, 0.91, 1.1));
    double total = Arrays.stream(parts).sum();
    double done = 0;
    CampaignShape best = start;
    for (int step = 0; step < parts.length; step++) {
      double part = parts[step] / total;
      best =
          race(best, steps.get(step).apply(best), share * part, monitor.slice(done, done + part));
      done += part;
    }
    return best;
  }

  /** The same shape for another budget, with its dates and first round set again, roughly. */
  public CampaignShape resize(CampaignShape shape, double budget, double share, Monitor monitor) {
    double ratio = shape.budget() / budget;
    CampaignShape same = shape.withBudget(budget).withSpacing(shape.spacing() * Math.sqrt(ratio));
    Stream<CampaignShape> firsts =
        DoubleStream.of(shape.firstShare() * ratio, shape.firstShare() * Math.sqrt(ratio), 1)
            .mapToObj(first -> same.withFirst(first, shape.opening()));
    CampaignShape best = race(same, firsts, share / 2, monitor.slice(0, 0.5));
    return race(best, spacings(best, 0.5, 0.8, 1.25), share / 2, monitor.slice(0.5, 1));
  }

  /** The same shape with its first round set again, roughly. */
  public CampaignShape resplit(CampaignShape shape, double share, Monitor monitor) {
    Stream<CampaignShape> others = Stream.of(shape.withFirst(1, 0), shape.withFirst(1, 1));
    return race(shape, others, share, monitor);
  }

  /** The campaign of a shape. If it is fixed in advance, its releases are moved one by one too. */
  public Rounds finish(CampaignShape shape, Monitor monitor) {
    Rounds drafted = draft(shape);
    return problem.isAdaptive() ? drafted : moved(drafted, shape.budget(), monitor);
  }

  /** A calendar with its releases moved one by one, if that makes it better. */
  public Rounds moved(Rounds drafted, double budget, Monitor monitor) {
    FinishTimes times = trials.times(drafted, 4 + trials.part(0.01), monitor.silent());
    double horizon = Math.min(problem.deadline().orElse(Double.MAX_VALUE), times.usual());
    Rounds moved =
        CalendarSwaps.improve(
            problem.scenario(),
            drafted,
            Purse.of(budget),
            horizon,
            trials.sampling(),
            monitor.slice(0, 0.7));
    return best(List.of(moved, drafted), 0.04, monitor.slice(0.7, 1));
  }

  /** The winner of a race, with this share of the search's replicates. */
  public Rounds best(List<Rounds> campaigns, double share, Monitor monitor) {
    return trials.race(campaigns, Function.identity(), trials.part(share), monitor);
  }

  private CampaignShape race(
      CampaignShape holder, Stream<CampaignShape> others, double share, Monitor monitor) {
    List<CampaignShape> entrants = Stream.concat(Stream.of(holder), others).toList();
    for (CampaignShape entrant : entrants) {
      monitor.checkCancelled();
      draft(entrant);
    }
    return trials.race(entrants, this::draft, trials.part(share), monitor);
  }

  private Stream<CampaignShape> splits(CampaignShape shape) {
    double one = usualCost / shape.budget();
    double even = Math.min(0.55, 2.2 / problem.roundCount());
    // Where distance sets the time, most goes first. Where a few weak nodes do, most goes last.
    return Stream.concat(
        DoubleStream.of(0.2, 0.35, 0.5, 0.62, 0.78, 1)
            .mapToObj(first -> shape.withFirst(first, 0).withLater(even, 1)),
        DoubleStream.of(2 * one, 0.2, 0.35)
            .mapToObj(first -> shape.withFirst(first, 0).withLater(0.87, 1)));
  }

  private Stream<CampaignShape> spacings(CampaignShape shape, double... factors) {
    return problem.picksDates()
        ? Arrays.stream(factors).mapToObj(factor -> shape.withSpacing(shape.spacing() * factor))
        : Stream.empty();
  }

  private Stream<CampaignShape> openings(CampaignShape shape) {
    double step = Math.max(usualCost / shape.budget(), 0.05);
    List<CampaignShape> shapes = new ArrayList<>();
    for (int steps = -2; steps <= 2; steps++) {
      for (int way = 0; way < SiteScout.WAYS; way++) {
        if (Math.abs(steps) < 2 || way == 0) {
          shapes.add(shape.withFirst(shape.firstShare() + steps * step, way));
        }
      }
    }
    return shapes.stream();
  }

  private Stream<CampaignShape> laterRounds(CampaignShape shape) {
    List<CampaignShape> shapes = new ArrayList<>();
    shapes.add(shape.withLater(Math.max(0, shape.lastShare() - 0.15), 1));
    shapes.add(shape.withLater(Math.min(1, shape.lastShare() + 0.13), 1));
    shapes.add(shape.withLater(shape.lastShare(), 0.4));
    shapes.add(shape.withLater(0, 0.01));
    ForecastRule.SETTINGS.forEach(rule -> shapes.add(shape.withRule(rule)));
    shapes.add(shape.watchingOtherwise());
    return shapes.stream();
  }
}
