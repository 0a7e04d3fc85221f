package org.fastspread.plugin.procedures.study;

/** A row of a comparison, with the ids under which it is stored. */
public final class CompareWriteRow extends CompareRow {
  public final String runId;
  public final String studyId;

  CompareWriteRow(CompareResult result, Study.Ids ids) {
    super(result);
    runId = ids.runId();
    studyId = ids.studyId();
  }
}
