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
import org.fastspread.core.dynamics.Scenario;
import org.fastspread.core.planning.Standing;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.PolicyColumns.Outcome;
import org.fastspread.plugin.procedures.StudyRequest.Entry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.FinishedRun;
import org.fastspread.plugin.store.OpenNetwork;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.sweep.*} */
public final class SweepProcedures extends Procedures {
  static final Study<Result> STUDY =
      new Study<>(
          "sweep",
          Config.names(List.of("control", "parameter", "values", "perNode"), StudyRequest.KEYS),
          SweepProcedures::read);

  private record Point(Number value, Map<String, Object> control, Scenario uncontrolled) {}

  record Result(Outcome outcome, Number value) implements StudyResult {
    @Override
    public Row columns() {
      return new Row(this);
    }
  }

  /** The policy at one value of the parameter. */
  public static class Row extends PolicyColumns {
    public final Number value;
    public final boolean best;

    Row(Result result) {
      super(result.outcome);
      value = result.value;
      best = result.outcome.standing().best();
    }

    @Override
    final void addOwn(Map<String, Object> columns) {
      columns.put("value", value);
      columns.put("best", best);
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

  @Procedure(name = "spread.sweep.stream", mode = READ)
  @Description("Varies one parameter of a policy, marks the frontier of time and cost.")
  public Stream<Row> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.stream(call, network).map(Row::new));
  }

  @Procedure(name = "spread.sweep.write", mode = WRITE)
  @Description(
      "Varies one parameter of a policy, marks the frontier of time and cost, and stores the study.")
  public Stream<WriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, STUDY.keys(), call -> STUDY.write(call, network, WriteRow::new));
  }

  private static Supplier<List<Result>> read(Call call, OpenNetwork open) {
    Config config = call.config();
    StudyRequest request = StudyRequest.read(call, open);
    boolean perNode = config.flag("perNode", false);
    Sweep sweep = Sweep.read(config);
    List<Point> points = new ArrayList<>();
    for (Number value : sweep.values()) {
      Scenario uncontrolled = sweep.scenarioAt(value, request.setting().uncontrolled());
      Config control = Config.argument("control", sweep.controlAt(value)).section("control");
      points.add(new Point(value, request.checked(control, uncontrolled), uncontrolled));
    }
    request.requireMemory(points.size(), perNode);
    return () -> {
      List<Entry> entries =
          points.stream()
              .map(
                  point ->
                      request.entry(sweep.label(point.value), point.control, point.uncontrolled))
              .toList();
      List<FinishedRun> runs = request.run(entries, row -> perNode, 0);
      List<Standing> standings = StudyRequest.standings(runs, OptionalDouble.empty());
      return IntStream.range(0, runs.size())
          .mapToObj(
              k ->
                  new Result(
                      new Outcome(entries.get(k), runs.get(k), standings.get(k)),
                      points.get(k).value))
          .toList();
    };
  }
}
