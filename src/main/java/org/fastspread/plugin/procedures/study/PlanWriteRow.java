package org.fastspread.plugin.procedures.study;

/** A row of a plan, with the ids under which it is stored. */
public final class PlanWriteRow extends PlanRow {
  public final String runId;
  public final String studyId;

  PlanWriteRow(PlanResult result, Study.Ids ids) {
    super(result);
    runId = ids.runId();
    studyId = ids.studyId();
  }
}
