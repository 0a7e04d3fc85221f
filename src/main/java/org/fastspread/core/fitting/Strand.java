package org.fastspread.core.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.network.Network;

/**
 * A component that is a path or a ring. A front, which is a link whose ends differ, moves along it
 * or vanishes. With no background, only a release makes new ones.
 */
final class Strand {
  private final Network network;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private long mostFronts;

  /** The members are those of a component for which {@link #is} holds. */
  Strand(FitEvidence evidence, int[] members) {
    network = evidence.network();
    int node =
        Arrays.stream(members).filter(one -> network.degree(one) == 1).findAny().orElse(members[0]);
    while (positions.putIfAbsent(node, positions.size()) == null) {
      int next = node;
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        int other = network.neighbours()[arc];
        mostFronts += evidence.initial().get(node) && !evidence.initial().get(other) ? 1 : 0;
        next = next == node && !positions.containsKey(other) ? other : next;
      }
      node = next;
    }
  }

  static boolean is(Network network, int[] members) {
    return Arrays.stream(members).allMatch(node -> network.degree(node) <= 2);
  }

  /** The first of the component's findings that needs one front too many. */
  Optional<HistoryEntry> firstImpossible(List<HistoryEntry> entries) {
    for (List<HistoryEntry> moment :
        entries.stream()
            .collect(Collectors.groupingBy(HistoryEntry::time, TreeMap::new, Collectors.toList()))
            .values()) {
      Map<Integer, HistoryEntry> found = new TreeMap<>();
      for (HistoryEntry entry : moment) {
        if (entry.isRelease()) {
          mostFronts += network.degree(entry.node());
          found.remove(positions.get(entry.node()));
        } else {
          found.put(positions.get(entry.node()), entry);
        }
      }
      List<HistoryEntry> along = List.copyOf(found.values());
      for (int k = 1, fronts = 0; k < along.size(); k++) {
        if (along.get(k).event() != along.get(k - 1).event() && ++fronts > mostFronts) {
          return Optional.of(along.get(k));
        }
      }
    }
    return Optional.empty();
  }
}
