package org.fastspread.core.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;

/**
 * The same model with no links: nodes convert by releases and by the background, each on its own,
 * and none goes back. Its likelihood is a product over nodes, so the posterior of the background is
 * summed on a grid. A given background is held, unless it is 0: this model could then explain no
 * gain, and any links would beat it.
 */
final class WithoutLinks {
  private static final int GRID = 2001;

  /** The grid covers this many powers of e on either side of one conversion a node and history. */
  private static final double REACH = 20;

  private static final double NEGLIGIBLE = 1e-12;

  private final double success;

  /** When each node was last seen original. */
  private final double[] since;

  /** The chance that it would be original still, but for the background. */
  private final double[] unreleased;

  private final double[] rates = new double[GRID];
  private final double[] weights = new double[GRID];
  private final Map<Double, Double> survivals = new HashMap<>();

  private WithoutLinks(FitEvidence evidence) {
    success = evidence.success();
    since = new double[evidence.network().nodeCount()];
    unreleased = new double[since.length];
    Arrays.setAll(unreleased, node -> evidence.initial().get(node) ? 0 : 1);
    double atRisk = 0;
    Map<Double, Map<Double, Integer>> gains = new TreeMap<>();
    for (HistoryEntry entry : evidence.entries()) {
      int node = entry.node();
      if (entry.isRelease()) {
        unreleased[node] *= 1 - success;
        continue;
      }
      double gap = entry.time() - since[node];
      boolean novel = entry.event() == HistoryEvent.NOVEL;
      if (unreleased[node] > 0 && !novel) {
        atRisk += gap;
      } else if (unreleased[node] > 0 && gap > 0) {
        gains
            .computeIfAbsent(unreleased[node], unused -> new TreeMap<>())
            .merge(gap, 1, Integer::sum);
      }
      since[node] = entry.time();
      unreleased[node] = novel ? 0 : 1;
    }
    double given = evidence.given().background().orElse(0);
    if (given > 0) {
      rates[0] = given;
      weights[0] = 1;
    } else {
      weigh(gains, atRisk, evidence.end());
    }
  }

  /** For each entry from one on, the chance that its node is novel then. */
  static double[] forecast(FitEvidence evidence, List<HistoryEntry> entries, int first) {
    WithoutLinks model = new WithoutLinks(evidence);
    double[] chances = new double[entries.size()];
    for (int k = first; k < entries.size(); k++) {
      int node = entries.get(k).node();
      if (entries.get(k).isRelease()) {
        model.unreleased[node] *= 1 - model.success;
      }
      chances[k] =
          1 - model.unreleased[node] * model.survival(entries.get(k).time() - model.since[node]);
    }
    return chances;
  }

  /**
   * Finds the posterior, under the prior that the background has in the full model.
   *
   * @param gains their number, by the chance that no release made them and by the time they had
   */
  private void weigh(Map<Double, Map<Double, Integer>> gains, double atRisk, double end) {
    for (int k = 0; k < GRID; k++) {
      double logRate = REACH * (2.0 * k / (GRID - 1) - 1);
      double rate = StrictMath.exp(logRate) / end;
      double log = logRate / 2 - StrictMath.log1p(rate * end) - rate * atRisk;
      for (Map.Entry<Double, Map<Double, Integer>> alike : gains.entrySet()) {
        double failed = alike.getKey();
        for (Map.Entry<Double, Integer> gap : alike.getValue().entrySet()) {
          log +=
              gap.getValue()
                  * StrictMath.log(1 - failed - failed * StrictMath.expm1(-rate * gap.getKey()));
        }
      }
      rates[k] = rate;
      weights[k] = log;
    }
    double highest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, k -> StrictMath.exp(weights[k] - highest));
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, k -> weights[k] / total);
  }

  /** The chance that the background spares a node for so long. */
  private double survival(double time) {
    return survivals.computeIfAbsent(
        time,
        unused -> {
          double sum = 0;
          for (int k = 0; k < GRID; k++) {
            sum += weights[k] > NEGLIGIBLE ? weights[k] * StrictMath.exp(-rates[k] * time) : 0;
          }
          return sum;
        });
  }
}
