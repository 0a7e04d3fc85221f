package org.fastspread.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.support.Monitor;

/**
 * A second fit, which sees only what was known at some time, forecasts the later findings. So does
 * the model {@link WithoutLinks}. Both are told of later releases, and of nothing else.
 *
 * @param later the groups of findings that were forecast
 * @param plain for each entry, the forecast without links
 */
record Backtest(SurveyGroups surveys, List<int[]> later, SimulatedSurveys linked, double[] plain) {
  /** A forecast needs the middle of the posterior, not its tails. */
  private static final double SHARE_OF_EFFORT = 0.4;

  /** Findings whose forecasts without links agree to one part in this many are alike. */
  private static final int ALIKE = 10;

  /** Empty if there is no finding before the cut, or none after it. */
  static Optional<Backtest> of(
      FitProblem problem, SurveyGroups surveys, FitEffort effort, Monitor monitor) {
    int cut = surveys.after(problem.backtestFrom());
    List<int[]> later = surveys.groups().stream().filter(group -> group[0] >= cut).toList();
    FitEvidence early = problem.evidenceAt(problem.backtestFrom()).orElse(null);
    if (early == null || later.isEmpty()) {
      return Optional.empty();
    }
    int first = surveys.after(early.end());
    Posterior posterior = effort.posterior(early, SHARE_OF_EFFORT, monitor.slice(0, 0.8));
    SimulatedSurveys linked =
        new SimulatedSurveys(
            problem,
            posterior.endings(),
            early.end(),
            surveys.entries(),
            first,
            effort,
            monitor.slice(0.8, 1));
    return Optional.of(
        new Backtest(
            surveys, later, linked, WithoutLinks.forecast(early, surveys.entries(), first)));
  }

  /** Empty if the forecast without links could not have been bettered. */
  Optional<Skill> skill() {
    double without = findings().mapToDouble(k -> squaredError(plain[k], k)).sum();
    double with = findings().mapToDouble(k -> squaredError(linked.chance(k), k)).sum();
    if (without < 1e-9 * findings().count()) {
      return Optional.empty();
    }
    double ratio = with / without;
    double scatter =
        squaresByNode(k -> squaredError(linked.chance(k), k) - ratio * squaredError(plain[k], k));
    // Where a few nodes hold all the error, their scatter says nothing: one has none at all.
    double oneInFew = squaresByNode(k -> squaredError(plain[k], k)) / (without * without);
    double error = Math.max(Math.sqrt(scatter) / without, oneInFew);
    List<int[]> kinds = kinds();
    double outcomes = covariance(kinds, surveys::outcome, surveys::outcome);
    double scale = Math.sqrt(outcomes * covariance(kinds, linked::chance, linked::chance));
    double placing = scale > 0 ? covariance(kinds, linked::chance, surveys::outcome) / scale : 0;
    double blind = 0;
    for (int[] alike : kinds) {
      double chance = SurveyGroups.mean(alike, linked::chance);
      blind += IntStream.of(alike).mapToDouble(k -> squaredError(chance, k)).sum();
    }
    return Optional.of(
        new Skill(1 - ratio, error, 1 - blind / without, placing, outcomes / without));
  }

  /** Sums a value over each node's findings, and then the squares of those sums. */
  private double squaresByNode(IntToDoubleFunction value) {
    IntUnaryOperator node = k -> surveys.entries().get(k).node();
    double[] sums = new double[findings().map(node).max().orElseThrow() + 1];
    findings().forEach(k -> sums[node.applyAsInt(k)] += value.applyAsDouble(k));
    return Arrays.stream(sums).map(sum -> sum * sum).sum();
  }

  /** The later findings, in sets that share a time and look alike without links. */
  private List<int[]> kinds() {
    return later.stream()
        .flatMap(
            group ->
                IntStream.of(group)
                    .boxed()
                    .collect(
                        Collectors.groupingBy(
                            k -> Math.round(plain[k] * ALIKE), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream())
        .map(kind -> kind.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** The sum of products of deviations, each from the mean of its kind. */
  private static double covariance(
      List<int[]> kinds, IntToDoubleFunction one, IntToDoubleFunction other) {
    double sum = 0;
    for (int[] alike : kinds) {
      double first = SurveyGroups.mean(alike, one);
      double second = SurveyGroups.mean(alike, other);
      for (int k : alike) {
        sum += (one.applyAsDouble(k) - first) * (other.applyAsDouble(k) - second);
      }
    }
    return sum;
  }

  /** Whether most places were novel already when the forecast began. */
  boolean startsLate() {
    int last = surveys.groups().size() - later.size() - 1;
    return last >= 0 && SurveyGroups.mean(surveys.groups().get(last), surveys::outcome) > 0.5;
  }

  private IntStream findings() {
    return later.stream().flatMapToInt(IntStream::of);
  }

  private double squaredError(double forecast, int entry) {
    double error = forecast - surveys.outcome(entry);
    return error * error;
  }
}
