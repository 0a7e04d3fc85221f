package org.fastspread.plugin.procedures.study;

import java.util.OptionalDouble;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;

/** What a comparison found for one of its rows. */
record CompareResult(PolicyOutcome outcome, OptionalDouble budget) implements StudyResult {
  @Override
  public CompareRow columns() {
    return new CompareRow(this);
  }
}
