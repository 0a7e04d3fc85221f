package org.fastspread.core.fitting;

/**
 * How a backtest came out. Links can help by foreseeing the total alone, as any contagion would on
 * any network, so it also says whether they told one node from another.
 *
 * @param value 1 less the ratio of the Brier scores with and without links
 * @param error its standard error, were nodes independent
 * @param ofPace the skill of the same totals, spread evenly over nodes that are alike without
 *     links. A history shuffled among the nodes keeps this much, and no more.
 * @param placing the correlation of forecast and finding, among nodes that are alike without links
 * @param placingError its standard error, were nodes independent and the links of no use
 * @param room the share of the error without links that only telling nodes apart can remove
 */
public record Skill(
    double value, double error, double ofPace, double placing, double placingError, double room) {
  private static final double WORTHWHILE = 0.05;
  private static final double WORTHWHILE_PLACING = 0.1;
  private static final double GOOD_PLACING = 0.25;
  private static final double BEYOND_LUCK = 3;
  private static final double LITTLE_ROOM = 0.1;

  /** Whether the backtest gives no reason to distrust a plan. */
  public boolean helped() {
    return isWorthwhile() && isClear() && tellsPlacesWell();
  }

  boolean isWorthwhile() {
    return value >= WORTHWHILE;
  }

  boolean isClear() {
    return value > 2 * error;
  }

  boolean tellsPlaces() {
    return placing >= WORTHWHILE_PLACING;
  }

  boolean tellsPlacesWell() {
    return placing >= GOOD_PLACING || (tellsPlaces() && placing > BEYOND_LUCK * placingError);
  }

  boolean couldTellPlaces() {
    return room >= LITTLE_ROOM;
  }
}
