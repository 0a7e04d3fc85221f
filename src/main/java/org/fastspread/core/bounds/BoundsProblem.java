package org.fastspread.core.bounds;

import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.dynamics.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What every method of bounding is given: a process that starts all original, has β above one half
 * and surely reaches its goal.
 *
 * @param claimed the user's f for Theorem 1, by the number of novel nodes
 */
record BoundsProblem(
    Scenario scenario,
    ControlLimits limits,
    Profile profile,
    double @Nullable [] claimed,
    WorkAllowance budget) {

  Graph graph() {
    return profile.survey.graph();
  }

  double beta() {
    return scenario.beta();
  }

  /** The d of the formulas: how much more often the novel state wins than it loses. */
  double bias() {
    return 2 * beta() - 1;
  }

  int goal() {
    return scenario.goal();
  }

  /** How many nodes may still be original at the goal. */
  int spare() {
    return graph().size - goal();
  }

  boolean isConstant() {
    return scenario.control().constantRates().isPresent();
  }

  double floor(int novel) {
    return profile.floor.at(novel);
  }

  double ceiling(int novel) {
    return profile.ceiling.at(novel);
  }
}
