package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fastspread.core.campaign.CampaignPlan;
import org.fastspread.core.campaign.CampaignPlan.CampaignOption;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.campaign.CampaignPlanner;
import org.fastspread.core.campaign.advice.CampaignAdvice;
import org.fastspread.core.campaign.advice.CampaignFindings;
import org.fastspread.core.campaign.advice.CampaignWarnings;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.planning.PlannedRule;
import org.fastspread.core.planning.Policy;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.config.ControlMaps;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.procedures.study.PlanResult.Recommendation;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.fastspread.plugin.procedures.study.StudyRequest.StudyEntry;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.FinishedRun;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.fastspread.plugin.store.networks.PlaceLabels;

/** A plan with {@code rounds}: searches for a campaign, then simulates it beside its rivals. */
final class CampaignStudy {
  private final CampaignRequest request;
  private final StudyRequest study;
  private final OpenNetwork open;

  private CampaignStudy(CampaignRequest request) {
    this.request = request;
    study = request.study();
    open = study.setting().open();
  }

  static Supplier<List<PlanResult>> prepare(Call call, OpenNetwork open) {
    return new CampaignStudy(CampaignRequest.read(call, open))::run;
  }

  private List<PlanResult> run() {
    double searched = CampaignPlanner.replicates(request.problem(), request.effort());
    double reported = study.sampling().replicates() + 5.0 * request.otherReplicates();
    double share = searched / (searched + reported);
    Monitor search = study.monitor().slice(0, share);
    CampaignPlan plan =
        CampaignPlanner.plan(request.problem(), request.effort(), study.sampling(), search);
    List<StudyEntry> entries = plan.options().stream().map(option -> entry(option, plan)).toList();
    return rows(plan, entries, simulate(entries, study.monitor().slice(share, 1)));
  }

  /** Goes by way of the control map, so that what is reported is what the map gives. */
  private StudyEntry entry(CampaignOption option, CampaignPlan plan) {
    Policy policy = new Policy(option.label(), option.control(), PlannedRule.RANDOM, "");
    return study.entry(
        option.label(), ControlMaps.of(policy, open.network()), plan.problem().scenario());
  }

  private List<FinishedRun> simulate(List<StudyEntry> entries, Monitor monitor) {
    Sampling all = study.sampling();
    double total = all.replicates() + (entries.size() - 1.0) * request.otherReplicates();
    double done = 0;
    List<FinishedRun> runs = new ArrayList<>();
    for (StudyEntry entry : entries) {
      monitor.phase("Simulating plan " + (runs.size() + 1) + " of " + entries.size());
      int count = runs.isEmpty() ? all.replicates() : request.otherReplicates();
      Sampling sampling = new Sampling(all.seed(), all.firstReplicate(), count, all.concurrency());
      Monitor slice = monitor.slice(done / total, (done + count) / total);
      done += count;
      long start = System.nanoTime();
      RunResult result = Simulator.of(entry.scenario()).run(sampling, runs.isEmpty(), slice);
      runs.add(study.finished(entry, result, RunRequest.millisSince(start)));
    }
    return runs;
  }

  private List<PlanResult> rows(
      CampaignPlan plan, List<StudyEntry> entries, List<FinishedRun> runs) {
    List<RunResult> results = runs.stream().map(FinishedRun::result).toList();
    CampaignFindings findings = new CampaignFindings(plan, results);
    PlaceLabels labels = new PlaceLabels(open);
    List<String> warnings = CampaignWarnings.of(findings, labels::label);
    int leftOut = open.whole().nodeCount() - open.network().nodeCount();
    String advice =
        PlanStudy.doubts(open)
            + new CampaignAdvice(findings, labels::label, leftOut).text(warnings);
    List<Standing> standings = Standing.of(results, 0, OptionalDouble.of(plan.budget()));
    List<PlanResult> rows = new ArrayList<>();
    for (int k = 0; k < runs.size(); k++) {
      CampaignOption option = plan.options().get(k);
      FinishedRun run = runs.get(k);
      Standing usual = standings.get(k);
      Standing standing =
          new Standing(
              usual.best(),
              usual.difference(),
              usual.frontier(),
              usual.withinBudget(),
              findings.note(k));
      PolicyOutcome outcome =
          k == 0
              ? new PolicyOutcome(entries.get(k), warnedOnlyOf(warnings, run), standing)
              : new PolicyOutcome(entries.get(k), run, StudyRequest.warned(standing, run));
      rows.add(
          new PlanResult(
              outcome,
              k == 0
                  ? "recommended"
                  : option.kind() == OptionKind.OTHER_BUDGET ? "frontier" : "alternative",
              option.budget(),
              open.doubts(),
              k == 0 ? new Recommendation(advice, List.of()) : null,
              CampaignColumns.of(findings, k, labels)));
    }
    return rows;
  }

  /**
   * The planner has followed the campaign into each stall, so its warnings replace the general one.
   */
  private static FinishedRun warnedOnlyOf(List<String> warnings, FinishedRun run) {
    return new FinishedRun(
        run.scenario(), run.configuration(), run.result(), run.computeMillis(), warnings);
  }
}
