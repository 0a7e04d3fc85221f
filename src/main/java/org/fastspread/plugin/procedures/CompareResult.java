package org.fastspread.plugin.procedures;

import java.util.OptionalDouble;
import org.fastspread.plugin.procedures.PolicyColumns.Outcome;

/** What a comparison found for one of its rows. */
record CompareResult(Outcome outcome, OptionalDouble budget) implements StudyResult {
  @Override
  public CompareRow columns() {
    return new CompareRow(this);
  }
}
