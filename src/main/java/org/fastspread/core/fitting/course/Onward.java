package org.fastspread.core.fitting.course;

import java.util.BitSet;
import java.util.List;
import org.fastspread.core.dynamics.SumTree;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;

/**
 * Simulates the process exactly through a list of releases and surveys, by Gillespie's direct
 * method. Unlike a replicate, it starts from any state and has no goal at which to stop.
 */
public final class Onward {
  private static final int FLIPS_PER_CHECK = 256;

  private final Network network;
  private final WholeWeights weights;
  private final SumTree rates;
  private final boolean[] novel;
  private final long[] around;
  private Draw draw = new Draw(1, 0, 0);

  public Onward(Network network) {
    this.network = network;
    weights = WholeWeights.of(network);
    rates = new SumTree(network.nodeCount());
    novel = new boolean[network.nodeCount()];
    around = new long[network.nodeCount()];
  }

  /** Gives the indexes of the surveys' entries at which the node is novel. */
  public BitSet survey(
      Ending start,
      double from,
      List<HistoryEntry> entries,
      double success,
      Dice dice,
      Runnable checkpoint) {
    draw = start.draw();
    for (int node = 0; node < novel.length; node++) {
      if (novel[node] != start.novel().get(node)) {
        flip(node);
      }
      refresh(node);
    }
    BitSet found = new BitSet();
    double time = from;
    for (int k = 0; k < entries.size(); k++) {
      HistoryEntry entry = entries.get(k);
      advance(entry.time() - time, dice, checkpoint);
      time = entry.time();
      if (entry.event() != HistoryEvent.RELEASE) {
        found.set(k, novel[entry.node()]);
      } else if (!novel[entry.node()] && dice.nextDouble() < success) {
        flip(entry.node());
      }
    }
    return found;
  }

  private void advance(double duration, Dice dice, Runnable checkpoint) {
    double left = duration;
    for (int flips = 1; left > 0 && rates.total() > 0; flips++) {
      left -= dice.exponential() / rates.total();
      if (left > 0) {
        flip(rates.find(dice.nextDouble() * rates.total()));
      }
      if (flips % FLIPS_PER_CHECK == 0) {
        checkpoint.run();
      }
    }
  }

  private void flip(int node) {
    novel[node] = !novel[node];
    refresh(node);
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      int other = network.neighbours()[arc];
      around[other] += novel[node] ? weights.ofArc()[arc] : -weights.ofArc()[arc];
      refresh(other);
    }
  }

  private void refresh(int node) {
    double ticks = draw.speed() * weights.unit();
    rates.set(
        node,
        novel[node]
            ? (1 - draw.beta()) * ticks * (double) (weights.strengths()[node] - around[node])
            : draw.beta() * ticks * (double) around[node] + draw.background());
  }
}
