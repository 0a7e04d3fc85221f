package org.fastspread.plugin.procedures.job;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.job.JobRows.CountRow;
import org.fastspread.plugin.procedures.job.JobRows.RunRow;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ArrivalRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.CurveRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ReplicateRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.TraceRow;
import org.fastspread.plugin.procedures.simulation.StoredRun;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.run.*}: stored runs. */
public final class RunProcedures extends Procedures {
  @Procedure(name = "spread.run.submit", mode = WRITE)
  @Description("Checks a run and stores it as queued, for the HTTP service to execute.")
  public Stream<RunRow> submit(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration,
      @Name(value = "options", defaultValue = "{}") Map<String, Object> options) {
    return row(
        configuration,
        RunRequest.KEYS,
        call ->
            RunRow.of(
                call,
                runs(call)
                    .submit(
                        Arrays.asList(network),
                        configuration,
                        options,
                        () -> draft(call, network))));
  }

  private static JobStore.JobDraft draft(Call call, String network) {
    RunRequest request = RunRequest.read(call, network, Keeping.EVERYTHING);
    request.simulator(Keeping.EVERYTHING);
    return new JobStore.JobDraft(request.open(), null, call.config().echo());
  }

  @Procedure(name = "spread.run.get", mode = READ)
  @Description("A stored run: its status, progress and statistics.")
  public Stream<RunRow> get(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> runs(call).get(id, run -> RunRow.of(call, run)));
  }

  @Procedure(name = "spread.run.list", mode = READ)
  @Description("Stored runs, newest first.")
  public Stream<RunRow> list(
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration, StoredJobs.LIST_KEYS, call -> runs(call).list(run -> RunRow.of(call, run)));
  }

  @Procedure(name = "spread.run.count", mode = READ)
  @Description("The number of stored runs.")
  public Stream<CountRow> count(
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration, StoredJobs.FILTER_KEYS, call -> new CountRow(runs(call).filtered().size()));
  }

  @Procedure(name = "spread.run.cancel", mode = WRITE)
  @Description("Cancels a run that is queued or running.")
  public Stream<RunRow> cancel(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> RunRow.of(call, runs(call).cancel(id)));
  }

  @Procedure(name = "spread.run.drop", mode = WRITE)
  @Description("Deletes a run.")
  public Stream<RunRow> drop(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> runs(call).drop(id, run -> RunRow.of(call, run)));
  }

  @Procedure(name = "spread.run.replicates", mode = READ)
  @Description("The replicates of a stored run.")
  public Stream<ReplicateRow> replicates(@Name("id") String id) {
    return StoredRun.replicates(done(id));
  }

  @Procedure(name = "spread.run.curve", mode = READ)
  @Description("The adoption curve of a stored run, with quantile bands.")
  public Stream<CurveRow> curve(@Name("id") String id) {
    return StoredRun.curve(done(id));
  }

  @Procedure(name = "spread.run.nodes", mode = READ)
  @Description("Arrival time and introductions at each node, for a stored run.")
  public Stream<ArrivalRow> nodes(@Name("id") String id) {
    return StoredRun.arrivals(this, done(id)).stream();
  }

  @Procedure(name = "spread.run.trace", mode = READ)
  @Description("Every flip of one replicate of a stored run.")
  public Stream<TraceRow> trace(
      @Name("id") String id,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    Config config = Config.of(configuration);
    config.allowOnly(List.of("replicate"));
    Job run = done(id);
    return rows(
        StoredRun.keys(run),
        RunRequest.KEYS,
        call -> {
          RunRequest request = StoredRun.replay(call, run);
          long first = request.sampling().firstReplicate();
          long last = first + request.sampling().replicates() - 1;
          return request.trace(config.integer("replicate", first, last, first));
        });
  }

  private Job done(String id) {
    try (Call call = begin(Map.of(), List.of())) {
      return StoredRun.done(call, id);
    }
  }

  private static StoredJobs runs(Call call) {
    return new StoredJobs(call, JobType.RUN);
  }
}
