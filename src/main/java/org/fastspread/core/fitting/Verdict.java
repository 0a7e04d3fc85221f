package org.fastspread.core.fitting;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says in words whether the network helped to forecast. */
final class Verdict {
  private static final double MODEST = 0.15;
  private static final String DISTRUST =
      " Do not rely on a plan's choice of sites, or on its times, from this fit.";

  private Verdict() {}

  static String untested(FitProblem problem) {
    return ("Untested: nobody knows yet whether the network helps to forecast. A backtest needs a"
            + " survey after time 0 and up to %s, and another after it. Survey again, or move"
            + " `backtestFrom`.")
        .formatted(problem.moment(problem.backtestFrom()));
  }

  /**
   * The verdict of a backtest.
   *
   * @param late whether most places had converted before it began
   */
  static String of(FitProblem problem, @Nullable Skill skill, boolean late) {
    String cut = problem.moment(problem.backtestFrom());
    if (skill == null) {
      return "Untested: after %s there was nothing left to forecast. Move `backtestFrom` earlier."
          .formatted(cut);
    }
    String score =
        String.format(
            Locale.ROOT,
            " Fitted up to %s, its forecast of what came later had %.0f%% %s error than that of the"
                + " same model without links%s (skill %.2f).",
            cut,
            100 * Math.abs(skill.value()),
            skill.value() < 0 ? "more" : "less",
            problem.given().allowsBackground() ? "" : ", which was allowed a background",
            skill.value());
    if (!skill.isWorthwhile()) {
      return "The network did not help to forecast." + score + DISTRUST;
    } else if (!skill.isClear()) {
      return "It is not clear that the network helps to forecast."
          + score
          + " With so few changes to forecast, that could be luck. Treat a plan from this fit with"
          + " caution, and survey again.";
    } else if (skill.helped()) {
      return "The network helped to forecast"
          + (skill.value() < MODEST ? ", but only a little." : ".")
          + score;
    }
    return onlyThePace(skill)
        + score
        + String.format(
            Locale.ROOT,
            " Foreseeing the totals alone, as wrongly drawn links can, gives %.2f. So this test is"
                + " no ground to rely on a plan's choice of sites.",
            skill.ofPace())
        + (late
            ? " Most places had converted before it began, so an earlier `backtestFrom` would test more."
            : "");
  }

  private static String onlyThePace(Skill skill) {
    if (!skill.couldTellPlaces()) {
      return "The network helped to forecast how many places convert, but too few differed to test"
          + " which.";
    }
    return skill.tellsPlaces() && skill.value() >= MODEST
        ? "The network helped to forecast how many places convert, but hardly which."
        : "The network did not help to forecast which places convert, only how many.";
  }
}
