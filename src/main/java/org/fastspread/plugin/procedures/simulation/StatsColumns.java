package org.fastspread.plugin.procedures.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.TimeKeys;
import org.jspecify.annotations.Nullable;

/** The columns that sum up a run. Rows that have more extend this. */
public class StatsColumns {
  public final @Nullable Long replicates;
  public final @Nullable Double fixationRate;
  public final @Nullable Double meanTime;
  public final @Nullable Double timeError;
  public final @Nullable List<Double> timeInterval;
  public final @Nullable Map<String, Object> timeQuantiles;
  public final @Nullable Double meanCost;
  public final @Nullable Double costError;
  public final @Nullable List<Double> costInterval;
  public final @Nullable Long flips;
  public final @Nullable Long computeMillis;
  public final Map<String, Object> configuration;
  public final @Nullable Double failureChance;
  public final @Nullable Double extinctionRate;
  public final @Nullable Double medianTime;
  public final @Nullable Double p90Time;
  public final @Nullable String medianDate;
  public final @Nullable String p90Date;
  public final List<String> warnings;

  /** Without a summary, as for a run that is not done, only the configuration is there. */
  public StatsColumns(
      @Nullable Summary summary,
      long computeMillis,
      List<String> warnings,
      Map<String, Object> configuration) {
    Summary.Estimate time = summary == null ? null : summary.time();
    Summary.Estimate cost = summary == null ? null : summary.cost();
    this.replicates = summary == null ? null : (long) summary.replicates();
    this.fixationRate = summary == null ? null : summary.fixationRate();
    this.meanTime = time == null ? null : time.mean();
    this.timeError = time == null ? null : orNull(time.error());
    this.timeInterval = interval(time);
    this.timeQuantiles = summary == null ? null : quantiles(summary.timeQuantiles());
    Summary.Outlook outlook = summary == null ? null : summary.outlook();
    Timeline timeline = TimeKeys.timeline(configuration);
    this.failureChance = summary == null ? null : summary.failureChance();
    this.extinctionRate = outlook == null ? null : orNull(outlook.extinctionRate());
    this.medianTime = outlook == null ? null : ifFinite(outlook.p50());
    this.p90Time = outlook == null ? null : ifFinite(outlook.p90());
    this.medianDate = timeline.isoDate(medianTime);
    this.p90Date = timeline.isoDate(p90Time);
    this.meanCost = cost == null ? null : cost.mean();
    this.costError = cost == null ? null : orNull(cost.error());
    this.costInterval = interval(cost);
    this.flips = summary == null ? null : summary.flips();
    this.computeMillis = summary == null ? null : computeMillis;
    this.warnings = warnings;
    this.configuration = configuration;
  }

  /** The core's NaN is Cypher's null. */
  public static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private static @Nullable Double ifFinite(double time) {
    return Double.isFinite(time) ? time : null;
  }

  private static @Nullable List<Double> interval(Summary.@Nullable Estimate estimate) {
    return estimate == null || Double.isNaN(estimate.error())
        ? null
        : List.of(estimate.low(), estimate.high());
  }

  private static @Nullable Map<String, Object> quantiles(Summary.@Nullable Quantiles q) {
    return q == null
        ? null
        : Map.of("p05", q.p05(), "p25", q.p25(), "p50", q.p50(), "p75", q.p75(), "p95", q.p95());
  }

  public final Map<String, Object> statsAsMap() {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("replicates", replicates);
    columns.put("fixationRate", fixationRate);
    columns.put("meanTime", meanTime);
    columns.put("timeError", timeError);
    columns.put("timeInterval", timeInterval);
    columns.put("timeQuantiles", timeQuantiles);
    columns.put("failureChance", failureChance);
    columns.put("extinctionRate", extinctionRate);
    columns.put("medianTime", medianTime);
    columns.put("p90Time", p90Time);
    columns.put("medianDate", medianDate);
    columns.put("p90Date", p90Date);
    columns.put("meanCost", meanCost);
    columns.put("costError", costError);
    columns.put("costInterval", costInterval);
    columns.put("flips", flips);
    columns.put("computeMillis", computeMillis);
    columns.put("warnings", warnings);
    columns.put("configuration", configuration);
    return columns;
  }
}
