package org.fastspread.plugin.procedures.study;

import java.util.Map;

/** The policy at one value of the parameter. */
public class SweepRow extends PolicyColumns {
  public final Number value;
  public final boolean best;

  SweepRow(SweepResult result) {
    super(result.outcome());
    value = result.value();
    best = result.outcome().standing().best();
  }

  @Override
  final void addOwn(Map<String, Object> columns) {
    columns.put("value", value);
    columns.put("best", best);
  }
}
