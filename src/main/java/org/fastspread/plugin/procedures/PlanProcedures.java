package org.fastspread.plugin.procedures;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.RunResult;
import org.fastspread.core.dynamics.Scenario;
import org.fastspread.core.planning.Advice;
import org.fastspread.core.planning.Goal;
import org.fastspread.core.planning.Plan;
import org.fastspread.core.planning.Planner;
import org.fastspread.core.planning.Problem;
import org.fastspread.core.planning.Standing;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NodeKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.Strategies;
import org.fastspread.plugin.procedures.PolicyColumns.Outcome;
import org.fastspread.plugin.procedures.StudyRequest.Entry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.FinishedRun;
import org.fastspread.plugin.store.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.plan.*} */
public final class PlanProcedures extends Procedures {
  static final Study<Result> STUDY =
      new Study<>(
          "plan",
          Config.names(
              List.of("budget", "deadline", "nodes", "maxRate", "effort"), StudyRequest.KEYS),
          PlanProcedures::read);

  private static final Range EFFORT = new Range(x -> x > 0 && x <= 1000, "a number in (0, 1000]");
  private static final Range LIMIT =
      new Range(x -> x >= 1e-50 && x <= 1e50, "a number from 1e-50 to 1e50");

  /** The share of the progress that the search gets. */
  private static final double SEARCH = 0.88;

  private static final int MOST_ROWS = 9;
  private static final int MOST_SITES = 25;

  /** On larger networks only the recommended run keeps a result for each node. */
  private static final int FEW_NODES = 1000;

  private record Site(String id, String name, double introductions) {}

  private record Recommendation(String advice, List<Site> sites) {}

  record Result(
      Outcome outcome, String role, double budget, @Nullable Recommendation recommendation)
      implements StudyResult {
    @Override
    public Row columns() {
      return new Row(this);
    }
  }

  /** The recommended policy, a standard alternative, or a point at another budget. */
  public static class Row extends PolicyColumns {
    public final boolean recommended;
    public final String role;
    public final double budget;
    public final boolean withinBudget;
    public final @Nullable String advice;
    public final @Nullable List<Map<String, Object>> sites;

    Row(Result result) {
      super(result.outcome);
      Recommendation recommendation = result.recommendation;
      recommended = recommendation != null;
      role = result.role;
      budget = result.budget;
      withinBudget = Boolean.TRUE.equals(result.outcome.standing().withinBudget());
      advice = recommendation == null ? null : recommendation.advice;
      sites =
          recommendation == null ? null : recommendation.sites.stream().map(Row::asMap).toList();
    }

    private static Map<String, Object> asMap(Site site) {
      return Map.of("id", site.id, "name", site.name, "introductions", site.introductions);
    }

    @Override
    final void addOwn(Map<String, Object> columns) {
      columns.put("recommended", recommended);
      columns.put("role", role);
      columns.put("budget", budget);
      columns.put("withinBudget", withinBudget);
      columns.put("advice", advice);
      columns.put("sites", sites);
    }
  }

  /** A row, with the ids under which it is stored. */
  public static final class WriteRow extends Row {
    public final String runId;
    public final String studyId;

    WriteRow(Result result, Study.Ids ids) {
      super(result);
      runId = ids.runId();
      studyId = ids.studyId();
    }
  }

  @Procedure(name = "spread.plan.stream", mode = READ)
  @Description("Recommends a policy for a budget or a deadline.")
  public Stream<Row> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.stream(call, network).map(Row::new));
  }

  @Procedure(name = "spread.plan.write", mode = WRITE)
  @Description("Recommends a policy for a budget or a deadline, and stores the study.")
  public Stream<WriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.write(call, network, WriteRow::new));
  }

  private static Supplier<List<Result>> read(Call call, OpenNetwork open) {
    Config config = call.config();
    if (config.has("maxTime")) {
      throw config.error(
          "maxTime", "does not go with a plan, which runs to the end. Use `deadline`.");
    }
    StudyRequest request = StudyRequest.read(call, open);
    Scenario scenario = request.setting().uncontrolled();
    Goal goal = goal(config);
    config.setEcho("nodes", null);
    int[] allowed = config.has("nodes") ? NodeKeys.nonEmptySet(config, "nodes", open) : null;
    double maxRate = config.optionalNumber("maxRate", LIMIT).orElse(Double.POSITIVE_INFINITY);
    double effort = config.number("effort", EFFORT, 1);
    Planner.check(scenario, allowed, goal);
    request.requireMemory(MOST_ROWS, true);
    return () -> {
      request.monitor().phase("Finding communities");
      Problem problem =
          new Problem(scenario, Strategies.communities(request.setting()), allowed, maxRate);
      Monitor search = request.monitor().slice(0, SEARCH);
      return report(request, Planner.plan(problem, goal, effort, request.sampling(), search));
    };
  }

  private static Goal goal(Config config) {
    OptionalDouble budget = config.optionalNumber("budget", LIMIT);
    OptionalDouble deadline = config.optionalNumber("deadline", LIMIT);
    if (budget.isPresent() && deadline.isPresent()) {
      throw config.error("deadline", "does not go with `budget`. Give one or the other.");
    }
    if (deadline.isPresent()) {
      return new Goal.Deadline(deadline.getAsDouble());
    }
    return budget.isPresent() ? new Goal.Budget(budget.getAsDouble()) : new Goal.Open();
  }

  private static List<Result> report(StudyRequest request, Plan plan) {
    OpenNetwork open = request.setting().open();
    List<Entry> entries =
        Stream.of(List.of(plan.recommended()), plan.alternatives(), plan.frontier())
            .flatMap(List::stream)
            .map(request::entry)
            .toList();
    boolean small = request.network().nodeCount() <= FEW_NODES;
    List<FinishedRun> runs = request.run(entries, row -> small || row == 0, SEARCH);
    List<RunResult> results = runs.stream().map(FinishedRun::result).toList();
    List<Standing> standings = Standing.of(results, 0, OptionalDouble.of(plan.budget()));
    Recommendation recommendation =
        new Recommendation(
            Advice.of(
                plan, results.stream().map(RunResult::summary).toList(), node -> name(open, node)),
            sites(open, Objects.requireNonNull(results.get(0).perNode()).introductions()));
    List<Result> rows = new ArrayList<>();
    for (int k = 0; k < runs.size(); k++) {
      boolean sameBudget = k <= plan.alternatives().size();
      Standing standing = sameBudget ? standings.get(k) : standings.get(k).withoutNote();
      rows.add(
          new Result(
              new Outcome(entries.get(k), runs.get(k), standing),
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
