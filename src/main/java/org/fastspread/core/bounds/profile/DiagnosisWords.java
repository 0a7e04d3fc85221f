package org.fastspread.core.bounds.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fastspread.core.bounds.profile.Diagnosis.Evidence;
import org.fastspread.core.bounds.profile.Diagnosis.NetworkClass;

/** A diagnosis in the words of the person who plans. */
final class DiagnosisWords {
  private DiagnosisWords() {}

  static String advice(
      NetworkClass kind, Evidence evidence, List<Bottleneck> bottlenecks, double beta) {
    return remedy(kind) + obstacle(evidence, bottlenecks, beta);
  }

  private static String remedy(NetworkClass kind) {
    return switch (kind) {
      case EASY ->
          "The places are well linked throughout, so even a steady release at one well-linked site"
              + " spreads fast. More releases can still shorten the start and the finish.";
      case FEEDBACK ->
          "The network is well linked but for a few bottlenecks, where the spread from one site"
              + " stalls: release on both sides of each, or watch and release where it has stalled.";
      case HARD ->
          "The spread can only creep from place to place, so no cheap release is fast: release at"
              + " many sites far apart, and expect the time to fall only as the cost rises.";
    };
  }

  private static String obstacle(Evidence evidence, List<Bottleneck> bottlenecks, double beta) {
    if (evidence.componentCount() > 1) {
      return " It has %s, which no link joins, and each needs a release of its own."
          .formatted(counted(evidence.componentCount(), "component"));
    }
    if (bottlenecks.isEmpty() || !Double.isFinite(bottlenecks.get(0).delay(beta))) {
      return "";
    }
    Bottleneck worst = bottlenecks.get(0);
    String text =
        (" The worst bottleneck cuts off %s behind %s, and crossing it unaided takes at least %s"
                + " units of time on average.")
            .formatted(
                places(worst), counted(worst.links().size(), "link"), rounded(worst.delay(beta)));
    Bottleneck slowest =
        bottlenecks.stream().min(Comparator.comparingDouble(Bottleneck::boundary)).orElse(worst);
    if (!Double.isFinite(slowest.delay(beta))
        || rounded(slowest.delay(beta)).equals(rounded(worst.delay(beta)))) {
      return text;
    }
    return text
        + (" Another takes longer, at least %s, but holds up only %s: bottlenecks are ranked by"
                + " their wait times the places behind them.")
            .formatted(rounded(slowest.delay(beta)), places(slowest));
  }

  /** The steps of the rule that led to the class, with the numbers that decided each. */
  static List<String> reasons(NetworkClass kind, Evidence evidence) {
    if (evidence.nodeCount() == 1) {
      return List.of("There is only one place.");
    }
    List<String> reasons = new ArrayList<>(List.of(weakestGroup(evidence)));
    if (kind == NetworkClass.EASY) {
      return reasons;
    }
    reasons.add(front(evidence));
    if (evidence.width() <= evidence.wideThreshold()) {
      reasons.add(
          "%s of the places lie in close-knit groups, which convert quickly once they are reached. %s"
              .formatted(
                  percent(evidence.islandShare()),
                  kind == NetworkClass.FEEDBACK
                      ? "That is more than half, so a few releases in each group are enough."
                      : "A few releases would be enough only if more than half did."));
    }
    return reasons;
  }

  private static String weakestGroup(Evidence evidence) {
    if (evidence.componentCount() > 1) {
      return "Some places have no link to the rest, so the spread cannot reach them by itself.";
    }
    return ("In the most isolated group that was found, a place has %s as much contact with the"
            + " outside as a typical place has in all. A single site needs %s or more to be fast.")
        .formatted(percent(evidence.expansionHigh()), percent(evidence.easyThreshold()));
  }

  private static String front(Evidence evidence) {
    return ("For half of the way or more, the contact between converted and unconverted places can"
            + " shrink to %s times that of one typical place. A network of this size needs more than"
            + " %s to spread on a broad front, so this one %s.")
        .formatted(
            rounded(evidence.width()),
            rounded(evidence.wideThreshold()),
            evidence.width() > evidence.wideThreshold() ? "does" : "does not");
  }

  private static String places(Bottleneck bottleneck) {
    return counted(bottleneck.nodes().length, "place");
  }

  private static String percent(double share) {
    return share > 0 && share < 1e-4 ? "under 0.01%" : rounded(100 * share) + "%";
  }

  /** Three digits, downwards, so that "at least" stays true. */
  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "countless";
    }
    BigDecimal digits =
        BigDecimal.valueOf(value).round(new MathContext(3, RoundingMode.DOWN)).stripTrailingZeros();
    return value == 0 || (value > 1e-6 && value < 1e9)
        ? digits.toPlainString()
        : digits.toString().toLowerCase(Locale.ROOT).replace("+", "");
  }

  private static String counted(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
