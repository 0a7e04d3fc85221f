package org.fastspread.core.formats.draft;

import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.network.Merge;
import org.fastspread.core.network.NetworkBuilder;

/** Puts into words what was dropped or merged when records became links. */
final class MergeReport {
  private MergeReport() {}

  static List<String> sentences(NetworkBuilder.Counts counts, Merge merge) {
    List<String> sentences = new ArrayList<>();
    if (counts.selfLoops() > 0) {
      sentences.add("Dropped %s.".formatted(Phrases.count(counts.selfLoops(), "self-loop")));
    }
    if (counts.zeroWeights() > 0) {
      sentences.add(
          "Dropped %s of weight zero.".formatted(Phrases.count(counts.zeroWeights(), "record")));
    }
    if (counts.repeats() > 0) {
      sentences.add(
          "Merged %s of a pair in the same direction %s (see `merge`)."
              .formatted(
                  Phrases.count(counts.repeats(), "repeated record"),
                  how(merge == Merge.MEAN || merge == Merge.HALF ? Merge.SUM : merge)));
    }
    if (counts.mutualPairs() > 0) {
      sentences.add(
          "Merged the two directions of %s %s%s (see `merge`)."
              .formatted(
                  Phrases.count(counts.mutualPairs(), "pair"),
                  how(merge),
                  counts.unequalPairs() > 0
                      ? "; their weights differ in " + Phrases.number(counts.unequalPairs())
                      : ""));
    }
    return sentences;
  }

  private static String how(Merge merge) {
    return switch (merge) {
      case MEAN -> "by taking the mean";
      case HALF -> "by taking half of the sum";
      case MIN -> "by taking the smallest weight";
      case SUM -> "by adding the weights";
      case MAX -> "by taking the largest weight";
      case ONE -> "into links of weight 1";
    };
  }
}
