package org.fastspread.plugin.procedures.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A policy among the others. */
public class CompareRow extends PolicyColumns {
  public final boolean best;
  public final @Nullable Double budget;
  public final @Nullable Boolean withinBudget;

  CompareRow(CompareResult result) {
    super(result.outcome());
    best = result.outcome().standing().best();
    budget = orNull(result.budget().orElse(Double.NaN));
    withinBudget = result.outcome().standing().withinBudget();
  }

  @Override
  final void addOwn(Map<String, Object> columns) {
    columns.put("best", best);
    columns.put("budget", budget);
    columns.put("withinBudget", withinBudget);
  }
}
