package org.fastspread.core.fitting.course;

import java.util.BitSet;
import java.util.List;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;

/**
 * What a fit is conditioned on. Nobody may change the set.
 *
 * @param initial the nodes that are novel at time 0
 * @param entries releases and findings in order of time, none after the end
 * @param success the chance that a release makes its node novel
 * @param end the positive time up to which the process is followed
 */
public record FitEvidence(
    Network network,
    BitSet initial,
    List<HistoryEntry> entries,
    double success,
    double end,
    Given given) {

  /** Evidence in which a node also starts novel if its first entry finds it so at time 0. */
  public static FitEvidence of(
      Network network,
      int[] initial,
      List<HistoryEntry> entries,
      double success,
      double end,
      Given given) {
    BitSet novel = new BitSet();
    BitSet met = new BitSet();
    for (int node : initial) {
      novel.set(node);
    }
    for (HistoryEntry entry : entries) {
      if (entry.time() == 0 && entry.event() == HistoryEvent.NOVEL && !met.get(entry.node())) {
        novel.set(entry.node());
      }
      met.set(entry.node());
    }
    return new FitEvidence(network, novel, List.copyOf(entries), success, end, given);
  }

  /** The speed at which the links of an average node act once in the whole history. */
  public double unitSpeed() {
    return network.nodeCount() / (2 * network.totalWeight() * end);
  }

  /** The prior of the speed ends here. */
  public double highestSpeed() {
    return ParameterStep.HIGHEST * ParameterStep.TYPICAL_SPEED * unitSpeed();
  }

  /** And that of the background here. */
  public double highestBackground() {
    return ParameterStep.HIGHEST / end;
  }

  /** The index after the last entry that shares its time with the entry at this one. */
  public int endOfMoment(int from) {
    int to = from + 1;
    while (to < entries.size() && entries.get(to).time() == entries.get(from).time()) {
      to++;
    }
    return to;
  }
}
