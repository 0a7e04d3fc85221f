package org.fastspread.plugin.procedures.job;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.fastspread.plugin.procedures.study.StudyKind;
import org.fastspread.plugin.runtime.Activity;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.DeletedNodes;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.RunResults;
import org.fastspread.plugin.store.jobs.Status;
import org.fastspread.plugin.store.jobs.StudyOutcome;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.job.*}: the steps by which a queue executes submitted runs and studies. */
public final class JobProcedures extends Procedures {
  public record ProgressRow(String phase, double progress, @Nullable Double secondsLeft) {}

  public record PendingRow(String id, String status, long attempts) {}

  public record StartedRow(boolean started) {}

  public record StatusRow(String status) {}

  @Procedure(name = "spread.job.progress", mode = READ)
  @Description("The progress of the call under way that has this jobId; no row if there is none.")
  public Stream<ProgressRow> progress(@Name("jobId") String jobId) {
    return environment.shared().activities().find(jobId).stream()
        .map(
            activity ->
                new ProgressRow(activity.phase(), activity.progress(), activity.secondsLeft()));
  }

  @Procedure(name = "spread.job.pending", mode = READ)
  @Description("The runs and studies that are queued or running, oldest first.")
  public Stream<PendingRow> pending() {
    return rows(
        Map.of(),
        List.of(),
        call ->
            DeletedNodes.map(
                call.jobs().pending().stream(),
                job -> new PendingRow(job.id(), job.status().word(), job.attempts())));
  }

  @Procedure(name = "spread.job.start", mode = WRITE)
  @Description(
      "Marks a job as running and counts the attempt, unless it has ended or is executing.")
  public Stream<StartedRow> start(@Name("id") String id) {
    return row(
        Map.of(),
        List.of(),
        call -> {
          Optional<Job> idle =
              call.jobs()
                  .find(id)
                  .filter(job -> call.activities().find(id).isEmpty())
                  .filter(job -> !job.lockedStatus().hasEnded());
          idle.ifPresent(Job::start);
          return new StartedRow(idle.isPresent());
        });
  }

  @Procedure(name = "spread.job.execute", mode = WRITE)
  @Description("Computes a submitted run or study, and stores its result in this transaction.")
  public Stream<StatusRow> execute(@Name("id") String id) {
    return row(
        Map.of(),
        List.of(),
        call ->
            new StatusRow(call.jobs().find(id).map(this::execute).orElse(Status.CANCELLED).word()));
  }

  private Status execute(Job job) {
    boolean isRun = job.type() == JobType.RUN;
    List<String> keys = isRun ? RunRequest.KEYS : StudyKind.named(job.kind()).keys();
    try (Call call = begin(job.configuration(), keys)) {
      // In this order, a cancellation either is seen here or finds the call and stops it.
      if (!call.tryPublishAs(job.id())) {
        return Status.RUNNING;
      }
      if (!job.settledStatus().hasEnded()) {
        if (isRun) {
          executeRun(call, job);
        } else {
          executeStudy(call, job);
        }
      }
      return job.status();
    } catch (Activity.StoppedException stopped) {
      return job.settledStatus();
    }
  }

  private static void executeRun(Call call, Job job) {
    RunRequest request = RunRequest.read(call, job.network(), Keeping.EVERYTHING);
    FinishedRun run = request.run();
    if (job.lockForResult(request.open())) {
      RunResults.complete(job, request.open(), run);
    }
  }

  private static void executeStudy(Call call, Job job) {
    OpenNetwork open = call.open(job.network());
    StudyOutcome outcome = StudyKind.named(job.kind()).read().apply(call, open).get();
    if (job.lockForResult(open)) {
      outcome.complete(job, open, call.config().echo());
    }
  }

  @Procedure(name = "spread.job.end", mode = WRITE)
  @Description("Stops a job that has not ended, and marks it as failed, interrupted or queued.")
  public Stream<StatusRow> end(
      @Name("id") String id,
      @Name("status") String status,
      @Name(value = "error", defaultValue = "null") String error) {
    Status asked =
        Status.of(
            Config.argument("status", status)
                .choice("status", List.of("failed", "interrupted", "queued")));
    // A server that shuts down stops its transactions, which is no fault of the job.
    Status wanted = environment.isStopping().getAsBoolean() ? Status.QUEUED : asked;
    return row(
        Map.of(),
        List.of(),
        call -> {
          Optional<Job> found = call.jobs().find(id);
          found
              .filter(job -> !job.lockedStatus().hasEnded())
              .ifPresent(
                  job -> {
                    if (wanted == Status.QUEUED) {
                      job.requeue();
                    } else {
                      job.end(wanted, error);
                    }
                    call.activities().stop(id);
                  });
          return new StatusRow(found.map(Job::status).orElse(Status.CANCELLED).word());
        });
  }
}
