package org.fastspread.app.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.Converters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys of {@code spread.fit}, as options. */
final class FitOptions {
  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Releases and surveys (id, time, event), or first adoptions (id, adopted).")
  @Nullable Path history;

  @Option(
      names = "--adoption-property",
      paramLabel = "COLUMN",
      description = "Instead, the column of the places that holds their first adoptions.")
  private @Nullable String adoptionProperty;

  @Option(
      names = "--adoption-column",
      paramLabel = "COLUMN",
      description = "The history's column of first adoptions, if it is not recognised.")
  private @Nullable String adoptionColumn;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      converter = Converters.NonNegative.class,
      description =
          "The length of a period of first adoptions; 0 if exact. Default: from the times.")
  private @Nullable Double period;

  @Option(
      names = "--observed-until",
      paramLabel = "TIME",
      description = "How long those who never adopted were watched. Default: to the last adoption.")
  private @Nullable String observedUntil;

  @Option(names = "--time-unit", paramLabel = "UNIT", description = "day, week, month or year.")
  private @Nullable String timeUnit;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The date of time 0. Default: the history's earliest date.")
  private @Nullable String start;

  @Option(
      names = "--initial",
      paramLabel = "ID",
      split = ",",
      description = "Places that were converted at time 0.")
  private @Nullable List<String> initial;

  @Option(
      names = "--success",
      paramLabel = "CHANCE",
      converter = Converters.Share.class,
      description = "How often a release converted its site. Default: 1.")
  private @Nullable Double success;

  @Option(
      names = "--beta",
      paramLabel = "CHANCE",
      converter = Converters.Share.class,
      description = "The advantage, if you know it. Default: estimated.")
  private @Nullable Double beta;

  @Option(
      names = "--speed",
      paramLabel = "RATE",
      converter = Converters.Positive.class,
      description = "Encounters per unit of time on a link of weight 1. Default: estimated.")
  private @Nullable Double speed;

  @Option(
      names = "--background",
      paramLabel = "RATE",
      converter = Converters.NonNegative.class,
      description =
          "The rate at which a place converts by itself; 0 for never. Default: estimated.")
  private @Nullable Double background;

  @Option(
      names = "--backtest-from",
      paramLabel = "TIME",
      description = "Test the forecast from this time or date. Default: two thirds of the way.")
  private @Nullable String backtestFrom;

  @Option(
      names = "--component",
      paramLabel = "PART",
      description = "all, or largest. Default: all.")
  private PlanOptions.@Nullable Component component;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      converter = Converters.Positive.class,
      description = "Scales the work of the fit. Default: 1.")
  private @Nullable Double effort;

  @Option(
      names = {"--seed", "--random-seed"},
      paramLabel = "N",
      description = "The same seed gives the same fit. Default: 0.")
  private @Nullable Long seed;

  @Option(
      names = "--concurrency",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Threads. Default: the cores.")
  private @Nullable Integer concurrency;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any key of spread.fit, with JSON or a string. May be repeated.")
  private Map<String, String> others = new LinkedHashMap<>();

  CallKeys addTo(CallKeys keys) {
    return keys.put("adoptionProperty", adoptionProperty)
        .put("adoptionColumn", adoptionColumn)
        .put("period", period)
        .putTyped(observedUntil == null ? Map.of() : Map.of("observedUntil", observedUntil))
        .put("timeUnit", timeUnit)
        .put("start", start)
        .put("initial", initial)
        .put("success", success)
        .put("beta", beta)
        .put("speed", speed)
        .put("background", background)
        .putTyped(backtestFrom == null ? Map.of() : Map.of("backtestFrom", backtestFrom))
        .put("component", component == null ? null : component.name())
        .put("effort", effort)
        .put("randomSeed", seed)
        .put("concurrency", concurrency)
        .putTyped(others);
  }
}
