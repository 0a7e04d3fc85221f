package org.fastspread.core.campaign.rule;

import java.util.Arrays;

/**
 * What a round cares about.
 *
 * <p>The last round of a full takeover must reach the latest node. An earlier one should leave the
 * later rounds little to mend, so it counts the nodes that will be late, and leaves a single weak
 * node alone: that costs one release whenever it is done, and may fall by itself. A partial
 * takeover counts the nodes that will be later than the goal can bear.
 *
 * @param lateAfter the travel time after which a node is late; 0 if the latest counts
 * @param reach the travel time within which one later release mends several nodes; 0 for none
 * @param steep whether the latest counts by the fourth power, rather than the square
 * @param wary whether to reckon that releases die out
 */
record Urgency(double lateAfter, double reach, boolean steep, boolean wary, boolean last) {
  /** A node is late if it holds out for this many intervals after the last round. */
  private static final double GRACE = 1.5;

  private static final double SHARE_OF_MEDIAN = 0.6;

  static Urgency of(Terrain terrain, int round, double patience) {
    int last = terrain.briefing.rounds().rounds().size() - 1;
    while (last > round && !terrain.hasMoney(last)) {
      last--;
    }
    double interval = last == 0 ? 0 : (terrain.time(last) - terrain.time(0)) / last * terrain.pace;
    double ahead = (terrain.time(last) - terrain.time(round)) * terrain.pace;
    boolean mended = round < last && terrain.briefing.rounds().surveysBefore(last);
    double lateAfter = mended ? patience * (ahead + GRACE * interval) : 0;
    return new Urgency(lateAfter, interval, false, true, round == last);
  }

  /**
   * The penalty, at the scale of these forecasts.
   *
   * @param spare how many of the holdouts the goal can do without
   */
  Penalty penalty(Terrain terrain, Holdout[] holdouts, int spare) {
    double[] times = new double[holdouts.length];
    Arrays.setAll(times, k -> holdouts[k].soonest());
    Arrays.sort(times);
    double span = terrain.travel.span();
    if (!terrain.wantsAll()) {
      double time = times[Math.max(0, times.length - 1 - spare)];
      return Penalty.forLate(time >= TravelTimes.NEVER ? span / 4 : positive(time, times, span));
    }
    if (lateAfter > 0) {
      // Rounds that crowd at the start of a long spread cannot mend everything.
      double median = times[times.length / 2];
      return Penalty.forLate(
          Math.max(lateAfter, median < TravelTimes.NEVER ? SHARE_OF_MEDIAN * median : 0));
    }
    double latest = Math.min(span, times[times.length - 1]);
    double scale = positive(latest, times, span);
    return steep ? Penalty.steep(scale) : Penalty.forLatest(scale);
  }

  private static double positive(double time, double[] ascending, double otherwise) {
    return time > 0
        ? time
        : Arrays.stream(ascending)
            .filter(t -> t > 0 && t < otherwise)
            .findFirst()
            .orElse(otherwise);
  }
}
