package org.fastspread.core.network;

/** How several records of one pair of nodes become one link. */
public enum Merge {
  /** Repeats in one direction add up, and the pair takes the mean of the directions present. */
  MEAN,
  /** Like the mean, but a direction that is absent counts 0: half of the sum. */
  HALF,
  /** All records add up. */
  SUM,
  /** The heaviest record counts. */
  MAX,
  /** The lightest record counts, which suits distances. */
  MIN,
  /** Every linked pair weighs 1. */
  ONE;

  /**
   * Combines the sums of the two directions, 0 where absent, and the extremes among the records.
   */
  double weight(double forward, double backward, double lightest, double heaviest) {
    return switch (this) {
      case MEAN -> forward > 0 && backward > 0 ? (forward + backward) / 2 : forward + backward;
      case HALF -> (forward + backward) / 2;
      case MIN -> lightest;
      case SUM -> forward + backward;
      case MAX -> heaviest;
      case ONE -> 1;
    };
  }
}
