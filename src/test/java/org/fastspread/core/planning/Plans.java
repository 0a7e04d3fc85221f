package org.fastspread.core.planning;

import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.support.Monitor;

/** Plans without a database. */
public final class Plans {
  private Plans() {}

  public static Plan of(
      PlanningProblem problem, Goal goal, double effort, Sampling sampling, Monitor monitor) {
    Reporting reporting =
        new Reporting(
            sampling,
            Effort.otherRows(problem.scenario(), sampling.replicates()),
            (policy, rows, perNode, slice) ->
                Simulator.of(problem.scenario().withControl(policy.control()))
                    .run(rows, perNode, slice));
    return Planner.plan(problem, goal, effort, reporting, monitor);
  }
}
