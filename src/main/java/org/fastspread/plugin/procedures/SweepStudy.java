package org.fastspread.plugin.procedures;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fastspread.core.planning.Standing;
import org.fastspread.plugin.procedures.PolicyColumns.Outcome;
import org.fastspread.plugin.procedures.StudyRequest.Entry;
import org.fastspread.plugin.procedures.SweepRequest.SweepPoint;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.FinishedRun;
import org.fastspread.plugin.store.OpenNetwork;

/** Simulates a policy at each value of a parameter, on the same replicates. */
final class SweepStudy {
  static final Study<SweepResult> STUDY =
      new Study<>("sweep", SweepRequest.KEYS, SweepStudy::prepare);

  private SweepStudy() {}

  private static Supplier<List<SweepResult>> prepare(Call call, OpenNetwork open) {
    SweepRequest request = SweepRequest.read(call, open);
    return () -> run(request);
  }

  private static List<SweepResult> run(SweepRequest request) {
    List<SweepPoint> points = request.points();
    List<Entry> entries = points.stream().map(point -> entry(request, point)).toList();
    List<FinishedRun> runs = request.study().run(entries, row -> request.perNode(), 0);
    List<Standing> standings = StudyRequest.standings(runs, OptionalDouble.empty());
    return IntStream.range(0, runs.size())
        .mapToObj(
            k ->
                new SweepResult(
                    new Outcome(entries.get(k), runs.get(k), standings.get(k)),
                    points.get(k).value()))
        .toList();
  }

  private static Entry entry(SweepRequest request, SweepPoint point) {
    String label = request.sweep().label(point.value());
    return request.study().entry(label, point.control(), point.uncontrolled());
  }
}
