package org.fastspread.plugin.procedures.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.plugin.procedures.simulation.StatsColumns;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.jobs.StudyRow;
import org.jspecify.annotations.Nullable;

/** The columns that a row of any study has. */
public abstract class PolicyColumns extends StatsColumns {
  public final String label;
  public final Map<String, Object> control;
  public final @Nullable Double difference;
  public final @Nullable List<Double> differenceInterval;
  public final boolean frontier;
  public final @Nullable String note;

  /** A simulated policy, and how it stands among the others. */
  record PolicyOutcome(StudyRequest.StudyEntry entry, FinishedRun run, Standing standing) {}

  PolicyColumns(PolicyOutcome outcome) {
    super(
        outcome.run.result().summary(),
        outcome.run.computeMillis(),
        outcome.run.warnings(),
        outcome.run.configuration());
    Summary.Estimate gap = outcome.standing.difference();
    label = outcome.entry.label();
    control = outcome.entry.control();
    difference = gap == null ? null : gap.mean();
    differenceInterval =
        gap == null || Double.isNaN(gap.error()) ? null : List.of(gap.low(), gap.high());
    frontier = outcome.standing.frontier();
    note = outcome.standing.note();
  }

  /** Adds the columns of this kind of study. */
  abstract void addOwn(Map<String, Object> columns);

  final StudyRow stored(PolicyOutcome outcome) {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("difference", difference);
    columns.put("differenceInterval", differenceInterval);
    columns.put("frontier", frontier);
    columns.put("note", note);
    addOwn(columns);
    return new StudyRow(label, outcome.run, columns);
  }
}
