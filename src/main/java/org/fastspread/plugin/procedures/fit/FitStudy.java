package org.fastspread.plugin.procedures.fit;

import java.util.List;
import java.util.function.Supplier;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.jobs.StoredFit;
import org.fastspread.plugin.store.jobs.StudyOutcome;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** A fit in its three modes: streamed, written and queued. */
public final class FitStudy {
  public static final List<String> KEYS = FitRequest.KEYS;

  private FitStudy() {}

  /** Checks every key and the history, and gives the work that is left. */
  public static Supplier<StudyOutcome> queued(Call call, OpenNetwork open) {
    FitRequest request = FitRequest.read(call, open);
    return () -> outcome(request.run());
  }

  static FitRow stream(Call call, String network) {
    return new FitRow(FitRequest.read(call, call.open(network)).run());
  }

  static FitWriteRow write(Call call, String network) {
    OpenNetwork open = call.open(network);
    FitResult result = FitRequest.read(call, open).run();
    Job study =
        call.jobs().create(new JobStore.JobDraft(open, StoredFit.KIND, result.configuration()));
    outcome(result).complete(study, open, result.configuration());
    return new FitWriteRow(result, study.id());
  }

  private static StudyOutcome outcome(FitResult result) {
    return StoredFit.outcome(new FitRow(result).asMap(), result.fit().draws());
  }
}
