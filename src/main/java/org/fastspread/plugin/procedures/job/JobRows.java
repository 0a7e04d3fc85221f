package org.fastspread.plugin.procedures.job;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fastspread.plugin.procedures.simulation.StatsColumns;
import org.fastspread.plugin.runtime.Activity;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.RunResults;
import org.fastspread.plugin.store.jobs.Status;
import org.fastspread.plugin.store.jobs.StoredFit;
import org.jspecify.annotations.Nullable;

/** The rows that describe stored runs and studies. */
public final class JobRows {
  private JobRows() {}

  public record CountRow(long count) {}

  /** Read once, so that one row never mixes a job before its end with the same job after. */
  private record State(
      Status status,
      double progress,
      @Nullable Double secondsLeft,
      @Nullable String phase,
      @Nullable String error,
      @Nullable String finishedAt,
      @Nullable Boolean networkChanged) {

    static State of(Call call, Job job) {
      Optional<Activity> activity = call.activities().find(job.id());
      Status status = job.status();
      if (status == Status.DONE) {
        // Reads take no locks, so the commit that says so may still be writing the results.
        status = job.settledStatus();
      } else if (!status.hasEnded()) {
        return new State(
            status,
            activity.map(Activity::progress).orElse(0.0),
            activity.map(Activity::secondsLeft).orElse(null),
            activity.map(Activity::phase).orElse(null),
            null,
            null,
            null);
      }
      boolean done = status == Status.DONE;
      return new State(
          status,
          done ? 1 : 0,
          null,
          null,
          job.error(),
          job.finishedAt().map(JobRows::iso).orElse(null),
          done ? call.networks().hasChanged(job.network(), job.fingerprint()) : null);
    }
  }

  /** A run, with its statistics once it is done. */
  public static final class RunRow extends StatsColumns {
    public final String id;
    public final String network;
    public final @Nullable String label;
    public final String status;
    public final double progress;
    public final @Nullable Double secondsLeft;
    public final @Nullable String phase;
    public final @Nullable String error;
    public final String createdAt;
    public final @Nullable String finishedAt;
    public final @Nullable Boolean networkChanged;
    public final String fingerprint;
    public final @Nullable String studyId;

    private RunRow(Job run, State state) {
      super(
          state.status() == Status.DONE ? RunResults.summary(run) : null,
          RunResults.computeMillis(run),
          RunResults.warnings(run),
          run.configuration());
      this.id = run.id();
      this.network = run.network();
      this.label = run.label();
      this.status = state.status().word();
      this.progress = state.progress();
      this.secondsLeft = state.secondsLeft();
      this.phase = state.phase();
      this.error = state.error();
      this.createdAt = iso(run.createdAt());
      this.finishedAt = state.finishedAt();
      this.networkChanged = state.networkChanged();
      this.fingerprint = run.fingerprint();
      this.studyId = run.studyId();
    }

    static RunRow of(Call call, Job run) {
      return new RunRow(run, State.of(call, run));
    }
  }

  /** A study, with its rows once it is done. */
  public record StoredStudyRow(
      String id,
      String network,
      String kind,
      String status,
      double progress,
      @Nullable Double secondsLeft,
      @Nullable String phase,
      @Nullable String error,
      String createdAt,
      @Nullable String finishedAt,
      @Nullable Boolean networkChanged,
      Map<String, Object> configuration,
      List<Map<String, Object>> rows) {

    static StoredStudyRow of(Call call, Job study, boolean withRows) {
      State state = State.of(call, study);
      return new StoredStudyRow(
          study.id(),
          study.network(),
          study.kind(),
          state.status().word(),
          state.progress(),
          state.secondsLeft(),
          state.phase(),
          state.error(),
          iso(study.createdAt()),
          state.finishedAt(),
          state.networkChanged(),
          study.configuration(),
          withRows && state.status() == Status.DONE ? rows(study) : List.of());
    }

    private static List<Map<String, Object>> rows(Job study) {
      return study.kind().equals(StoredFit.KIND)
          ? List.of(StoredFit.row(study))
          : study.runs().stream().map(StoredStudyRow::row).toList();
    }

    private static Map<String, Object> row(Job run) {
      Map<String, Object> configuration = run.configuration();
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("label", run.label());
      row.put("control", configuration.get("control"));
      row.putAll(
          new StatsColumns(
                  RunResults.summary(run),
                  RunResults.computeMillis(run),
                  RunResults.warnings(run),
                  configuration)
              .statsAsMap());
      row.putAll(RunResults.studyColumns(run));
      row.put("runId", run.id());
      row.put("studyId", run.studyId());
      return row;
    }
  }

  private static String iso(ZonedDateTime time) {
    return DateTimeFormatter.ISO_INSTANT.format(time);
  }
}
