package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.PerNode;
import org.fastspread.core.planning.Advice;
import org.fastspread.core.planning.Plan;
import org.fastspread.core.planning.PlannedRun;
import org.fastspread.core.planning.Planner;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.planning.Reporting;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.plugin.config.Strategies;
import org.fastspread.plugin.procedures.study.PlanResult.Recommendation;
import org.fastspread.plugin.procedures.study.PlanResult.Site;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.fastspread.plugin.procedures.study.StudyRequest.StudyEntry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.fastspread.plugin.store.networks.PlaceLabels;

/** Searches for a policy, then simulates it beside its alternatives and at other budgets. */
final class PlanStudy {
  static final Study<PlanResult> STUDY = new Study<>("plan", PlanRequest.KEYS, PlanStudy::prepare);

  private static final int MOST_SITES = 25;

  private PlanStudy() {}

  private static Supplier<List<PlanResult>> prepare(Call call, OpenNetwork open) {
    if (call.config().has("rounds")) {
      return CampaignStudy.prepare(call, open);
    }
    PlanRequest request = PlanRequest.read(call, open);
    return () -> run(request);
  }

  private static List<PlanResult> run(PlanRequest request) {
    StudyRequest study = request.study();
    study.monitor().phase("Finding communities");
    PlanningProblem problem =
        new PlanningProblem(
            study.setting().uncontrolled().atUnitSpeed(),
            Strategies.communities(study.setting()),
            request.allowed(),
            request.maxRate());
    Reporting reporting =
        new Reporting(
            study.sampling(),
            request.otherReplicates(),
            (policy, sampling, perNode, monitor) ->
                Simulator.of(study.entry(policy).scenario()).run(sampling, perNode, monitor));
    Plan plan = Planner.plan(problem, request.goal(), request.effort(), reporting, study.monitor());
    return rows(study, plan, recommendation(study, problem, plan));
  }

  private static Recommendation recommendation(
      StudyRequest study, PlanningProblem problem, Plan plan) {
    OpenNetwork open = study.setting().open();
    String advice = new Advice(problem, plan, open.whole(), new PlaceLabels(open)::label).text();
    PerNode perNode = Objects.requireNonNull(plan.recommended().result().perNode());
    return new Recommendation(doubts(open) + advice, sites(open, perNode.introductions()));
  }

  /** The paragraph that any advice on a doubtful network starts with; otherwise nothing. */
  static String doubts(OpenNetwork open) {
    return open.doubts().isEmpty()
        ? ""
        : "The network may be wrong. " + String.join(" ", open.doubts()) + "\n\n";
  }

  private static List<PlanResult> rows(
      StudyRequest study, Plan plan, Recommendation recommendation) {
    List<PlannedRun> planned = plan.rows();
    List<Standing> standings = plan.standings();
    List<PlanResult> rows = new ArrayList<>();
    for (int k = 0; k < planned.size(); k++) {
      StudyEntry entry = study.entry(planned.get(k).policy());
      String role =
          k == 0 ? "recommended" : k <= plan.alternatives().size() ? "alternative" : "frontier";
      FinishedRun run =
          study.finished(entry, planned.get(k).result(), planned.get(k).computeMillis());
      rows.add(
          new PlanResult(
              new PolicyOutcome(entry, run, StudyRequest.warned(standings.get(k), run)),
              role,
              plan.budget(),
              study.setting().open().doubts(),
              k == 0 ? recommendation : null,
              CampaignColumns.NONE));
    }
    return rows;
  }

  private static List<Site> sites(OpenNetwork open, double[] introductions) {
    PlaceLabels labels = new PlaceLabels(open);
    return Arrays.stream(Ranking.byScore(open.network(), introductions).top(MOST_SITES).nodes())
        .filter(node -> introductions[node] > 0)
        .mapToObj(node -> new Site(open.network().id(node), labels.name(node), introductions[node]))
        .toList();
  }
}
