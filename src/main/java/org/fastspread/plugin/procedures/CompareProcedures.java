package org.fastspread.plugin.procedures;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.planning.Problem;
import org.fastspread.core.planning.Standing;
import org.fastspread.core.planning.Tuning;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlMaps;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.Setting;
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

/** {@code spread.compare.*} */
public final class CompareProcedures extends Procedures {
  static final Study<Result> STUDY =
      new Study<>(
          "compare",
          Config.names(List.of("policies", "budget", "perNode"), StudyRequest.KEYS),
          CompareProcedures::read);

  /** The share of the progress that tuning gets. */
  private static final double TUNING = 0.7;

  private record Given(String label, Map<String, Object> control) {}

  record Result(Outcome outcome, OptionalDouble budget) implements StudyResult {
    @Override
    public Row columns() {
      return new Row(this);
    }
  }

  /** A policy among the others. */
  public static class Row extends PolicyColumns {
    public final boolean best;
    public final @Nullable Double budget;
    public final @Nullable Boolean withinBudget;

    Row(Result result) {
      super(result.outcome);
      best = result.outcome.standing().best();
      budget = orNull(result.budget.orElse(Double.NaN));
      withinBudget = result.outcome.standing().withinBudget();
    }

    @Override
    final void addOwn(Map<String, Object> columns) {
      columns.put("best", best);
      columns.put("budget", budget);
      columns.put("withinBudget", withinBudget);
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

  @Procedure(name = "spread.compare.stream", mode = READ)
  @Description("Compares policies, each tuned to the budget if one is given.")
  public Stream<Row> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.stream(call, network).map(Row::new));
  }

  @Procedure(name = "spread.compare.write", mode = WRITE)
  @Description("Compares policies, each tuned to the budget if one is given, and stores the study.")
  public Stream<WriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.write(call, network, WriteRow::new));
  }

  private static Supplier<List<Result>> read(Call call, OpenNetwork open) {
    Config config = call.config();
    StudyRequest request = StudyRequest.read(call, open);
    OptionalDouble budget = config.optionalNumber("budget", Range.POSITIVE);
    budget.ifPresent(cost -> Tuning.requireEnough(request.setting().uncontrolled(), cost));
    boolean perNode = config.flag("perNode", false);
    config.setEcho("policies", null);
    List<Given> given = config.has("policies") ? policies(request, budget.isPresent()) : List.of();
    request.requireMemory(Math.max(given.size(), 4), perNode);
    return () -> {
      double tuning = budget.isPresent() ? TUNING : 0;
      Monitor monitor = request.monitor().slice(0, tuning);
      monitor.phase(budget.isPresent() ? "Tuning the policies to the budget" : "Choosing targets");
      List<Entry> entries =
          given.isEmpty()
              ? standards(request, budget, monitor)
              : tuned(request, given, budget, monitor);
      List<FinishedRun> runs = request.run(entries, row -> perNode, tuning);
      List<Standing> standings = StudyRequest.standings(runs, budget);
      return IntStream.range(0, runs.size())
          .mapToObj(
              k -> new Result(new Outcome(entries.get(k), runs.get(k), standings.get(k)), budget))
          .toList();
    };
  }

  /** Each is a control map, or a map of {@code control} and {@code label}. */
  private static List<Given> policies(StudyRequest request, boolean tuned) {
    Config config = request.call().config();
    List<Config> policies = config.sections("policies");
    if (policies.isEmpty() || policies.size() > StudyRequest.MOST_ROWS) {
      throw config.error(
          "policies",
          "holds %d policies, but must hold from 1 to %d."
              .formatted(policies.size(), StudyRequest.MOST_ROWS));
    }
    List<Given> given = new ArrayList<>();
    for (Config policy : policies) {
      boolean labelled = policy.has("control") || policy.has("label");
      if (labelled) {
        policy.allowOnly(List.of("label", "control"));
      }
      Map<String, Object> control =
          request.checked(
              labelled ? policy.section("control") : policy, request.setting().uncontrolled());
      String label =
          policy.has("label") ? policy.text("label") : ControlMaps.label(control, !tuned);
      given.add(new Given(label, control));
    }
    return given;
  }

  private static List<Entry> standards(
      StudyRequest request, OptionalDouble budget, Monitor monitor) {
    Setting setting = request.setting();
    Problem problem = Problem.of(setting.uncontrolled(), Strategies.communities(setting));
    return Tuning.standards(problem, budget, request.sampling(), monitor).stream()
        .map(request::entry)
        .toList();
  }

  private static List<Entry> tuned(
      StudyRequest request, List<Given> given, OptionalDouble budget, Monitor monitor) {
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      Entry entry = request.entry(given.get(k).label, given.get(k).control);
      if (budget.isPresent()) {
        Monitor slice = monitor.slice((double) k / given.size(), (k + 1.0) / given.size());
        double factor =
            Tuning.factor(entry.scenario(), budget.getAsDouble(), request.sampling(), slice);
        entry = request.entry(entry.label(), ControlMaps.scaled(entry.control(), factor));
      }
      entries.add(entry);
    }
    return entries;
  }
}
