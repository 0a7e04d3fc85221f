package org.fastspread.plugin.procedures.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.jobs.RunResults;
import org.fastspread.plugin.store.jobs.StudyRow;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * A kind of study in its three modes: streamed, written and queued.
 *
 * @param read as in {@link StudyKind}
 */
record Study<R extends StudyResult>(
    String name, List<String> keys, BiFunction<Call, OpenNetwork, Supplier<List<R>>> read) {

  /** The ids under which a row was stored. */
  record Ids(String runId, String studyId) {}

  Stream<R> stream(Call call, String network) {
    return read.apply(call, call.open(network)).get().stream();
  }

  <W> Stream<W> write(Call call, String network, BiFunction<R, Ids, W> row) {
    OpenNetwork open = call.open(network);
    List<R> results = read.apply(call, open).get();
    Job study = call.jobs().create(new JobStore.JobDraft(open, name, call.config().echo()));
    List<Job> runs =
        RunResults.completeStudy(
            study, open, call.config().echo(), results.stream().map(StudyResult::stored).toList());
    return IntStream.range(0, runs.size())
        .mapToObj(k -> row.apply(results.get(k), new Ids(runs.get(k).id(), study.id())))
        .toList()
        .stream();
  }

  StudyKind queued() {
    return new StudyKind(
        keys,
        (call, open) -> {
          Supplier<List<R>> work = read.apply(call, open);
          return () -> {
            List<StudyRow> rows = work.get().stream().map(StudyResult::stored).toList();
            return (study, current, configuration) ->
                RunResults.completeStudy(study, current, configuration, rows);
          };
        });
  }
}
