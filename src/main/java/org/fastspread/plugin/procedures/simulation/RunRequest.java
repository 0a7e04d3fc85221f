package org.fastspread.plugin.procedures.simulation;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.SimulationMemory;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlContext;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.SamplingKeys;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ArrivalRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.TraceRow;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** A simulation whose keys have all been read. */
public record RunRequest(
    Call call, OpenNetwork open, Scenario scenario, Sampling sampling, boolean perNode) {

  public static final List<String> KEYS =
      Config.names(
          List.of("control", "perNode"), NetworkKeys.NAMES, ScenarioKeys.NAMES, SamplingKeys.NAMES);

  /** How much of each replicate a mode holds on to. */
  public enum Keeping {
    NOTHING(0, SamplingKeys.MAX_REPLICATES),
    TIMES(16, SamplingKeys.MAX_REPLICATES),
    EVERYTHING(0, SamplingKeys.MAX_STORED_REPLICATES);

    private final int bytesPerReplicate;
    private final int maxReplicates;

    Keeping(int bytesPerReplicate, int maxReplicates) {
      this.bytesPerReplicate = bytesPerReplicate;
      this.maxReplicates = maxReplicates;
    }
  }

  public static RunRequest read(Call call, String network, Keeping keeping) {
    Config config = call.config();
    OpenNetwork open = call.open(network);
    ControlContext setting = call.setting(open);
    Sampling sampling = SamplingKeys.read(config, setting, keeping.maxReplicates);
    boolean perNode = config.flag("perNode", false);
    return new RunRequest(call, open, setting.under(config.section("control")), sampling, perNode);
  }

  Timeline timeline() {
    return scenario.world().timeline();
  }

  /** The heap for the network's arrays and the simulation. */
  long bytes(Keeping keeping) {
    Network network = open.network();
    boolean all = keeping == Keeping.EVERYTHING;
    int held =
        all ? sampling.replicates() : Math.min(sampling.replicates(), sampling.concurrency());
    return open.bytes()
        + (long) keeping.bytesPerReplicate * sampling.replicates()
        + SimulationMemory.bytes(
            network.nodeCount(), network.linkCount(), sampling.concurrency(), held, all && perNode);
  }

  /** Refuses what cannot fit or could never finish. */
  public Simulator simulator(Keeping keeping) {
    call.requireMemory(bytes(keeping), "Lower `concurrency` or `replicates`");
    Simulator simulator = Simulator.of(scenario);
    call.monitor().phase("Simulating");
    return simulator;
  }

  public FinishedRun run() {
    long start = System.nanoTime();
    RunResult result = simulator(Keeping.EVERYTHING).run(sampling, perNode, call.monitor());
    return new FinishedRun(scenario, call.config().echo(), result, millisSince(start));
  }

  List<ArrivalRow> arrivals() {
    RunResult result = new RunRequest(call, open, scenario, sampling, true).run().result();
    return ArrivalRow.all(Objects.requireNonNull(result.perNode()), open.network(), timeline());
  }

  public Stream<TraceRow> trace(long replicate) {
    return simulator(Keeping.NOTHING)
        .trace(sampling.seed(), replicate, call.monitor())
        .map(flip -> TraceRow.of(flip, open.network(), timeline()));
  }

  public static long millisSince(long startNanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }
}
