package org.fastspread.app.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.Converters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys of {@code spread.plan}, as options. */
final class PlanOptions {
  /** In lower case, as the key takes them. */
  enum Component {
    all,
    largest
  }

  @Option(
      names = "--budget",
      paramLabel = "COST",
      converter = Converters.Positive.class,
      description =
          "Find the fastest plan for this much: a hard limit with --rounds, else a mean. Default: picked for you.")
  @Nullable Double budget;

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      converter = Converters.TimeOrDate.class,
      description = "Instead, find the cheapest plan that is done by this time or date.")
  @Nullable Object deadline;

  @Option(
      names = "--coverage",
      paramLabel = "SHARE",
      converter = Converters.Share.class,
      description = "The share of places that counts as done. Default: 1.")
  private @Nullable Double coverage;

  @Option(
      names = "--initial",
      paramLabel = "ID",
      split = ",",
      description = "Places that are converted from the start.")
  private @Nullable List<String> initial;

  @Option(
      names = "--nodes",
      paramLabel = "ID",
      split = ",",
      description = "The only places where releases are possible.")
  private @Nullable List<String> nodes;

  @Option(
      names = "--max-rate",
      paramLabel = "RATE",
      converter = Converters.Positive.class,
      description = "The most releases per unit of time, in a continuous plan.")
  private @Nullable Double maxRate;

  @Option(
      names = "--component",
      paramLabel = "PART",
      description = "all, or largest. Default: the largest, where the network is not connected.")
  private @Nullable Component component;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Simulations of each plan. Default: 200; for a campaign 100 to 1,000.")
  private @Nullable Integer replicates;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      converter = Converters.Positive.class,
      description = "Scales the work of the search. Default: 1.")
  private @Nullable Double effort;

  @Option(
      names = {"--seed", "--random-seed"},
      paramLabel = "N",
      description =
          "The same seed gives the same plan. Default: 0 with --rounds, else drawn and shown.")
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
      description = "Any key of spread.plan, with JSON or a string. May be repeated.")
  private Map<String, String> others = new LinkedHashMap<>();

  /** What {@code --set} gives wins over the keys that are there. */
  CallKeys addTo(CallKeys keys) {
    return keys.put("budget", budget)
        .put("deadline", deadline)
        .put("coverage", coverage)
        .put("initial", initial)
        .put("nodes", nodes)
        .put("maxRate", maxRate)
        .put("component", component == null ? null : component.name())
        .put("replicates", replicates)
        .put("effort", effort)
        .put("randomSeed", seed)
        .put("concurrency", concurrency)
        .putTyped(others);
  }
}
