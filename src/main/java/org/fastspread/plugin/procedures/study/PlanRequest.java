package org.fastspread.plugin.procedures.study;

import java.util.List;
import java.util.OptionalDouble;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.Goal;
import org.fastspread.core.planning.Planner;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NodeKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;

/**
 * A plan whose keys have all been read.
 *
 * @param allowed the nodes that a policy may use, or null for all
 * @param otherReplicates of each row but the recommended
 */
record PlanRequest(
    StudyRequest study,
    Goal goal,
    int @Nullable [] allowed,
    double maxRate,
    double effort,
    int otherReplicates) {
  static final List<String> KEYS =
      Config.names(
          List.of("budget", "deadline", "nodes", "maxRate", "effort", "otherReplicates"),
          CampaignRequest.OWN_KEYS,
          StudyRequest.KEYS);

  static final Range EFFORT = new Range(x -> x > 0 && x <= 1000, "a number in (0, 1000]");
  static final Range LIMIT = new Range(x -> x >= 1e-50 && x <= 1e50, "a number from 1e-50 to 1e50");

  private static final int MOST_ROWS = 9;

  static PlanRequest read(Call call, OpenNetwork open) {
    Config config = call.config();
    refuseMaxTime(config);
    CampaignRequest.refuseOwnKeys(config);
    StudyRequest study = StudyRequest.read(call, open).atEstimate();
    Scenario scenario =
        ScenarioKeys.forContinuousSearch(
            config,
            study.setting().uncontrolled(),
            "a continuous plan. Give `rounds` to plan a campaign, or leave it out.");
    Goal goal = goal(config, scenario.world().timeline());
    config.setEcho("nodes", null);
    int[] allowed = config.has("nodes") ? NodeKeys.nonEmptySet(config, "nodes", open) : null;
    double maxRate = config.optionalNumber("maxRate", LIMIT).orElse(Double.POSITIVE_INFINITY);
    double effort = config.number("effort", EFFORT, 1);
    Planner.check(scenario, allowed, goal);
    study.requireMemory(MOST_ROWS, true);
    int replicates = study.sampling().replicates();
    int usual = config.has("replicates") ? replicates : Effort.otherRows(scenario, replicates);
    int others = (int) config.integer("otherReplicates", 1, replicates, usual);
    return new PlanRequest(study, goal, allowed, maxRate, effort, others);
  }

  static void refuseMaxTime(Config config) {
    if (config.has("maxTime")) {
      throw config.error(
          "maxTime", "does not go with a plan, which runs to the end. Use `deadline`.");
    }
  }

  private static Goal goal(Config config, Timeline timeline) {
    OptionalDouble budget = config.optionalNumber("budget", LIMIT);
    config.setEcho("deadline", null);
    OptionalDouble deadline =
        config.has("deadline")
            ? OptionalDouble.of(TimeKeys.time(config, "deadline", LIMIT, timeline))
            : OptionalDouble.empty();
    if (budget.isPresent() && deadline.isPresent()) {
      throw config.error("deadline", "does not go with `budget`. Give one or the other.");
    }
    if (deadline.isPresent()) {
      return new Goal.Deadline(deadline.getAsDouble());
    }
    return budget.isPresent() ? new Goal.Budget(budget.getAsDouble()) : new Goal.Open();
  }
}
