package org.fastspread.core.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.planning.figures.Digits;

/** What the data cannot tell, and where a fit should not be trusted. The gravest come first. */
final class Caveats {
  private static final double WIDE_BETA = 0.3;
  private static final double WIDE_SPEED = 10;

  private final FitProblem problem;
  private final FitEvidence evidence;
  private final Given given;
  private final List<String> warnings = new ArrayList<>();

  private Caveats(FitProblem problem, FitEvidence evidence) {
    this.problem = problem;
    this.evidence = evidence;
    given = problem.given();
  }

  static List<String> of(
      FitProblem problem,
      FitEvidence evidence,
      Posterior posterior,
      Estimates estimates,
      List<FittedPoint> curve) {
    Caveats caveats = new Caveats(problem, evidence);
    caveats.ofChains(posterior);
    caveats.ofCurve(curve);
    caveats.ofData();
    caveats.ofEstimates(estimates);
    return List.copyOf(caveats.warnings);
  }

  private void ofChains(Posterior posterior) {
    if (posterior.stray() >= 0) {
      warnings.add(
          ("No way was found for the links to produce the findings at and around '%s', so the fit"
                  + " let a place change there without a cause. Check those findings, and whether a"
                  + " link or a release is missing.")
              .formatted(problem.network().id(posterior.stray())));
    } else if (!posterior.converged()) {
      warnings.add(
          ("The fit had not settled when its work ran out: its draws are worth about %d independent"
                  + " ones, so the intervals are rough and may be too narrow. Raise `effort`, or give a"
                  + " parameter that you know.")
              .formatted(Math.round(posterior.effectiveDraws())));
    }
  }

  private void ofCurve(List<FittedPoint> curve) {
    long outside = curve.stream().filter(point -> !point.fitted().holds(point.observed())).count();
    if (outside > 1 && 4 * outside > curve.size()) {
      warnings.add(
          ("The observed share lies outside the fitted 95%% band at %d of %d times. The model does"
                  + " not describe the pace of this spread well.")
              .formatted(outside, curve.size()));
    }
  }

  private void ofData() {
    double[] times =
        evidence.entries().stream()
            .filter(entry -> !entry.isRelease() && entry.time() > 0)
            .mapToDouble(HistoryEntry::time)
            .distinct()
            .toArray();
    if (problem.observations() instanceof FirstAdoptions adoptions) {
      ofAdoptions(adoptions);
    } else if (given.beta().isEmpty() && times.length == 1 && given.speed().isEmpty()) {
      warnings.add(
          "One survey cannot separate the advantage (`beta`) from the `speed`: a strong, slow spread"
              + " looks like a weak, fast one. Use the two only together, as the draws have them."
              + " Survey the same places again, or give one of the two.");
    } else if (given.beta().isEmpty() && !showsALoss()) {
      warnings.add(
          "No place was seen to go back, so the advantage (`beta`) rests on the pattern of gains"
              + " alone. If the surveys would not have shown a loss, give `beta`.");
    }
    double first = evidence.entries().get(0).time();
    if (times.length > 1 && first > 0.75 * evidence.end()) {
      warnings.add(
          ("The history begins at %s, but the fit takes the spread to have run since time 0. If it"
                  + " did not, count time from when it began.")
              .formatted(problem.moment(first)));
    }
  }

  private void ofAdoptions(FirstAdoptions adoptions) {
    warnings.add(
        "First adoptions say nothing about losses, so the advantage (`beta`) is not estimated but"
            + " set to 1, and `speed` is the net pace of the spread. If places can go back, a plan"
            + " from this fit overrates what a single release achieves.");
    int unlisted = problem.network().nodeCount() - adoptions.adoptions().size();
    if (unlisted > 0) {
      warnings.add(
          ("%d of the %d places are not listed, and count as not observed. If they never adopted,"
                  + " list them with an empty time.")
              .formatted(unlisted, problem.network().nodeCount()));
    }
  }

  private boolean showsALoss() {
    BitSet novel = new BitSet();
    novel.or(evidence.initial());
    for (HistoryEntry entry : evidence.entries()) {
      if (entry.event() == HistoryEvent.ORIGINAL && novel.get(entry.node())) {
        return true;
      } else if (!entry.isRelease() || evidence.success() == 1) {
        novel.set(entry.node(), entry.event() != HistoryEvent.ORIGINAL);
      }
    }
    return false;
  }

  private void ofEstimates(Estimates estimates) {
    Range95 beta = estimates.beta();
    if (given.beta().isEmpty() && beta.low() <= 0.5) {
      warnings.add(
          ("The advantage (`beta`) %s 0.5 or less (%s). The converted state then gains no ground by"
                  + " itself, and no plan can count on a takeover.")
              .formatted(beta.high() <= 0.5 ? "is" : "may be", between(beta)));
    } else if (beta.width() > WIDE_BETA) {
      warnings.add(
          "The data say little about the advantage (`beta`): %s.".formatted(between(beta)));
    }
    if (given.speed().isEmpty() && estimates.speed().high() > evidence.highestSpeed() / 2) {
      warnings.add(
          "The `speed` reaches the highest that a fit considers, and may be higher still. Surveys closer together would tell.");
    } else if (estimates.speed().high() > WIDE_SPEED * estimates.speed().low()) {
      warnings.add(
          "The data say little about the `speed`: %s. Such an interval owes much to the prior."
              .formatted(between(estimates.speed())));
    }
    if (given.background().isPresent()) {
      return;
    }
    if (estimates.background().low() == 0) {
      warnings.add(
          "The history can be explained with no `background`. If places cannot convert by"
              + " themselves, give it as 0, which sharpens the other estimates.");
    } else if (evidence.initial().isEmpty()
        && evidence.entries().stream().noneMatch(HistoryEntry::isRelease)) {
      warnings.add(
          "The history has no release and no converted place at time 0, so its start is put down to"
              + " the `background`. A plan from this fit counts on such unpaid conversions to go on.");
    }
  }

  private static String between(Range95 range) {
    return "from " + Digits.text(range.low(), 2) + " to " + Digits.text(range.high(), 2);
  }
}
