package org.fastspread.core.history.next;

import java.util.List;
import org.fastspread.core.text.Ordinals;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;

/** Works out which round comes next. The answer is the number of rounds once all are over. */
record RoundFinder(RoundCalendar calendar, World world) {
  /** After this history, with no survey beyond it. */
  int after(FieldLog log, List<String> warnings) {
    boolean surveyed = log.findings().end() > 0 && calendar.surveying().findAny().isPresent();
    int round = surveyed ? ofLastSurvey(log, warnings) : 0;
    if (surveyed && log.upToLastSurvey().entries().size() == log.entries().size()) {
      return round;
    } else if (surveyed) {
      return round + 1;
    }
    double released = log.releases().end();
    return released == FieldLog.NEVER ? 0 : calendar.nearestRound(released) + 1;
  }

  /** The round of a survey without a date, which follows this history. */
  int ofNewSurvey(FieldLog log, List<String> warnings) {
    boolean open = log.findings().end() > 0 && log.upToLastSurvey().equals(log);
    int from = after(log, warnings) + (open ? 1 : 0);
    return calendar
        .surveying()
        .filter(round -> round >= from && calendar.time(round) > 0)
        .findFirst()
        .orElse(calendar.count());
  }

  /**
   * The date decides, within what the history allows: a campaign that runs late has had fewer
   * surveys than the date suggests, and one that runs early has spent more.
   */
  private int ofLastSurvey(FieldLog log, List<String> warnings) {
    int[] surveying = calendar.surveying().toArray();
    double time = log.findings().end();
    int byDate = calendar.nearestSurvey(time);
    long occasions = log.findings().times().filter(at -> at > 0).count();
    occasions += calendar.plan().surveyTime(surveying[0]) == 0 ? 1 : 0;
    int byCount = surveying[(int) Math.min(occasions, surveying.length) - 1];
    int done = Math.min(log.wavesSurveyed(), roundsPaid(log.upToLastSurvey()));
    int round = Math.max(Math.min(byDate, byCount), done);
    if (round != byDate && round < calendar.count()) {
      warnings.add(
          "The survey %s lies nearest to that of the %s round, but by the history it is the %s round's, %s. If the history lacks a round, add it; `round` names the round outright, counting from 0."
              .formatted(
                  calendar.when(time),
                  Ordinals.of(byDate),
                  Ordinals.of(round),
                  round < byDate ? "taken late" : "taken early"));
    }
    return round;
  }

  /** The fewest rounds whose money pays for the releases so far. */
  private int roundsPaid(FieldLog log) {
    Purse spent = log.happenings().spent(world);
    Purse granted = Purse.EMPTY;
    int rounds = 0;
    while (rounds < calendar.count() && !granted.affords(spent)) {
      granted = granted.plus(calendar.plan().rounds().get(rounds++).allowance(world));
    }
    return rounds;
  }
}
