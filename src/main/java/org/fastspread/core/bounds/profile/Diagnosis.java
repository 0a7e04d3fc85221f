package org.fastspread.core.bounds.profile;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which of the three classes of Zino, Como and Fagnani a network resembles. The classes are
 * asymptotic, so the rule for one network is a heuristic. It goes by the cuts that were found.
 *
 * @param bottlenecks worst first, by their wait times the nodes behind them
 */
public record Diagnosis(
    NetworkClass kind, String advice, Evidence evidence, List<Bottleneck> bottlenecks) {

  /** The classes. */
  public enum NetworkClass {
    /** Every set has a large boundary: constant control is fast. */
    EASY,
    /** Narrow at a few sizes: feedback is fast at a small cost. */
    FEEDBACK,
    /** Narrow at most sizes: time and cost cannot both be small. */
    HARD
  }

  /**
   * What the class rests on. Boundaries are in units of the median strength.
   *
   * @param expansionLow proved to be at most the least boundary per node of the smaller side
   * @param expansionHigh the least boundary per node that was found
   * @param easyThreshold a network is easy if {@code expansionHigh} reaches this, and it is wider
   *     than a ring
   * @param width the median over all sizes of the least boundary found
   * @param wideThreshold otherwise feedback is enough if {@code width} exceeds this
   * @param islandShare or if this is above a half: the share of nodes in parts that are easier to
   *     cut off than to cut through
   */
  public record Evidence(
      int nodeCount,
      int componentCount,
      int communityCount,
      double medianStrength,
      double expansionLow,
      double expansionHigh,
      double easyThreshold,
      double width,
      double wideThreshold,
      double islandShare) {}

  /** Diagnoses a network that has nodes. β sets only the delay that the advice names. */
  public static Diagnosis of(Profile profile, double beta) {
    Evidence evidence = measure(profile);
    NetworkClass kind = classify(evidence);
    String advice = DiagnosisWords.advice(kind, evidence, profile.bottlenecks, beta);
    return new Diagnosis(kind, advice, evidence, profile.bottlenecks);
  }

  /** The evidence that decided the class, in sentences. */
  public List<String> reasons() {
    return DiagnosisWords.reasons(kind, evidence);
  }

  private static NetworkClass classify(Evidence evidence) {
    boolean stringy =
        evidence.nodeCount >= NetworkScales.FEWEST_FOR_WIDTH
            && evidence.width <= NetworkScales.RING_WIDTH;
    if (evidence.nodeCount == 1 || (evidence.expansionHigh >= evidence.easyThreshold && !stringy)) {
      return NetworkClass.EASY;
    }
    return evidence.width > evidence.wideThreshold || evidence.islandShare > 0.5
        ? NetworkClass.FEEDBACK
        : NetworkClass.HARD;
  }

  private static Evidence measure(Profile profile) {
    int n = profile.nodeCount();
    double median = NetworkScales.medianStrength(profile.survey.graph());
    double unit = median > 0 ? median : 1;
    ProfileCurve found = profile.lightest.curve;
    double[] widths = IntStream.range(1, n).mapToDouble(a -> found.at(a) / unit).sorted().toArray();
    return new Evidence(
        n,
        profile.survey.components().count(),
        profile.survey.communities().count(),
        median,
        leastPerNode(profile.floor) / unit,
        leastPerNode(found) / unit,
        NetworkScales.EASY_EXPANSION,
        n > 1 ? widths[widths.length / 2] : 0,
        NetworkScales.wideThreshold(n),
        profile.islandShare);
  }

  private static double leastPerNode(ProfileCurve curve) {
    return IntStream.rangeClosed(1, curve.half()).mapToDouble(a -> curve.at(a) / a).min().orElse(0);
  }
}
