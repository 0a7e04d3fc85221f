package org.fastspread.core.campaign.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fastspread.core.campaign.search.TrialBatch.TrialPiece;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Feasibility;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.support.Monitor;

/**
 * Simulates campaigns for a search, remembers their times, and races them. Its replicates are not
 * those that are reported, so a lucky winner does not flatter the report.
 */
public final class Trials {
  /** In visits to a link, like the weights below. */
  private static final double WORK = 5e9;

  private static final double CHOICE_WORK = 2e5;
  private static final double CHOICE_WORK_PER_NODE = 20;
  private static final int FEWEST = 300;
  private static final int MOST = 14_000;

  /** One failure more in a hundred is as bad as a time that is this many percent longer. */
  private static final double FAILURE_WEIGHT = 30;

  private static final int FEWEST_EACH = 2;
  private static final int PIECES = 24;
  private static final long SEARCH_STREAM = 0x5851f42d4c957f2dL;

  private final CampaignProblem problem;
  private final Sampling sampling;
  private final int replicates;
  private final Map<String, FinishTimes> known = new HashMap<>();
  private final Map<String, Double> risks = new HashMap<>();
  private final Map<Integer, StallRisk> weakParts = new HashMap<>();

  /** With an effort of 1 as usual. */
  public Trials(CampaignProblem problem, double effort, Sampling reported) {
    this.problem = problem;
    sampling = new Sampling(reported.seed() ^ SEARCH_STREAM, 0, 1, reported.concurrency());
    replicates = replicates(problem, effort);
  }

  /** What a search for a budget gets. */
  public static int replicates(CampaignProblem problem, double effort) {
    int choices = problem.isAdaptive() ? problem.roundCount() - 1 : 0;
    double each =
        Effort.work(problem.scenario())
            + choices
                * (CHOICE_WORK + CHOICE_WORK_PER_NODE * problem.scenario().network().nodeCount());
    return (int) Math.max(1, effort * Math.max(FEWEST, Math.min(MOST, WORK / each)));
  }

  /** This share of the replicates that a search may take. */
  public int part(double share) {
    return (int) Math.ceil(share * replicates);
  }

  public Sampling sampling() {
    return sampling;
  }

  /** The times of at least so many replicates. */
  public FinishTimes times(Rounds campaign, int count, Monitor monitor) {
    return times(List.of(campaign), count, monitor).get(0);
  }

  /** The times of at least so many replicates of each, simulated as one batch. */
  public List<FinishTimes> times(List<Rounds> campaigns, int count, Monitor monitor) {
    int size = Math.max(1, Math.min(256, count * campaigns.size() / PIECES));
    List<TrialPiece> pieces = new ArrayList<>();
    distinct(campaigns, Function.identity())
        .forEach(
            (key, campaign) -> {
              if (!Feasibility.isReachable(problem.scenario().withControl(campaign))) {
                known.put(key, new FinishTimes(new double[] {Double.POSITIVE_INFINITY}));
                return;
              }
              for (int from = timesOf(campaign).count(); from < count; from += size) {
                pieces.add(new TrialPiece(campaign, from, Math.min(size, count - from)));
              }
            });
    TrialBatch batch = new TrialBatch(problem.scenario(), sampling.seed(), pieces);
    List<double[]> results =
        new Workers<>(batch, sampling.concurrency()).list(pieces.size(), monitor);
    for (int k = 0; k < pieces.size(); k++) {
      Rounds campaign = pieces.get(k).campaign();
      known.put(key(campaign), timesOf(campaign).plus(results.get(k)));
    }
    return campaigns.stream().map(this::timesOf).toList();
  }

  /**
   * The best entrant, by successive halving: each stage takes an equal part of the replicates, and
   * drops the worse half. The first entrant, which is the best so far, stays to the end.
   */
  <T> T race(List<T> entrants, Function<T, Rounds> draft, int total, Monitor monitor) {
    List<T> left = new ArrayList<>(distinct(entrants, draft).values());
    T holder = left.get(0);
    int stages = Integer.SIZE - Integer.numberOfLeadingZeros(left.size() - 1);
    int each = 0;
    for (int stage = 0; stage < stages; stage++) {
      each += Math.max(FEWEST_EACH, total / stages / left.size());
      Monitor slice = monitor.slice((double) stage / stages, (stage + 1.0) / stages);
      double pace = quickest(times(left.stream().map(draft).toList(), each, slice));
      Map<T, Double> scores = new HashMap<>();
      left.forEach(entrant -> scores.put(entrant, score(draft.apply(entrant), pace)));
      left.sort(Comparator.comparing(scores::get));
      left = new ArrayList<>(left.subList(0, (left.size() + 1) / 2));
      if (left.size() > 1 && !left.contains(holder)) {
        left.set(left.size() - 1, holder);
      }
    }
    return left.get(0);
  }

  /** The first campaign, unless another is better by more than this share. */
  public Rounds clearlyBest(List<Rounds> campaigns, double margin, Monitor monitor) {
    Rounds first = campaigns.get(0);
    Rounds best = race(campaigns, Function.identity(), part(0.06), monitor);
    if (best.equals(first)) {
      return first;
    }
    double pace = quickest(times(List.of(first, best), part(0.08), monitor.silent()));
    return score(best, pace) * (1 + margin) < score(first, pace) ? best : first;
  }

  /**
   * Lower is better: the typical time, or with a deadline the time that is met with its confidence,
   * raised for failures and stalls. Those are rare, so they count as far as they can be worked out
   * or stand out from the noise.
   */
  private double score(Rounds campaign, double pace) {
    FinishTimes times = timesOf(campaign);
    double limit = FinishTimes.STALL * times.usual();
    if (limit == Double.POSITIVE_INFINITY) {
      return limit;
    }
    double seen = times.count() * (1 - times.shareBy(limit));
    double clear = Math.max(0, seen - 1.5 * Math.sqrt(seen)) / times.count();
    double known =
        risks.computeIfAbsent(
            Math.getExponent(pace) + key(campaign), unused -> risk(pace).total(campaign));
    double time =
        problem.deadline().isPresent()
            ? times.around(problem.confidence(), limit)
            : times.typicalUpTo(limit);
    return time * (1 + FAILURE_WEIGHT * Math.max(known, clear));
  }

  /** The weak parts of the network, for campaigns that take about this long. */
  public StallRisk risk(double usualTime) {
    return weakParts.computeIfAbsent(
        Math.getExponent(usualTime),
        power -> new StallRisk(problem.scenario(), Math.scalb(1.0, power)));
  }

  /** All entrants of a race are judged by the same weak parts. */
  private static double quickest(List<FinishTimes> entrants) {
    return entrants.stream().mapToDouble(FinishTimes::usual).min().orElseThrow();
  }

  private FinishTimes timesOf(Rounds campaign) {
    return known.getOrDefault(key(campaign), FinishTimes.NONE);
  }

  private static <T> Map<String, T> distinct(List<T> entrants, Function<T, Rounds> draft) {
    Map<String, T> distinct = new LinkedHashMap<>();
    entrants.forEach(entrant -> distinct.putIfAbsent(key(draft.apply(entrant)), entrant));
    return distinct;
  }

  /** Equal for campaigns of one problem that do the same. */
  private static String key(Rounds campaign) {
    StringBuilder key = new StringBuilder().append(campaign.rule());
    key.append(Arrays.hashCode(campaign.surveyed()));
    campaign
        .rounds()
        .forEach(
            round -> {
              int[] sites = round.sites();
              key.append(' ').append(round.time()).append(':');
              key.append(
                  sites == null
                      ? Double.toString(round.budget())
                      : Arrays.toString(Arrays.stream(sites).sorted().toArray()));
            });
    return key.toString();
  }
}
