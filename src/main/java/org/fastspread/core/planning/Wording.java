package org.fastspread.core.planning;

import java.util.List;
import java.util.stream.Collectors;

/** Policies in plain words. */
final class Wording {
  private Wording() {}

  static String constant(double rate, int sites) {
    return "Release without a break, at a rate of %s %s."
        .formatted(
            Digits.text(rate, 4),
            sites == 1 ? "at one site" : "in all, split evenly among " + sites + " sites");
  }

  static String targeted(double rate) {
    return "Release without a break, at a rate of " + Digits.text(rate, 4) + ".";
  }

  /** Completes "if". */
  static String topUp(double threshold) {
    return "the links between novel and original nodes weigh less than %s in all, release at a rate that makes up the difference"
        .formatted(Digits.text(threshold, 4));
  }

  static String choose(PlannedRule aim, boolean opening) {
    return (opening ? "Place each release after the opening at " : "Place each release at ")
        + aim.choice()
        + " (target '"
        + aim.target()
        + "').";
  }

  /** The cap is NaN if there is none that matters. */
  static String waves(List<Waves.CountRange> ranges, int goal, boolean everyNode, double cap) {
    String steps =
        ranges.stream().map(range -> wave(range, goal, everyNode)).collect(Collectors.joining(" "));
    return Double.isNaN(cap)
        ? steps + " Make each wave all at once, and replace a release that is lost straight away."
        : steps
            + " During a wave, release at a rate of %s less the weight of the links between novel and original nodes."
                .formatted(Digits.text(cap, 4));
  }

  private static String wave(Waves.CountRange range, int goal, boolean everyNode) {
    int size = range.to() - range.from();
    if (size == goal && everyNode) {
      return "Release at every node.";
    }
    if (range.from() == 0) {
      return "Release until " + (size == 1 ? "one node is" : size + " nodes are") + " novel.";
    }
    if (range.to() < goal) {
      return "When " + range.from() + " are novel, add " + size + ".";
    }
    return everyNode
        ? "When only "
            + (size == 1 ? "one is left, release there." : size + " are left, release at those.")
        : "When the goal is " + size + " short, add the rest.";
  }

  /** "a", "a and b", "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
