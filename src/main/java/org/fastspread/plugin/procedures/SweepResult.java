package org.fastspread.plugin.procedures;

import org.fastspread.plugin.procedures.PolicyColumns.Outcome;

/** What a sweep found for one of its rows. */
record SweepResult(Outcome outcome, Number value) implements StudyResult {
  @Override
  public SweepRow columns() {
    return new SweepRow(this);
  }
}
