package org.fastspread.core.history.next;

import java.util.List;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.world.Purse;
import org.jspecify.annotations.Nullable;

/**
 * What to do in one round.
 *
 * @param round counted from 0
 * @param time the planned one, unless the history has passed it
 * @param sites best first
 * @param available what the round may spend
 * @param left of the whole campaign's money, after this round; negative if it is overspent
 * @param surveyed the number of places in the survey for this round
 * @param converted how many of those were
 * @param assumptions releases that nobody reported and that were taken as made
 * @param history all that happened, then the releases assumed and those now advised
 * @param following null after the last round, and once the goal is reached
 */
public record RoundAdvice(
    int round,
    double time,
    int[] sites,
    Purse available,
    Purse cost,
    Purse left,
    int surveyed,
    int converted,
    boolean goalReached,
    List<String> assumptions,
    List<String> warnings,
    List<HistoryEntry> history,
    @Nullable FollowingRound following) {

  /**
   * The round after this one, leaving out those that are fixed to release nothing.
   *
   * @param surveyTime null if it has no survey
   */
  public record FollowingRound(int round, double time, @Nullable Double surveyTime) {}
}
