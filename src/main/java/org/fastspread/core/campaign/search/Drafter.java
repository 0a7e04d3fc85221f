package org.fastspread.core.campaign.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.control.Dispatcher;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;

/** Makes a campaign of a shape, with dates and sums that a person would write down. */
final class Drafter {
  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.HALF_EVEN);

  private record OpeningKey(List<Double> times, double money, int way) {}

  private final CampaignProblem problem;
  private final World world;
  private final double cheapest;
  private final double usualCost;
  private final Map<OpeningKey, int[]> openings = new HashMap<>();

  Drafter(CampaignProblem problem) {
    this.problem = problem;
    world = problem.scenario().world();
    cheapest = problem.cheapest();
    usualCost = problem.usualCost();
  }

  Rounds draft(CampaignShape shape) {
    List<Double> times = times(shape.spacing());
    double deadline = problem.deadline().orElse(Double.POSITIVE_INFINITY);
    int inTime = (int) Math.max(1, times.stream().filter(time -> time <= deadline).count());
    double budget = world.costs() == null ? Math.floor(shape.budget()) : shape.budget();
    double share = Math.max(rounded(shape.firstShare() * budget, budget), due(budget, inTime - 1));
    double money = Math.min(budget, Math.max(cheapest, share));
    int[] first =
        openings.computeIfAbsent(
            new OpeningKey(times, money, shape.opening()),
            key -> scout(times).opening(Purse.of(money), shape.opening()));
    List<Round> rounds = new ArrayList<>(List.of(Round.at(times.get(0), first)));
    Purse left = Purse.of(budget).minus(Purse.priceOf(first, world));
    double[] parts = parts(shape, inTime);
    double rest = left.amount();
    double granted = 0;
    for (int round = 1; round < times.size(); round++) {
      granted += round < inTime ? parts[round] * rest : 0;
      double wanted = rounded(granted - (rest - left.amount()), budget);
      double sum = within(left, Math.max(wanted, due(left.amount(), inTime - 1 - round)));
      // Small change is not worth a survey.
      rounds.add(
          rest < cheapest ? Round.at(times.get(round)) : Round.spending(times.get(round), sum));
      left = left.minus(sum);
    }
    Rounds terms = problem.terms();
    Rounds campaign =
        new Rounds(
            rounds,
            terms.success(),
            terms.surveyDelay(),
            problem.surveyCount() > 0 ? surveyed(times, first, shape) : terms.surveyed(),
            terms.allowed(),
            terms.maxSites(),
            shape.rule());
    return problem.isAdaptive() ? campaign : fixed(campaign);
  }

  private SiteScout scout(List<Double> times) {
    List<Round> rounds = times.stream().map(time -> Round.spending(time, 1)).toList();
    return new SiteScout(problem.scenario().briefing(problem.terms().withRounds(rounds)));
  }

  /** What must be spent by now, since so many later rounds have no room for more. */
  private double due(double left, int later) {
    if (later <= 0) {
      return left;
    }
    return Math.max(0, left - (double) later * problem.terms().maxSites() * usualCost);
  }

  /** By round, the share of what the first round leaves. */
  private static double[] parts(CampaignShape shape, int count) {
    double[] parts = new double[count];
    double sum = 0;
    for (int round = 1; round < count - 1; round++) {
      parts[round] = StrictMath.pow(shape.growth(), (round - 1.0) / Math.max(1, count - 3));
      sum += parts[round];
    }
    for (int round = 1; round < count - 1; round++) {
      parts[round] *= (1 - shape.lastShare()) / sum;
    }
    return parts;
  }

  /** Whole releases, or with prices a round sum of about a hundredth of the budget. */
  private double rounded(double sum, double budget) {
    int decimals = world.costs() == null ? 0 : (int) Math.ceil(1.5 - StrictMath.log10(budget));
    return Math.max(
        0, BigDecimal.valueOf(sum).setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }

  private static double within(Purse purse, double sum) {
    double most = Math.min(sum, purse.amount());
    return purse.affords(most) ? most : Math.max(0, Math.nextDown(most));
  }

  /**
   * The given dates, or even ones: whole days apart where there are days, and never before a
   * survey.
   */
  List<Double> times(double spacing) {
    if (!problem.times().isEmpty()) {
      return problem.times();
    }
    int count = problem.roundCount();
    double delay = problem.isAdaptive() ? problem.terms().surveyDelay() : 0;
    double latest = problem.deadline().orElse(Double.POSITIVE_INFINITY) / Math.max(1, count - 1);
    double wanted = Math.max(delay, Math.max(1e-200, Math.min(Math.min(spacing, 1e200), latest)));
    Timeline timeline = world.timeline();
    LocalDate start = timeline.start();
    LocalDate second = timeline.date(wanted);
    if (start != null
        && second != null
        && second.isAfter(start)
        && timeline.date(wanted * count) != null) {
      long whole = second.toEpochDay() - start.toEpochDay();
      long days = timeline.time(second) < delay ? whole + 1 : whole;
      return IntStream.range(0, count)
          .mapToObj(k -> timeline.time(start.plusDays(k * days)))
          .toList();
    }
    BigDecimal step = BigDecimal.valueOf(wanted).round(TWO_DIGITS);
    if (timeline.unit() == CalendarUnit.DAY && wanted >= 1) {
      step = step.setScale(0, RoundingMode.HALF_UP);
    }
    if (step.doubleValue() > latest) {
      step = BigDecimal.valueOf(latest).round(new MathContext(2, RoundingMode.FLOOR));
    }
    BigDecimal even = step.max(BigDecimal.valueOf(delay));
    return IntStream.range(0, count)
        .mapToObj(k -> even.multiply(BigDecimal.valueOf(k)).doubleValue())
        .toList();
  }

  /** Landmarks show where the spread lags, and sites show which releases died out. */
  private int[] surveyed(List<Double> times, int[] first, CampaignShape shape) {
    SiteScout scout = scout(times);
    int count = problem.surveyCount();
    IntStream sites = shape.watchesSites() ? Arrays.stream(first) : IntStream.empty();
    return IntStream.concat(sites, Arrays.stream(scout.lookouts(count)))
        .distinct()
        .limit(count)
        .sorted()
        .toArray();
  }

  /** Without surveys the rule's choices are known in advance. */
  private Rounds fixed(Rounds campaign) {
    Dispatcher dispatcher = new Dispatcher(problem.scenario().briefing(campaign));
    History history = History.EMPTY;
    List<Round> rounds = new ArrayList<>();
    for (Round round : campaign.rounds()) {
      int[] sites = dispatcher.sites(rounds.size(), history);
      history = history.then(new History.Release(round.time(), sites));
      rounds.add(Round.at(round.time(), sites));
    }
    return campaign.withRounds(rounds);
  }
}
