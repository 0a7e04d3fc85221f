package org.fastspread.plugin.procedures.study;

/** A row of a sweep, with the ids under which it is stored. */
public final class SweepWriteRow extends SweepRow {
  public final String runId;
  public final String studyId;

  SweepWriteRow(SweepResult result, Study.Ids ids) {
    super(result);
    runId = ids.runId();
    studyId = ids.studyId();
  }
}
