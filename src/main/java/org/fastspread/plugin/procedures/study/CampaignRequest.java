package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fastspread.core.campaign.CampaignChecks;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NodeKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * A plan with {@code rounds} whose keys have all been read.
 *
 * @param otherReplicates of each row but the recommended
 */
record CampaignRequest(
    StudyRequest study, CampaignProblem problem, double effort, int otherReplicates) {
  /** Those that a continuous plan does not have. */
  static final List<String> OWN_KEYS =
      List.of("rounds", "confidence", "success", "surveyDelay", "surveyed", "maxSites");

  private static final Range CONFIDENCE =
      new Range(x -> x > 0 && x <= 0.999, "a number in (0, 0.999]");
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_ROWS = 8;

  /** A takeover varies most on a small network, where replicates are cheap. */
  private static final int NODES_FOR_A_HUNDRED_REPLICATES = 15_000;

  /** A plan without {@code rounds} must not ignore the keys that go with it. */
  static void refuseOwnKeys(Config config) {
    for (String key : OWN_KEYS) {
      if (config.has(key)) {
        throw config.error(
            key, "needs `rounds`. Give `rounds` to plan a campaign, or leave it out.");
      }
    }
  }

  static CampaignRequest read(Call call, OpenNetwork open) {
    Config config = call.config();
    PlanRequest.refuseMaxTime(config);
    if (config.has("maxRate")) {
      throw config.error("maxRate", "does not go with `rounds`. Use `maxSites` to limit a round.");
    }
    if (config.has("confidence") && !config.has("deadline")) {
      throw config.error(
          "confidence", "needs a `deadline`: it is the chance of being done by then.");
    }
    boolean replicatesGiven = config.has("replicates");
    config.assume("randomSeed", 0L);
    int hundreds = NODES_FOR_A_HUNDRED_REPLICATES / Math.max(1, open.network().nodeCount());
    config.assume("replicates", 100L * Math.max(1, Math.min(10, hundreds)));
    StudyRequest study = StudyRequest.read(call, open);
    Scenario scenario = study.setting().uncontrolled();
    Timeline timeline = scenario.world().timeline();
    List<Double> times =
        config.raw("rounds") instanceof List<?> ? times(config, timeline) : List.of();
    int roundCount =
        times.isEmpty() ? (int) config.integer("rounds", 1, MOST_ROUNDS) : times.size();
    boolean picksSurveys = config.raw("surveyed") instanceof Number;
    int surveyCount =
        picksSurveys ? (int) config.integer("surveyed", 0, open.network().nodeCount()) : 0;
    Rounds terms = terms(config, open, picksSurveys, surveyCount);
    List.of("deadline", "confidence").forEach(key -> config.setEcho(key, null));
    boolean due = config.has("deadline");
    CampaignProblem problem =
        new CampaignProblem(
            scenario,
            terms,
            roundCount,
            times,
            surveyCount,
            config.optionalNumber("budget", PlanRequest.LIMIT),
            due
                ? OptionalDouble.of(TimeKeys.time(config, "deadline", PlanRequest.LIMIT, timeline))
                : OptionalDouble.empty(),
            due ? config.number("confidence", CONFIDENCE, 0.9) : 0);
    double effort = config.number("effort", PlanRequest.EFFORT, 1);
    if (problem.isAdaptive() && times.size() > 1 && terms.surveyDelay() > times.get(1)) {
      throw config.error(
          "surveyDelay",
          "is %s, so the survey for `rounds[1]`, at time %s, would be taken before time 0. Shorten the delay, or hold that round later."
              .formatted(Digits.text(terms.surveyDelay(), 10), Digits.text(times.get(1), 10)));
    }
    CampaignChecks.require(problem);
    study.requireMemory(MOST_ROWS, true);
    int replicates = study.sampling().replicates();
    int usual = replicatesGiven ? replicates : replicates * 2 / 5;
    return new CampaignRequest(
        study, problem, effort, (int) config.integer("otherReplicates", 1, replicates, usual));
  }

  private static List<Double> times(Config config, Timeline timeline) {
    List<Double> times = new ArrayList<>();
    for (Object given : config.raw("rounds") instanceof List<?> list ? list : List.of()) {
      String key = "rounds[" + times.size() + "]";
      double time = TimeKeys.time(Config.argument(key, given), key, Range.NON_NEGATIVE, timeline);
      if (!times.isEmpty() && time <= times.get(times.size() - 1)) {
        throw config.error(
            key,
            "is %s, but must be later than the round before. List the rounds in order."
                .formatted(given));
      }
      times.add(time);
    }
    if (times.isEmpty() || times.size() > MOST_ROUNDS) {
      throw config.error(
          "rounds",
          "holds %d rounds, but must hold from 1 to %d.".formatted(times.size(), MOST_ROUNDS));
    }
    config.setEcho("rounds", times);
    return times;
  }

  private static Rounds terms(
      Config config, OpenNetwork open, boolean picksSurveys, int surveyCount) {
    List.of("nodes", "maxSites").forEach(key -> config.setEcho(key, null));
    int[] surveyed = picksSurveys && surveyCount == 0 ? new int[0] : null;
    if (!picksSurveys) {
      config.setEcho("surveyed", null);
      surveyed = config.has("surveyed") ? NodeKeys.set(config, "surveyed", open) : null;
    }
    return new Rounds(
        List.of(),
        config.number("success", Range.SHARE, 1),
        config.number("surveyDelay", Range.NON_NEGATIVE, 0),
        surveyed,
        config.has("nodes") ? NodeKeys.nonEmptySet(config, "nodes", open) : null,
        config.has("maxSites")
            ? (int) config.integer("maxSites", 1, Integer.MAX_VALUE)
            : Rounds.NO_LIMIT,
        ForecastRule.USUAL);
  }
}
