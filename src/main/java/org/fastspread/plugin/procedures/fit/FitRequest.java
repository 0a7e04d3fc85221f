package org.fastspread.plugin.procedures.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fastspread.core.fitting.FirstAdoptions;
import org.fastspread.core.fitting.Fit;
import org.fastspread.core.fitting.FitEffort;
import org.fastspread.core.fitting.FitProblem;
import org.fastspread.core.fitting.Fitter;
import org.fastspread.core.fitting.Observations;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.NodeKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.SamplingKeys;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** A fit whose keys have all been read, and whose history has been checked. */
record FitRequest(
    Call call, OpenNetwork open, FitProblem problem, FitEffort effort, List<String> notes) {
  static final List<String> KEYS =
      Config.names(
          ObservedData.KEYS,
          List.of("beta", "speed", "background", "success", "initial", "backtestFrom"),
          TimeKeys.NAMES,
          NetworkKeys.NAMES,
          List.of("effort", "randomSeed", "concurrency"));

  private static final Range EFFORT = new Range(x -> x > 0 && x <= 1000, "a number in (0, 1000]");

  /** Four chains and a copy of each, with a few flips a node; and the findings as objects. */
  private static final long BYTES_PER_NODE = 1500;

  private static final long BYTES_PER_ENTRY = 300;

  static FitRequest read(Call call, OpenNetwork open) {
    Config config = call.config();
    if (config.has("alpha")) {
      throw config.error("alpha", "does not go with a fit, whose `speed` says how fast links act.");
    }
    Given given =
        new Given(
            config.optionalNumber("beta", Range.SHARE),
            config.optionalNumber("speed", ScenarioKeys.SPEED),
            config.optionalNumber("background", ScenarioKeys.BACKGROUND));
    double success = config.number("success", Range.SHARE, 1);
    FitEffort effort =
        new FitEffort(
            config.number("effort", EFFORT, 1),
            config.integer("randomSeed", Long.MIN_VALUE, Long.MAX_VALUE, 0),
            SamplingKeys.concurrency(config));
    config.setEcho("initial", List.of());
    int[] initial = config.has("initial") ? NodeKeys.set(config, "initial", open) : new int[0];
    ObservedData data = ObservedData.read(call, open);
    Observations seen = data.observations();
    FitProblem problem =
        new FitProblem(
            open.network(),
            seen,
            data.source(),
            data.timeline(),
            initial,
            success,
            seen instanceof FirstAdoptions ? withoutLosses(config, given) : given,
            backtestFrom(config, data));
    call.monitor().checkCancelled();
    call.requireMemory(
        open.bytes()
            + BYTES_PER_NODE * open.network().nodeCount()
            + BYTES_PER_ENTRY * seen.knownAt(seen.end()).size(),
        "Fit a part of the network or of the history");
    Fitter.check(problem, call.monitor());
    return new FitRequest(call, open, problem, effort, data.notes());
  }

  FitResult run() {
    long start = System.nanoTime();
    Fit fit = Fitter.fit(problem, effort, call.monitor());
    return new FitResult(
        problem,
        fit,
        Stream.concat(fit.warnings().stream(), notes.stream()).toList(),
        open.doubts(),
        (System.nanoTime() - start) / 1_000_000,
        call.config().echo());
  }

  private static Given withoutLosses(Config config, Given given) {
    OptionalDouble beta = given.beta();
    if (beta.isPresent() && beta.getAsDouble() < 1) {
      throw config.error(
          "beta",
          "is %s, but first adoptions show no losses, and are fitted with 1. Leave it out, or give surveys."
              .formatted(beta.getAsDouble()));
    }
    return given.withBeta(1);
  }

  private static double backtestFrom(Config config, ObservedData data) {
    double end = data.observations().end();
    if (!config.has("backtestFrom")) {
      double usual = FitProblem.usualBacktestFrom(data.observations());
      config.setEcho("backtestFrom", usual);
      return usual;
    }
    double time = TimeKeys.time(config, "backtestFrom", Range.POSITIVE, data.timeline());
    if (time >= end && end > 0) {
      throw config.error(
          "backtestFrom",
          "is %s, but must be before the last observation, at %s, to leave something to forecast."
              .formatted(Digits.text(time, 10), Digits.text(end, 10)));
    }
    return time;
  }
}
