package org.fastspread.plugin.procedures.job;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.job.JobRows.CountRow;
import org.fastspread.plugin.procedures.job.JobRows.StoredStudyRow;
import org.fastspread.plugin.procedures.study.StudyKind;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.study.*}: stored studies. */
public final class StudyProcedures extends Procedures {
  @Procedure(name = "spread.study.submit", mode = WRITE)
  @Description("Checks a study and stores it as queued, for the HTTP service to execute.")
  public Stream<StoredStudyRow> submit(
      @Name("network") String network,
      @Name("kind") String kind,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration,
      @Name(value = "options", defaultValue = "{}") Map<String, Object> options) {
    return row(
        configuration,
        StudyKind.named(kind).keys(),
        call ->
            whole(call)
                .apply(
                    studies(call)
                        .submit(
                            Arrays.asList(network, kind),
                            configuration,
                            options,
                            () -> draft(call, network, kind))));
  }

  private static JobStore.JobDraft draft(Call call, String network, String kind) {
    OpenNetwork open = call.open(network);
    var unused = StudyKind.named(kind).read().apply(call, open);
    return new JobStore.JobDraft(open, kind, call.config().echo());
  }

  @Procedure(name = "spread.study.get", mode = READ)
  @Description("A stored study: its status, progress and rows.")
  public Stream<StoredStudyRow> get(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> studies(call).get(id, whole(call)));
  }

  @Procedure(name = "spread.study.list", mode = READ)
  @Description("Stored studies, newest first, without their rows.")
  public Stream<StoredStudyRow> list(
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        StoredJobs.LIST_KEYS,
        call -> studies(call).list(study -> StoredStudyRow.of(call, study, false)));
  }

  @Procedure(name = "spread.study.count", mode = READ)
  @Description("The number of stored studies.")
  public Stream<CountRow> count(
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        StoredJobs.FILTER_KEYS,
        call -> new CountRow(studies(call).filtered().size()));
  }

  @Procedure(name = "spread.study.cancel", mode = WRITE)
  @Description("Cancels a study that is queued or running.")
  public Stream<StoredStudyRow> cancel(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> whole(call).apply(studies(call).cancel(id)));
  }

  @Procedure(name = "spread.study.drop", mode = WRITE)
  @Description("Deletes a study and its runs.")
  public Stream<StoredStudyRow> drop(@Name("id") String id) {
    return row(Map.of(), List.of(), call -> studies(call).drop(id, whole(call)));
  }

  private static Function<Job, StoredStudyRow> whole(Call call) {
    return study -> StoredStudyRow.of(call, study, true);
  }

  private static StoredJobs studies(Call call) {
    return new StoredJobs(call, JobType.STUDY);
  }
}
