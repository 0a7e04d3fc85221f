package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.SimulationMemory;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.Policy;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlContext;
import org.fastspread.plugin.config.ControlMaps;
import org.fastspread.plugin.config.FitKey;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.SamplingKeys;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** What every kind of study reads, and how it simulates its rows. */
record StudyRequest(Call call, ControlContext setting, Sampling sampling) {
  static final List<String> KEYS =
      Config.names(NetworkKeys.NAMES, ScenarioKeys.NAMES, SamplingKeys.NAMES);

  /** The most policies or values in a study. */
  static final int MOST_ROWS = 200;

  /** A row to be simulated: its scenario, and the control map that gives that scenario. */
  record StudyEntry(String label, Scenario scenario, Map<String, Object> control) {}

  static StudyRequest read(Call call, OpenNetwork open) {
    ControlContext setting = call.setting(open);
    return new StudyRequest(
        call,
        setting,
        SamplingKeys.read(call.config(), setting, SamplingKeys.MAX_STORED_REPLICATES));
  }

  /** The same with a fit's estimate in place of its draws. */
  StudyRequest atEstimate() {
    ControlContext estimated =
        new ControlContext(
            setting.database(),
            setting.open(),
            FitKey.atEstimate(setting.uncontrolled()),
            setting.seed(),
            setting.concurrency(),
            setting.monitor(),
            setting.checkOnly());
    return new StudyRequest(call, estimated, sampling);
  }

  Network network() {
    return setting.open().network();
  }

  Monitor monitor() {
    return call.monitor();
  }

  /** Checks a control map without any slow ranking, and gives it complete with defaults. */
  Map<String, Object> checked(Config control, Scenario uncontrolled) {
    Scenario scenario = quietly(uncontrolled, true).under(control);
    if (!control.has("strategy")) {
      Simulator.of(scenario);
    }
    return control.echo();
  }

  StudyEntry entry(String label, Map<String, Object> control) {
    return entry(label, control, setting.uncontrolled());
  }

  StudyEntry entry(String label, Map<String, Object> control, Scenario uncontrolled) {
    Config config = Config.argument("control", control).section("control");
    return new StudyEntry(label, quietly(uncontrolled, false).under(config), config.echo());
  }

  /** Goes by way of the control map, so that what is reported is what the map gives. */
  StudyEntry entry(Policy policy) {
    return entry(policy.label(), ControlMaps.of(policy, network()));
  }

  /** A ranking's progress is not the study's. */
  private ControlContext quietly(Scenario uncontrolled, boolean checkOnly) {
    return new ControlContext(
        setting.database(),
        setting.open(),
        uncontrolled,
        setting.seed(),
        setting.concurrency(),
        monitor().silent(),
        checkOnly);
  }

  void requireMemory(int rows, boolean perNode) {
    long each =
        SimulationMemory.bytes(
            network().nodeCount(), network().linkCount(), sampling.concurrency(), 0, perNode);
    long kept =
        SimulationMemory.bytes(0, 0, 1, sampling.replicates(), false)
            - SimulationMemory.bytes(0, 0, 1, 0, false);
    call.requireMemory(
        setting.open().bytes() + each + rows * kept, "Lower `concurrency` or `replicates`");
  }

  /** Simulates the rows on the same replicates, as the part of the work from a share on. */
  List<FinishedRun> run(List<StudyEntry> entries, IntPredicate perNode, double from) {
    List<Simulator> simulators = entries.stream().map(e -> Simulator.of(e.scenario)).toList();
    double[] work = entries.stream().mapToDouble(entry -> Effort.work(entry.scenario)).toArray();
    double total = Arrays.stream(work).sum();
    Monitor rest = monitor().slice(from, 1);
    List<FinishedRun> runs = new ArrayList<>();
    double done = 0;
    for (int k = 0; k < entries.size(); k++) {
      rest.phase("Simulating policy " + (k + 1) + " of " + entries.size());
      Monitor slice = rest.slice(done / total, (done + work[k]) / total);
      done += work[k];
      long start = System.nanoTime();
      RunResult result = simulators.get(k).run(sampling, perNode.test(k), slice);
      runs.add(finished(entries.get(k), result, RunRequest.millisSince(start)));
    }
    return runs;
  }

  /** A row's result, with the keys that repeat it. */
  FinishedRun finished(StudyEntry entry, RunResult result, long computeMillis) {
    Map<String, Object> configuration = new LinkedHashMap<>(call.config().echo());
    configuration.keySet().retainAll(KEYS);
    configuration.put("beta", entry.scenario.beta());
    if (Double.isFinite(entry.scenario.maxTime())) {
      configuration.put("maxTime", entry.scenario.maxTime());
    }
    if (entry.scenario.world().draws().isEmpty()) {
      configuration.put("fitId", null);
    }
    configuration.put("replicates", (long) result.summary().replicates());
    configuration.put("perNode", result.perNode() != null);
    configuration.put("control", entry.control);
    return new FinishedRun(entry.scenario, configuration, result, computeMillis);
  }

  /** Against the fastest of the runs. */
  static List<Standing> standings(List<FinishedRun> runs, OptionalDouble budget) {
    List<RunResult> results = runs.stream().map(FinishedRun::result).toList();
    List<Standing> standings = Standing.of(results, Standing.fastest(results, budget), budget);
    return IntStream.range(0, runs.size())
        .mapToObj(
            k -> {
              boolean campaign = runs.get(k).scenario().control().inRounds().isPresent();
              return warned(campaign ? standings.get(k).asGiven() : standings.get(k), runs.get(k));
            })
        .toList();
  }

  /** The warnings of this row alone go into its note too, which every table of a study shows. */
  static Standing warned(Standing standing, FinishedRun run) {
    List<String> own = new ArrayList<>(run.warnings());
    own.removeAll(run.scenario().world().cautions());
    return own.isEmpty() ? standing : standing.withNote(String.join(" ", own));
  }
}
