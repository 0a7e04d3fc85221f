package org.fastspread.plugin.procedures.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ArrivalRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.CurveRow;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ReplicateRow;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.RunDetails;
import org.fastspread.plugin.store.jobs.RunResults;
import org.fastspread.plugin.store.jobs.RunWorld;
import org.fastspread.plugin.store.jobs.Status;

/** Gets from a finished run what it did not store, by simulating it again from its seed. */
public final class StoredRun {
  private StoredRun() {}

  public static Job done(Call call, String id) {
    Job run = call.jobs().get(JobType.RUN, id);
    if (run.settledStatus() != Status.DONE) {
      throw new ConflictException(
          "Run %s is %s, and only a run that is done has results."
              .formatted(id, run.status().word()));
    }
    return run;
  }

  public static Stream<ReplicateRow> replicates(Job run) {
    Timeline timeline = TimeKeys.timeline(run.configuration());
    return RunDetails.replicates(run).map(one -> ReplicateRow.of(one, timeline));
  }

  public static Stream<CurveRow> curve(Job run) {
    Timeline timeline = TimeKeys.timeline(run.configuration());
    return RunDetails.curve(run).map(point -> CurveRow.of(point, timeline));
  }

  /** Its configuration without the fit, which may be gone. The estimates are among the keys. */
  public static Map<String, Object> keys(Job run) {
    Map<String, Object> keys = new HashMap<>(run.configuration());
    keys.remove("fitId");
    return keys;
  }

  public static List<ArrivalRow> arrivals(Procedures procedures, Job run) {
    Timeline timeline = TimeKeys.timeline(run.configuration());
    return RunResults.nodes(run)
        .map(nodes -> nodes.stream().map(at -> ArrivalRow.of(at, timeline)).toList())
        .orElseGet(
            () -> {
              try (Call call = procedures.begin(keys(run), RunRequest.KEYS)) {
                return replay(call, run).arrivals();
              }
            });
  }

  /**
   * The run's request, once its first replicate has been seen to come out as it did.
   *
   * @param call begun with the run's {@link #keys}
   */
  public static RunRequest replay(Call call, Job run) {
    if (call.networks().hasChanged(run.network(), run.fingerprint())) {
      throw cannotReplay(run, "network '" + run.network() + "' has changed since");
    }
    RunRequest request = request(call, run);
    Sampling first =
        new Sampling(request.sampling().seed(), request.sampling().firstReplicate(), 1, 1);
    try (Stream<Replicate> again =
        request.simulator(Keeping.NOTHING).stream(first, call.monitor())) {
      if (!isSame(
          again.findFirst().orElseThrow(), RunDetails.replicates(run).findFirst().orElseThrow())) {
        throw cannotReplay(run, "a property that it ranks by, or the simulator, has changed since");
      }
    }
    return request;
  }

  private static RunRequest request(Call call, Job run) {
    RunRequest read;
    try {
      read = RunRequest.read(call, run.network(), Keeping.EVERYTHING);
    } catch (InvalidInputException edited) {
      throw cannotReplay(
          run,
          "the network's properties have changed since: "
              + String.valueOf(edited.getMessage()).replaceFirst("\\.$", ""));
    }
    World world = read.scenario().world();
    String edited = RunWorld.editedKey(run, world).orElse(null);
    if (edited != null) {
      throw cannotReplay(
          run,
          "the values of '%s', its `%s`, have changed since"
              .formatted(call.config().raw(edited), edited));
    }
    Scenario scenario = read.scenario().withWorld(world.withDraws(RunWorld.draws(run)));
    return new RunRequest(call, read.open(), scenario, read.sampling(), read.perNode());
  }

  /** Processors may differ in the last bit of a logarithm. */
  private static boolean isSame(Replicate a, Replicate b) {
    return a.flips() == b.flips() && Math.abs(a.time() - b.time()) <= 1e-9 * b.time();
  }

  private static ConflictException cannotReplay(Job run, String reason) {
    return new ConflictException(
        "Run %s cannot be replayed, because %s. Start a new run from its configuration."
            .formatted(run.id(), reason));
  }
}
