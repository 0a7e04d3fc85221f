package org.fastspread.core.fitting.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Builds a course that agrees with every finding, for a chain to start from. Just before each
 * survey, it carries the state that a node needs to it along a shortest path. Where it finds none,
 * the node flips with no cause.
 */
final class FirstCourse {
  /** A path may undo another's finding, so the findings of a moment are gone over this often. */
  private static final int PASSES = 4;

  private record Move(int node, long around) {}

  private final FitEvidence evidence;
  private final Network network;
  private final WholeWeights weights;
  private final boolean carryGains;
  private final Runnable checkpoint;
  private final Course course;
  private final boolean[] novel;

  /** For each node, the index of its last finding of original; -1 if there is none. */
  private final int[] lastOriginal;

  /** The nodes that must be original, and novel, as the present moment begins. */
  private final BitSet needOriginal = new BitSet();

  private final BitSet needNovel = new BitSet();
  private final List<Move> moves = new ArrayList<>();
  private final int[] queue;
  private final int[] towards;
  private @Nullable HistoryEntry unexplained;

  /**
   * Builds the course.
   *
   * @param carryGains false to leave gains to the background
   */
  FirstCourse(FitEvidence evidence, boolean carryGains, Runnable checkpoint) {
    this.evidence = evidence;
    this.carryGains = carryGains;
    this.checkpoint = checkpoint;
    network = evidence.network();
    weights = WholeWeights.of(network);
    int count = network.nodeCount();
    novel = new boolean[count];
    evidence.initial().stream().forEach(node -> novel[node] = true);
    course = new Course(novel.clone(), new double[count][0], new long[count][0]);
    queue = new int[count];
    towards = new int[count];
    lastOriginal = new int[count];
    Arrays.fill(towards, -1);
    Arrays.fill(lastOriginal, -1);
    List<HistoryEntry> entries = evidence.entries();
    for (int k = 0; k < entries.size(); k++) {
      if (entries.get(k).event() == HistoryEvent.ORIGINAL) {
        lastOriginal[entries.get(k).node()] = k;
      }
    }
    for (int from = 0, to; from < entries.size(); from = to) {
      to = evidence.endOfMoment(from);
      leadUpTo(from, to);
      release(from, to);
    }
  }

  Course course() {
    return course;
  }

  /** The first finding that no path led to. Where nothing is ever lost, there is none. */
  @Nullable HistoryEntry unexplained() {
    return unexplained;
  }

  private void leadUpTo(int from, int to) {
    List<HistoryEntry> findings = findingsBeforeReleases(from, to);
    for (int pass = 0; pass <= PASSES; pass++) {
      for (HistoryEntry finding : findings) {
        boolean wanted = finding.event() == HistoryEvent.NOVEL;
        if (novel[finding.node()] != wanted
            && (pass == PASSES
                || (wanted && !carryGains)
                || !carry(finding.node(), wanted, from))) {
          unexplained = unexplained == null ? finding : unexplained;
          move(finding.node());
        }
      }
    }
    double start = from == 0 ? 0 : evidence.entries().get(from - 1).time();
    double gap = (evidence.entries().get(from).time() - start) / (moves.size() + 1);
    for (int k = 0; k < moves.size(); k++) {
      append(moves.get(k).node(), start + (k + 1) * gap, moves.get(k).around());
    }
    moves.clear();
  }

  private List<HistoryEntry> findingsBeforeReleases(int from, int to) {
    needOriginal.clear();
    needNovel.clear();
    BitSet released = new BitSet();
    List<HistoryEntry> findings = new ArrayList<>();
    for (HistoryEntry entry : evidence.entries().subList(from, to)) {
      boolean isNovel = entry.event() == HistoryEvent.NOVEL;
      if (entry.event() == HistoryEvent.RELEASE) {
        released.set(entry.node());
      } else if (!isNovel || !released.get(entry.node())) {
        (isNovel ? needNovel : needOriginal).set(entry.node());
        findings.add(entry);
      }
    }
    return findings;
  }

  /** Every release works, unless a later finding rules that out. */
  private void release(int from, int to) {
    for (int k = from; k < to; k++) {
      HistoryEntry entry = evidence.entries().get(k);
      int node = entry.node();
      if (entry.event() != HistoryEvent.RELEASE || novel[node]) {
        continue;
      }
      boolean fails =
          evidence.given().allowsLosses()
              ? lastOriginal[node] > k && evidence.success() < 1 && foundOriginal(node, k, to)
              : lastOriginal[node] > k;
      if (!fails) {
        novel[node] = true;
        append(node, entry.time(), Course.RELEASED);
      }
    }
  }

  private boolean foundOriginal(int node, int from, int to) {
    return evidence.entries().subList(from, to).stream()
        .anyMatch(entry -> entry.node() == node && entry.event() == HistoryEvent.ORIGINAL);
  }

  private boolean carry(int node, boolean wanted, int moment) {
    checkpoint.run();
    if (!evidence.given().allowsLosses()) {
      return carryThrough(node, wanted, other -> lastOriginal[other] < moment);
    }
    BitSet opposed = wanted ? needOriginal : needNovel;
    return carryThrough(node, wanted, other -> !opposed.get(other))
        || carryThrough(node, wanted, other -> true);
  }

  /** Searches outwards for the wanted state, and flips the nodes on the way back from it. */
  private boolean carryThrough(int target, boolean wanted, IntPredicate passable) {
    queue[0] = target;
    towards[target] = target;
    int tail = 1;
    int first = -1;
    for (int head = 0; head < tail && first < 0; head++) {
      int node = queue[head];
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        int other = network.neighbours()[arc];
        if (novel[other] == wanted) {
          first = node;
        } else if (towards[other] < 0 && passable.test(other)) {
          towards[other] = node;
          queue[tail++] = other;
        }
      }
    }
    for (int node = first; node >= 0 && novel[target] != wanted; node = towards[node]) {
      move(node);
    }
    Arrays.stream(queue, 0, tail).forEach(node -> towards[node] = -1);
    return first >= 0;
  }

  private void move(int node) {
    long around = 0;
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      around += novel[network.neighbours()[arc]] ? weights.ofArc()[arc] : 0;
    }
    novel[node] = !novel[node];
    moves.add(new Move(node, around));
  }

  private void append(int node, double time, long around) {
    int flips = course.times()[node].length;
    course.times()[node] = Arrays.copyOf(course.times()[node], flips + 1);
    course.around()[node] = Arrays.copyOf(course.around()[node], flips + 1);
    course.times()[node][flips] = time;
    course.around()[node][flips] = around;
  }
}
