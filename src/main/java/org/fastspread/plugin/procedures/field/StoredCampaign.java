package org.fastspread.plugin.procedures.field;

import java.util.List;
import java.util.Map;
import org.fastspread.core.support.ConflictException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.simulation.StoredRun;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.Status;

/** A row of a stored study whose control is a campaign. */
record StoredCampaign(Job study, Job run) {
  /** Reads the key {@code row}. The first row is a plan's recommendation. */
  static StoredCampaign find(Call call, String studyId) {
    Job study = call.jobs().get(JobType.STUDY, studyId);
    if (study.settledStatus() != Status.DONE) {
      throw new ConflictException(
          "Study %s is %s, and only a study that is done has sites."
              .formatted(studyId, study.status().word()));
    }
    List<Job> runs = study.runs();
    int row = (int) call.config().integer("row", 0, Math.max(0, runs.size() - 1), 0);
    if (runs.isEmpty()
        || !Config.of(runs.get(row).configuration())
            .section("control")
            .text("type")
            .equals("rounds")) {
      throw new ConflictException(
          "%s %s is not a campaign, so it has no rounds, sites or surveys. Plan one with `rounds`."
              .formatted(row == 0 ? "Study" : "Row " + row + " of study", studyId));
    }
    return new StoredCampaign(study, runs.get(row));
  }

  /** The keys of its simulation, which need no fit any more. */
  Map<String, Object> keys() {
    return StoredRun.keys(run);
  }
}
