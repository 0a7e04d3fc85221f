package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fastspread.core.planning.Tuning;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlMaps;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * A comparison whose keys have all been read.
 *
 * @param given empty if the standard policies are to be compared
 */
record CompareRequest(
    StudyRequest study, List<GivenPolicy> given, OptionalDouble budget, boolean perNode) {
  static final List<String> KEYS =
      Config.names(List.of("policies", "budget", "perNode"), StudyRequest.KEYS);

  /** A policy as the caller gave it, before any tuning. */
  record GivenPolicy(String label, Map<String, Object> control) {}

  static CompareRequest read(Call call, OpenNetwork open) {
    Config config = call.config();
    StudyRequest study = StudyRequest.read(call, open);
    OptionalDouble budget = config.optionalNumber("budget", Range.POSITIVE);
    budget.ifPresent(cost -> Tuning.requireEnough(study.setting().uncontrolled(), cost));
    if (budget.isPresent() && !config.has("policies")) {
      ScenarioKeys.forContinuousSearch(
          config,
          study.setting().uncontrolled(),
          "the standard policies at a `budget`. List the `policies` to compare, or leave it out.");
    }
    boolean perNode = config.flag("perNode", false);
    config.setEcho("policies", null);
    List<GivenPolicy> given =
        config.has("policies") ? policies(study, budget.isPresent()) : List.of();
    study.requireMemory(Math.max(given.size(), 4), perNode);
    return new CompareRequest(study, given, budget, perNode);
  }

  /** Each is a control map, or a map of {@code control} and {@code label}. */
  private static List<GivenPolicy> policies(StudyRequest study, boolean tuned) {
    Config config = study.call().config();
    List<Config> policies = config.sections("policies");
    if (policies.isEmpty() || policies.size() > StudyRequest.MOST_ROWS) {
      throw config.error(
          "policies",
          "holds %d policies, but must hold from 1 to %d."
              .formatted(policies.size(), StudyRequest.MOST_ROWS));
    }
    List<GivenPolicy> given = new ArrayList<>();
    for (Config policy : policies) {
      boolean labelled = policy.has("control") || policy.has("label");
      if (labelled) {
        policy.allowOnly(List.of("label", "control"));
      }
      Map<String, Object> control =
          study.checked(
              labelled ? policy.section("control") : policy, study.setting().uncontrolled());
      String label =
          policy.has("label") ? policy.text("label") : ControlMaps.label(control, !tuned);
      given.add(new GivenPolicy(label, control));
    }
    return given;
  }
}
