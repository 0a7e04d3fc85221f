package org.fastspread.plugin.procedures.fit;

/** A fit, with the id under which it is stored. */
public final class FitWriteRow extends FitRow {
  public final String fitId;
  public final String studyId;

  FitWriteRow(FitResult result, String id) {
    super(result);
    fitId = id;
    studyId = id;
  }
}
