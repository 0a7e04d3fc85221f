package org.fastspread.core.fitting;

import java.util.List;
import java.util.Optional;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.Timeline;

/**
 * What to fit.
 *
 * @param source what messages call the observations
 * @param initial nodes that start novel, beside those that a survey at time 0 finds so
 * @param success the chance that a release makes its node novel
 * @param backtestFrom the backtest sees what was known at this time, and forecasts the rest
 */
public record FitProblem(
    Network network,
    Observations observations,
    HistorySource source,
    Timeline timeline,
    int[] initial,
    double success,
    Given given,
    double backtestFrom) {

  /** Two thirds of the way through. */
  public static double usualBacktestFrom(Observations observations) {
    return Digits.withoutNoise(2 * observations.end() / 3);
  }

  /** All that was seen; there must be a finding after time 0. */
  public FitEvidence evidence() {
    return evidenceAt(Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** What was known at a time, up to its last finding; empty if there is none after time 0. */
  Optional<FitEvidence> evidenceAt(double time) {
    List<HistoryEntry> known = observations.knownAt(time);
    double end = new SurveySeries(known).end();
    List<HistoryEntry> entries = new SurveySeries(known).knownAt(end);
    return end > 0
        ? Optional.of(FitEvidence.of(network, initial, entries, success, end, given))
        : Optional.empty();
  }

  /** A time for a sentence, such as "week 12" or its date. */
  String moment(double time) {
    String date = timeline.isoDate(time);
    String unit = timeline.unit() == null ? "time" : timeline.unit().word();
    return date != null ? date : unit + " " + Digits.text(time, 4);
  }
}
