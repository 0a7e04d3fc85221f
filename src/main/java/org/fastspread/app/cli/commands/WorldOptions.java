package org.fastspread.app.cli.commands;

import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.Converters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys that describe how things spread, what they cost and how time is told, as options. */
final class WorldOptions {
  @Option(
      names = {"--fit", "--fit-id"},
      paramLabel = "ID",
      description = "Take advantage, speed, background and unit of time from this stored fit.")
  private @Nullable String fit;

  @Option(
      names = "--beta",
      paramLabel = "CHANCE",
      converter = Converters.Advantage.class,
      description = "The advantage: how often a converted place wins an encounter. Default: 0.8.")
  private @Nullable Double beta;

  @Option(
      names = "--speed",
      paramLabel = "RATE",
      converter = Converters.Positive.class,
      description = "Encounters per unit of time on a link of weight 1. Default: 1.")
  private @Nullable Double speed;

  @Option(
      names = "--alpha",
      paramLabel = "RATE",
      converter = Converters.Positive.class,
      description = "Instead, scale the weights so that no place's add up to more than this.")
  private @Nullable Double alpha;

  @Option(
      names = "--background",
      paramLabel = "RATE",
      converter = Converters.NonNegative.class,
      description = "The rate at which a place converts by itself. Default: 0.")
  private @Nullable Double background;

  @Option(
      names = "--cost-property",
      paramLabel = "COLUMN",
      description = "The price of a release at each place. Default: 1 everywhere.")
  private @Nullable String costProperty;

  @Option(
      names = "--size-property",
      paramLabel = "COLUMN",
      description = "The population of each place, which --coverage then counts.")
  private @Nullable String sizeProperty;

  @Option(names = "--time-unit", paramLabel = "UNIT", description = "day, week, month or year.")
  private @Nullable String timeUnit;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The date of time 0, such as 2027-03-01. Needs a unit of time.")
  private @Nullable String start;

  CallKeys addTo(CallKeys keys) {
    return keys.put("fitId", fit)
        .put("beta", beta)
        .put("speed", speed)
        .put("alpha", alpha)
        .put("background", background)
        .put("costProperty", costProperty)
        .put("sizeProperty", sizeProperty)
        .put("timeUnit", timeUnit)
        .put("start", start);
  }
}
