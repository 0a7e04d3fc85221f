package org.fastspread.core.fitting;

import java.util.List;
import org.fastspread.core.fitting.course.Ending;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/** Fits a history, simulates it again from the fit, and backtests. */
public final class Fitter {
  private static final int DRAWS = 200;

  private Fitter() {}

  /** Throws if there is nothing to fit, or a finding that no parameters explain. It is quick. */
  public static void check(FitProblem problem, Monitor monitor) {
    Plausibility.check(problem, monitor);
  }

  /** Fits a problem that has passed {@link #check}. */
  public static Fit fit(FitProblem problem, FitEffort effort, Monitor monitor) {
    monitor.phase("Estimating");
    FitEvidence evidence = problem.evidence();
    Posterior posterior = effort.posterior(evidence, 1, monitor.slice(0, 0.7));
    Estimates estimates = Estimates.of(posterior, problem.given());

    monitor.phase("Simulating the fit");
    SurveyGroups surveys =
        SurveyGroups.of(problem.observations().surveys(), problem.backtestFrom());
    List<Ending> starts =
        posterior.thinned(DRAWS).stream()
            .map(draw -> new Ending(draw, evidence.initial()))
            .toList();
    SimulatedSurveys fitted =
        new SimulatedSurveys(
            problem, starts, 0, surveys.entries(), 0, effort, monitor.slice(0.7, 0.77));

    monitor.phase("Backtesting");
    Backtest backtest = Backtest.of(problem, surveys, effort, monitor.slice(0.77, 1)).orElse(null);
    Skill skill = backtest == null ? null : backtest.skill().orElse(null);
    List<FittedPoint> curve =
        surveys.groups().stream().map(group -> point(surveys, group, fitted, backtest)).toList();
    return new Fit(
        estimates,
        posterior.thinned(DRAWS),
        posterior.converged(),
        skill,
        backtest == null
            ? Verdict.untested(problem)
            : Verdict.of(problem, skill, backtest.startsLate()),
        Caveats.of(problem, evidence, posterior, estimates, curve),
        curve);
  }

  private static FittedPoint point(
      SurveyGroups surveys, int[] group, SimulatedSurveys fitted, @Nullable Backtest backtest) {
    Backtest ahead = backtest != null && group[0] >= backtest.later().get(0)[0] ? backtest : null;
    return new FittedPoint(
        surveys.time(group),
        group.length,
        SurveyGroups.mean(group, surveys::outcome),
        fitted.share(group),
        ahead == null ? null : ahead.linked().share(group),
        ahead == null ? null : SurveyGroups.mean(group, k -> ahead.plain()[k]));
  }
}
