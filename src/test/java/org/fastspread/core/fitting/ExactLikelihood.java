package org.fastspread.core.fitting;

import java.util.Arrays;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;

/** The likelihood from the exponential of the generator on all 2^n states, by uniformisation. */
final class ExactLikelihood {
  private final int nodes;
  private final double[][] rates;
  private final double fastest;

  private ExactLikelihood(Network network, Draw draw) {
    nodes = network.nodeCount();
    rates = new double[1 << nodes][nodes];
    for (int state = 0; state < rates.length; state++) {
      for (int node = 0; node < nodes; node++) {
        boolean novel = (state >> node & 1) == 1;
        double against = 0;
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          against +=
              ((state >> network.neighbours()[arc] & 1) == 1) != novel ? network.weights()[arc] : 0;
        }
        rates[state][node] =
            novel
                ? (1 - draw.beta()) * draw.speed() * against
                : draw.beta() * draw.speed() * against + draw.background();
      }
    }
    fastest = Arrays.stream(rates).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
  }

  static double of(FitEvidence evidence, Draw draw) {
    ExactLikelihood chain = new ExactLikelihood(evidence.network(), draw);
    double[] chances = new double[chain.rates.length];
    chances[evidence.initial().stream().map(node -> 1 << node).sum()] = 1;
    double time = 0;
    for (HistoryEntry entry : evidence.entries()) {
      chances = entry.time() > time ? chain.after(chances, entry.time() - time) : chances;
      time = entry.time();
      int bit = 1 << entry.node();
      for (int state = 0; state < chances.length; state++) {
        if ((state & bit) == 0) {
          switch (entry.event()) {
            case NOVEL -> chances[state] = 0;
            case ORIGINAL -> chances[state | bit] = 0;
            case RELEASE -> {
              chances[state | bit] += evidence.success() * chances[state];
              chances[state] *= 1 - evidence.success();
            }
          }
        }
      }
    }
    return Arrays.stream(chances).sum();
  }

  private double[] after(double[] start, double time) {
    double ticks = fastest * time;
    double[] sum = new double[start.length];
    double[] term = start;
    double logWeight = -ticks;
    for (int k = 1; k < ticks + 6 * Math.sqrt(ticks) + 10; k++) {
      double weight = Math.exp(logWeight);
      double[] next = term.clone();
      for (int state = 0; state < term.length; state++) {
        sum[state] += weight * term[state];
        double share = term[state] / fastest;
        for (int node = 0; node < nodes; node++) {
          next[state ^ 1 << node] += share * rates[state][node];
          next[state] -= share * rates[state][node];
        }
      }
      term = next;
      logWeight += Math.log(ticks / k);
    }
    return sum;
  }
}
