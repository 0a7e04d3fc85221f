package org.fastspread.plugin.procedures.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.fastspread.plugin.procedures.study.StudyRequest.StudyEntry;
import org.fastspread.plugin.procedures.study.SweepRequest.SweepPoint;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;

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
    List<StudyEntry> entries = points.stream().map(point -> entry(request, point)).toList();
    List<FinishedRun> runs = request.study().run(entries, row -> request.perNode(), 0);
    List<Standing> standings = StudyRequest.standings(runs, OptionalDouble.empty());
    return IntStream.range(0, runs.size())
        .mapToObj(
            k ->
                new SweepResult(
                    new PolicyOutcome(entries.get(k), runs.get(k), standings.get(k)),
                    points.get(k).value()))
        .toList();
  }

  private static StudyEntry entry(SweepRequest request, SweepPoint point) {
    String label = request.sweep().label(point.value());
    return request.study().entry(label, point.control(), point.uncontrolled());
  }
}
