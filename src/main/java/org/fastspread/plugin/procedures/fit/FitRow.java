package org.fastspread.plugin.procedures.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.fitting.Estimates;
import org.fastspread.core.fitting.Fit;
import org.fastspread.core.fitting.FittedPoint;
import org.fastspread.core.fitting.Range95;
import org.fastspread.core.fitting.Skill;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Timeline;
import org.jspecify.annotations.Nullable;

/** The estimates, the verdict and the curve of a fit. */
public class FitRow {
  public final double beta;
  public final List<Double> betaInterval;
  public final double speed;
  public final List<Double> speedInterval;
  public final double background;
  public final List<Double> backgroundInterval;
  public final List<String> estimated;
  public final @Nullable String timeUnit;
  public final @Nullable Double skill;
  public final @Nullable Double placing;
  public final @Nullable Boolean helped;
  public final String verdict;
  public final List<String> warnings;
  public final List<String> doubts;
  public final boolean converged;
  public final double backtestFrom;
  public final List<Map<String, Object>> curve;
  public final List<Map<String, Object>> draws;
  public final long computeMillis;
  public final Map<String, Object> configuration;

  FitRow(FitResult result) {
    Fit fit = result.fit();
    Estimates estimates = fit.estimates();
    Given given = result.problem().given();
    Timeline timeline = result.problem().timeline();
    Skill tested = fit.skill();
    beta = estimates.beta().median();
    betaInterval = interval(estimates.beta());
    speed = estimates.speed().median();
    speedInterval = interval(estimates.speed());
    background = estimates.background().median();
    backgroundInterval = interval(estimates.background());
    estimated =
        Stream.of(
                Map.entry("beta", given.beta()),
                Map.entry("speed", given.speed()),
                Map.entry("background", given.background()))
            .filter(parameter -> parameter.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    timeUnit = timeline.unit() == null ? null : timeline.unit().word();
    skill = tested == null ? null : tested.value();
    placing = tested == null ? null : tested.placing();
    helped = tested == null ? null : tested.helped();
    verdict = fit.verdict();
    warnings = result.warnings();
    doubts = result.doubts();
    converged = fit.converged();
    backtestFrom = result.problem().backtestFrom();
    curve = fit.curve().stream().map(point -> asMap(point, timeline)).toList();
    draws = fit.draws().stream().map(FitRow::asMap).toList();
    computeMillis = result.computeMillis();
    configuration = result.configuration();
  }

  /** All columns but the configuration, which a stored study holds already. */
  final Map<String, Object> asMap() {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("beta", beta);
    columns.put("betaInterval", betaInterval);
    columns.put("speed", speed);
    columns.put("speedInterval", speedInterval);
    columns.put("background", background);
    columns.put("backgroundInterval", backgroundInterval);
    columns.put("estimated", estimated);
    columns.put("timeUnit", timeUnit);
    columns.put("skill", skill);
    columns.put("placing", placing);
    columns.put("helped", helped);
    columns.put("verdict", verdict);
    columns.put("warnings", warnings);
    columns.put("doubts", doubts);
    columns.put("converged", converged);
    columns.put("backtestFrom", backtestFrom);
    columns.put("curve", curve);
    columns.put("draws", draws);
    columns.put("computeMillis", computeMillis);
    return columns;
  }

  private static List<Double> interval(Range95 range) {
    return List.of(range.low(), range.high());
  }

  private static Map<String, Object> asMap(Draw draw) {
    return Map.of("beta", draw.beta(), "speed", draw.speed(), "background", draw.background());
  }

  private static Map<String, Object> asMap(FittedPoint point, Timeline timeline) {
    Range95 forecast = point.forecast();
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("time", point.time());
    map.put("date", timeline.isoDate(point.time()));
    map.put("surveyed", (long) point.surveyed());
    map.put("observed", point.observed());
    map.put("low", point.fitted().low());
    map.put("median", point.fitted().median());
    map.put("high", point.fitted().high());
    map.put("forecastLow", forecast == null ? null : forecast.low());
    map.put("forecast", forecast == null ? null : forecast.median());
    map.put("forecastHigh", forecast == null ? null : forecast.high());
    map.put("withoutLinks", point.withoutLinks());
    return map;
  }
}
