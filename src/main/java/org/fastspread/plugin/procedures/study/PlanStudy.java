package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.planning.Advice;
import org.fastspread.core.planning.Plan;
import org.fastspread.core.planning.Planner;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.planning.Standing;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.plugin.config.Strategies;
import org.fastspread.plugin.procedures.study.PlanResult.Recommendation;
import org.fastspread.plugin.procedures.study.PlanResult.Site;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.fastspread.plugin.procedures.study.StudyRequest.StudyEntry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** Searches for a policy, then simulates it beside its alternatives and at other budgets. */
final class PlanStudy {
  static final Study<PlanResult> STUDY = new Study<>("plan", PlanRequest.KEYS, PlanStudy::prepare);

  /** The share of the progress that the search gets. */
  private static final double SEARCH = 0.88;

  private static final int MOST_SITES = 25;

  /** On larger networks only the recommended run keeps a result for each node. */
  private static final int FEW_NODES = 1000;

  private PlanStudy() {}

  private static Supplier<List<PlanResult>> prepare(Call call, OpenNetwork open) {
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
    Monitor search = study.monitor().slice(0, SEARCH);
    return report(
        study, Planner.plan(problem, request.goal(), request.effort(), study.sampling(), search));
  }

  private static List<PlanResult> report(StudyRequest study, Plan plan) {
    OpenNetwork open = study.setting().open();
    List<StudyEntry> entries =
        Stream.of(List.of(plan.recommended()), plan.alternatives(), plan.frontier())
            .flatMap(List::stream)
            .map(study::entry)
            .toList();
    boolean small = study.network().nodeCount() <= FEW_NODES;
    List<FinishedRun> runs = study.run(entries, row -> small || row == 0, SEARCH);
    List<RunResult> results = runs.stream().map(FinishedRun::result).toList();
    List<Standing> standings = Standing.of(results, 0, OptionalDouble.of(plan.budget()));
    Recommendation recommendation =
        new Recommendation(
            Advice.of(
                plan, results.stream().map(RunResult::summary).toList(), node -> name(open, node)),
            sites(open, Objects.requireNonNull(results.get(0).perNode()).introductions()));
    List<PlanResult> rows = new ArrayList<>();
    for (int k = 0; k < runs.size(); k++) {
      boolean sameBudget = k <= plan.alternatives().size();
      Standing standing = sameBudget ? standings.get(k) : standings.get(k).withoutNote();
      rows.add(
          new PlanResult(
              new PolicyOutcome(entries.get(k), runs.get(k), standing),
              k == 0 ? "recommended" : sameBudget ? "alternative" : "frontier",
              plan.budget(),
              k == 0 ? recommendation : null));
    }
    return rows;
  }

  private static List<Site> sites(OpenNetwork open, double[] introductions) {
    return Arrays.stream(Ranking.byScore(open.network(), introductions).top(MOST_SITES).nodes())
        .filter(node -> introductions[node] > 0)
        .mapToObj(node -> new Site(open.network().id(node), name(open, node), introductions[node]))
        .toList();
  }

  private static String name(OpenNetwork open, int node) {
    return open.node(node).getProperty("name", null) instanceof String name && !name.isBlank()
        ? name
        : open.network().id(node);
  }
}
