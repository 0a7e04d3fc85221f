package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.planning.Tuning;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.config.ControlContext;
import org.fastspread.plugin.config.ControlMaps;
import org.fastspread.plugin.config.Strategies;
import org.fastspread.plugin.procedures.study.CompareRequest.GivenPolicy;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.fastspread.plugin.procedures.study.StudyRequest.StudyEntry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** Tunes policies to the budget, if there is one, and simulates them on the same replicates. */
final class CompareStudy {
  static final Study<CompareResult> STUDY =
      new Study<>("compare", CompareRequest.KEYS, CompareStudy::prepare);

  private CompareStudy() {}

  private static Supplier<List<CompareResult>> prepare(Call call, OpenNetwork open) {
    CompareRequest request = CompareRequest.read(call, open);
    return () -> run(request);
  }

  private static List<CompareResult> run(CompareRequest request) {
    StudyRequest study = request.study();
    OptionalDouble budget = request.budget();
    int replicates =
        budget.isPresent()
            ? Tuning.replicates(study.setting().uncontrolled(), study.sampling())
            : 0;
    double tuning = replicates / (replicates + (double) study.sampling().replicates());
    Monitor monitor = study.monitor().slice(0, tuning);
    monitor.phase(budget.isPresent() ? "Tuning the policies to the budget" : "Choosing targets");
    List<StudyEntry> entries =
        request.given().isEmpty()
            ? standards(study, budget, monitor)
            : tuned(study, request.given(), budget, monitor);
    List<FinishedRun> runs = study.run(entries, row -> request.perNode(), tuning);
    List<Standing> standings = StudyRequest.standings(runs, budget);
    return IntStream.range(0, runs.size())
        .mapToObj(k -> new PolicyOutcome(entries.get(k), runs.get(k), standings.get(k)))
        .map(outcome -> new CompareResult(outcome, budget))
        .toList();
  }

  private static List<StudyEntry> standards(
      StudyRequest study, OptionalDouble budget, Monitor monitor) {
    ControlContext setting = study.setting();
    PlanningProblem problem =
        PlanningProblem.of(setting.uncontrolled().atUnitSpeed(), Strategies.communities(setting));
    return Tuning.standards(problem, budget, study.sampling(), monitor).stream()
        .map(study::entry)
        .toList();
  }

  private static List<StudyEntry> tuned(
      StudyRequest study, List<GivenPolicy> given, OptionalDouble budget, Monitor monitor) {
    List<StudyEntry> entries = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      StudyEntry entry = study.entry(given.get(k).label(), given.get(k).control());
      if (budget.isPresent()) {
        Monitor slice = monitor.slice((double) k / given.size(), (k + 1.0) / given.size());
        double factor =
            Tuning.factor(entry.scenario(), budget.getAsDouble(), study.sampling(), slice);
        entry = study.entry(entry.label(), ControlMaps.scaled(entry.control(), factor));
      }
      entries.add(entry);
    }
    return entries;
  }
}
