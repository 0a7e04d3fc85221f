package org.fastspread.core.fitting;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/**
 * Every state that a small component can be in, where there is no background. A state has a bit for
 * each member, which is set if that is novel.
 */
final class PossibleStates {
  static final int MOST_NODES = 12;

  private final FitEvidence evidence;
  private final int[] members;
  private final int[] neighbours;
  private BitSet states = new BitSet();

  /** The members are those of a component, in ascending order. */
  PossibleStates(FitEvidence evidence, int[] members) {
    this.evidence = evidence;
    this.members = members;
    neighbours = new int[members.length];
    Network network = evidence.network();
    int start = 0;
    for (int k = 0; k < members.length; k++) {
      int node = members[k];
      start |= evidence.initial().get(node) ? 1 << k : 0;
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        neighbours[k] |= bit(network.neighbours()[arc]);
      }
    }
    states.set(start);
  }

  /** The first of the component's findings that leaves no state. */
  Optional<HistoryEntry> firstImpossible(List<HistoryEntry> entries, Monitor monitor) {
    double time = 0;
    for (HistoryEntry entry : entries) {
      if (entry.time() > time) {
        monitor.checkCancelled();
        letLinksAct();
        time = entry.time();
      }
      states = after(entry);
      if (states.isEmpty()) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  private BitSet after(HistoryEntry entry) {
    int bit = bit(entry.node());
    BitSet next = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      if (entry.isRelease()
          ? evidence.success() < 1
          : ((state & bit) != 0) == (entry.event() == HistoryEvent.NOVEL)) {
        next.set(state);
      }
      if (entry.isRelease() && evidence.success() > 0) {
        next.set(state | bit);
      }
    }
    return next;
  }

  private void letLinksAct() {
    boolean gains = evidence.given().beta().orElse(1) > 0;
    boolean losses = evidence.given().allowsLosses();
    Deque<Integer> open = new ArrayDeque<>(states.stream().boxed().toList());
    while (!open.isEmpty()) {
      int state = open.pop();
      for (int k = 0; k < members.length; k++) {
        boolean novel = (state & (1 << k)) != 0;
        int unlike = neighbours[k] & (novel ? ~state : state);
        int next = state ^ (1 << k);
        if (unlike != 0 && (novel ? losses : gains) && !states.get(next)) {
          states.set(next);
          open.push(next);
        }
      }
    }
  }

  private int bit(int node) {
    return 1 << Arrays.binarySearch(members, node);
  }
}
