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
    double without = sum(k -> squaredError(plain[k], k));
    double with = sum(k -> squaredError(linked.chance(k), k));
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
    double[] found = deviations(kinds, surveys::outcome);
    double[] foreseen = deviations(kinds, linked::chance);
    double outcomes = sum(k -> found[k] * found[k]);
    double scale = Math.sqrt(outcomes * sum(k -> foreseen[k] * foreseen[k]));
    IntToDoubleFunction agreement = k -> scale > 0 ? found[k] * foreseen[k] / scale : 0;
    double blind = sum(k -> squaredError(linked.chance(k) - foreseen[k], k));
    return Optional.of(
        new Skill(
            1 - ratio,
            error,
            1 - blind / without,
            sum(agreement),
            Math.sqrt(squaresByNode(agreement)),
            outcomes / without));
  }

  private double sum(IntToDoubleFunction value) {
    return findings().mapToDouble(value).sum();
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

  /** For each later finding, a value less the mean of its kind. */
  private double[] deviations(List<int[]> kinds, IntToDoubleFunction value) {
    double[] deviations = new double[plain.length];
    for (int[] alike : kinds) {
      double mean = SurveyGroups.mean(alike, value);
      for (int k : alike) {
        deviations[k] = value.applyAsDouble(k) - mean;
      }
    }
    return deviations;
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
