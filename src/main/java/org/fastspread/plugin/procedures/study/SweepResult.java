package org.fastspread.plugin.procedures.study;

import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;

/** What a sweep found for one of its rows. */
record SweepResult(PolicyOutcome outcome, Number value) implements StudyResult {
  @Override
  public SweepRow columns() {
    return new SweepRow(this);
  }
}
