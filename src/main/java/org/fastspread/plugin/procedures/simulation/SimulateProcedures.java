package org.fastspread.plugin.procedures.simulation;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.PerNode;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.stall.Stall;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ArrivalRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.CurveRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ReplicateRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.TraceRow;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.jobs.RunResults;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.simulate.*} */
public final class SimulateProcedures extends Procedures {
  /** The statistics, and with {@code perNode} a map for each node. */
  public static final class StatsRow extends StatsColumns {
    public final @Nullable List<Map<String, Object>> nodes;

    StatsRow(Summary summary, long millis, RunRequest request, @Nullable List<ArrivalRow> nodes) {
      super(
          summary,
          millis,
          Stall.warnings(request.scenario(), summary),
          request.call().config().echo());
      this.nodes = nodes == null ? null : nodes.stream().map(ArrivalRow::asMap).toList();
    }
  }

  /** The statistics, and the id under which the run is stored. */
  public static final class SimulationWriteRow extends StatsColumns {
    public final String runId;

    SimulationWriteRow(FinishedRun run, String runId) {
      super(run.result().summary(), run.computeMillis(), run.warnings(), run.configuration());
      this.runId = runId;
    }
  }

  /** From what {@code stats} needs to what {@code write} needs. */
  public record EstimateRow(
      String requiredMemory,
      long bytesMin,
      long bytesMax,
      double heapPercentageMin,
      double heapPercentageMax,
      long nodeCount,
      long relationshipCount,
      Map<String, Object> configuration) {}

  @Procedure(name = "spread.simulate.stream", mode = READ)
  @Description("Simulates the spread, and gives a row for each replicate.")
  public Stream<ReplicateRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        RunRequest.KEYS,
        call -> {
          RunRequest request = RunRequest.read(call, network, Keeping.NOTHING);
          return request.simulator(Keeping.NOTHING).stream(request.sampling(), call.monitor())
              .map(one -> ReplicateRow.of(one, request.timeline()));
        });
  }

  @Procedure(name = "spread.simulate.stats", mode = READ)
  @Description("Simulates the spread, and sums up its time and cost.")
  public Stream<StatsRow> stats(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(configuration, RunRequest.KEYS, call -> stats(call, network));
  }

  private static StatsRow stats(Call call, String network) {
    RunRequest request = RunRequest.read(call, network, Keeping.TIMES);
    if (request.perNode()) {
      FinishedRun run = request.run();
      PerNode results = run.result().perNode();
      List<ArrivalRow> nodes =
          results == null
              ? null
              : ArrivalRow.all(results, request.open().network(), request.timeline());
      return new StatsRow(run.result().summary(), run.computeMillis(), request, nodes);
    }
    long start = System.nanoTime();
    Summary summary =
        request.simulator(Keeping.TIMES).summarize(request.sampling(), call.monitor());
    return new StatsRow(summary, RunRequest.millisSince(start), request, null);
  }

  @Procedure(name = "spread.simulate.write", mode = WRITE)
  @Description("Simulates the spread, and stores the run.")
  public Stream<SimulationWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        RunRequest.KEYS,
        call -> {
          RunRequest request = RunRequest.read(call, network, Keeping.EVERYTHING);
          FinishedRun run = request.run();
          Job job =
              call.jobs().create(new JobStore.JobDraft(request.open(), null, run.configuration()));
          RunResults.complete(job, request.open(), run);
          return new SimulationWriteRow(run, job.id());
        });
  }

  @Procedure(name = "spread.simulate.curve", mode = READ)
  @Description("The share of novel nodes over time, with quantile bands.")
  public Stream<CurveRow> curve(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        RunRequest.KEYS,
        call -> {
          RunRequest request = RunRequest.read(call, network, Keeping.EVERYTHING);
          return request.run().result().curve().stream()
              .map(point -> CurveRow.of(point, request.timeline()));
        });
  }

  @Procedure(name = "spread.simulate.trace", mode = READ)
  @Description("Every flip of one replicate: which node, when, and by whom.")
  public Stream<TraceRow> trace(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        Config.names(RunRequest.KEYS, List.of("replicate")),
        call -> {
          RunRequest request = RunRequest.read(call, network, Keeping.NOTHING);
          long first = request.sampling().firstReplicate();
          return request.trace(call.config().integer("replicate", 0, Long.MAX_VALUE, first));
        });
  }

  @Procedure(name = "spread.simulate.estimate", mode = READ)
  @Description("The memory that a simulation needs, without running it.")
  public Stream<EstimateRow> estimate(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        RunRequest.KEYS,
        call -> {
          call.checkOnly();
          RunRequest request = RunRequest.read(call, network, Keeping.TIMES);
          long least = request.bytes(request.perNode() ? Keeping.EVERYTHING : Keeping.TIMES);
          long most = request.bytes(Keeping.EVERYTHING);
          double heap = (double) Runtime.getRuntime().maxMemory();
          return new EstimateRow(
              "[" + readable(least) + " ... " + readable(most) + "]",
              least,
              most,
              100 * least / heap,
              100 * most / heap,
              request.open().network().nodeCount(),
              request.open().network().linkCount(),
              call.config().echo());
        });
  }

  private static String readable(long bytes) {
    return bytes < 10 << 20
        ? String.format(Locale.ROOT, "%d KiB", bytes >> 10)
        : String.format(Locale.ROOT, "%d MiB", bytes >> 20);
  }
}
