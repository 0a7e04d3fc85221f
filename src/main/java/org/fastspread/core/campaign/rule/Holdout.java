package org.fastspread.core.campaign.rule;

/**
 * A node that is still to be taken, and the random time until then: that of its nearest source that
 * does not die out. The three nearest are kept, and the third stands for all that are further.
 */
final class Holdout {
  static final int KEPT = 3;

  /** The node's position among the landmarks, or -1 if it stands for a pocket without one. */
  final int landmark;

  final int node;

  /** For a pocket: the time that is left after a release at its node. */
  final double timeIfChosen;

  /** In ascending order. */
  final double[] times = {TravelTimes.NEVER, TravelTimes.NEVER, TravelTimes.NEVER};

  final double[] chances = new double[KEPT];

  /** The time of the nearest sure source. */
  double sureTime = TravelTimes.NEVER;

  /** The chance that all the sources that are nearer than that die out. */
  double allLost = 1;

  /** How much its penalty counts. */
  double weight = 1;

  Holdout(int landmark, int node, double timeIfChosen, double sureTime) {
    this.landmark = landmark;
    this.node = node;
    this.timeIfChosen = timeIfChosen;
    this.sureTime = sureTime;
  }

  Holdout copy() {
    Holdout copy = new Holdout(landmark, node, timeIfChosen, sureTime);
    copy.become(this);
    copy.weight = weight;
    return copy;
  }

  void become(Holdout other) {
    System.arraycopy(other.times, 0, times, 0, KEPT);
    System.arraycopy(other.chances, 0, chances, 0, KEPT);
    allLost = other.allLost;
  }

  /** Takes in a source that may die out. */
  void add(double time, double chance) {
    if (time >= sureTime) {
      return;
    }
    allLost *= 1 - chance;
    for (int k = KEPT - 1; k >= 0 && time < times[k]; k--) {
      if (k + 1 < KEPT) {
        times[k + 1] = times[k];
        chances[k + 1] = chances[k];
      }
      times[k] = time;
      chances[k] = chance;
    }
  }

  /** Its time if nothing dies out. */
  double soonest() {
    return Math.min(times[0], sureTime);
  }

  /** Writes the chance of each kept time, and then that of the sure time. */
  void odds(double[] into) {
    double left = 1;
    for (int k = 0; k < KEPT - 1; k++) {
      into[k] = left * chances[k];
      left -= into[k];
    }
    into[KEPT - 1] = chances[KEPT - 1] == 0 ? 0 : Math.max(0, left - allLost);
    into[KEPT] = allLost;
  }
}
