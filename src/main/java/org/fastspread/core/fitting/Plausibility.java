package org.fastspread.core.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;

/**
 * Refuses a history that has nothing to fit, or a finding that provably no parameters explain. It
 * follows which states can still exist in each component, and which state each node surely has.
 */
final class Plausibility {
  private static final String SOURCES =
      " Add the release that began it, list the first converted places in `initial`, or leave"
          + " `background` to be estimated.";

  private static final double FARTHEST = 1e30;

  private final FitProblem problem;
  private final FitEvidence evidence;
  private final Partition components;

  // By component: whether such a node can exist just before the present moment.
  private final BitSet mayHoldNovel = new BitSet();
  private final BitSet mayHoldOriginal = new BitSet();

  // By node. A release that may have failed leaves it in both sets.
  private final BitSet lastNovel = new BitSet();
  private final BitSet lastOriginal = new BitSet();

  /** When each node was last surely novel; negative if never. */
  private final double[] novelAt;

  private boolean changed;

  private Plausibility(FitProblem problem, FitEvidence evidence) {
    this.problem = problem;
    this.evidence = evidence;
    components = evidence.network().components();
    novelAt = new double[evidence.network().nodeCount()];
    Arrays.setAll(novelAt, node -> evidence.initial().get(node) ? 0 : -1);
    for (int node = 0; node < novelAt.length; node++) {
      boolean novel = evidence.initial().get(node);
      (novel ? lastNovel : lastOriginal).set(node);
      (novel ? mayHoldNovel : mayHoldOriginal).set(components.partOf(node));
    }
  }

  static void check(FitProblem problem, Monitor monitor) {
    if (problem.network().linkCount() == 0) {
      throw new InvalidInputException("The network has no links, so there is nothing to fit.");
    }
    FitEvidence evidence =
        problem
            .evidenceAt(Double.POSITIVE_INFINITY)
            .orElseThrow(
                () ->
                    problem
                        .source()
                        .error(
                            0, "nothing was observed after time 0, so there is no change to fit."));
    requireInRange(problem, evidence);
    Plausibility walk = new Plausibility(problem, evidence);
    for (int from = 0, to; from < evidence.entries().size(); from = to) {
      to = evidence.endOfMoment(from);
      walk.pass(evidence.entries().subList(from, to));
    }
    if (!walk.changed) {
      throw problem
          .source()
          .error(
              0,
              "it shows no change at all, apart from any releases, so there is nothing to fit. A fit"
                  + " needs a place that was seen to convert or to go back.");
    }
    HistoryEntry beyond = Posterior.outOfReach(evidence, monitor).orElse(null);
    if (beyond != null) {
      throw walk.error(
          beyond,
          "with `background` 0 nothing can have reached it: every way from a converted place leads"
              + " through one that was still unconverted."
              + SOURCES);
    }
    if (!evidence.given().allowsBackground()) {
      evidence.entries().stream()
          .collect(
              Collectors.groupingBy(
                  entry -> walk.components.partOf(entry.node()),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach((part, entries) -> walk.requirePatternPossible(part, entries, monitor));
    }
  }

  /** Findings that are each possible may still be impossible together. */
  private void requirePatternPossible(int part, List<HistoryEntry> entries, Monitor monitor) {
    int[] members = components.members(part);
    Optional<HistoryEntry> impossible = Optional.empty();
    if (members.length <= PossibleStates.MOST_NODES) {
      impossible = new PossibleStates(evidence, members).firstImpossible(entries, monitor);
    } else if (Strand.is(evidence.network(), members)) {
      impossible = new Strand(evidence, members).firstImpossible(entries);
    }
    if (impossible.isPresent()) {
      throw error(
          impossible.get(),
          "with `background` 0 the links cannot produce that together with the other findings up to"
              + " then. Check them, and whether a link or a release is missing; or leave"
              + " `background` to be estimated.");
    }
  }

  private static void requireInRange(FitProblem problem, FitEvidence evidence) {
    double end = evidence.end();
    double speed = evidence.unitSpeed();
    if (!(end > 1 / FARTHEST && end < FARTHEST && speed > 1 / FARTHEST && speed < FARTHEST)) {
      throw problem
          .source()
          .error(
              evidence.entries().get(evidence.entries().size() - 1).line(),
              "the time %s is out of range for a fit with these weights. Give times or weights in another unit."
                  .formatted(end));
    }
    requireAtMost("speed", evidence.given().speed(), evidence.highestSpeed());
    requireAtMost("background", evidence.given().background(), evidence.highestBackground());
  }

  private static void requireAtMost(String key, OptionalDouble given, double highest) {
    if (given.orElse(0) > highest) {
      throw new InvalidInputException(
          "`%s` is %s, but over a history this long a fit can follow at most %s. Is it in the history's unit of time?"
              .formatted(key, Digits.text(given.orElseThrow(), 4), Digits.text(highest, 2)));
    }
  }

  private void pass(List<HistoryEntry> moment) {
    Map<Integer, Boolean> sure = new HashMap<>();
    BitSet released = new BitSet();
    for (HistoryEntry entry : moment) {
      int node = entry.node();
      if (entry.isRelease()) {
        released.set(node);
        lastNovel.set(node);
        if (evidence.success() == 1) {
          settle(entry, true, sure);
        } else {
          sure.remove(node, false);
        }
      } else {
        boolean novel = entry.event() == HistoryEvent.NOVEL;
        if (!novel) {
          requireOriginalPossible(entry);
        } else if (!released.get(node)) {
          requireNovelPossible(entry);
        }
        changed |= !(novel ? lastNovel : lastOriginal).get(node);
        settle(entry, novel, sure);
      }
    }
    released.stream().forEach(node -> mayHoldNovel.set(components.partOf(node)));
    Map<Integer, Integer> balance = new HashMap<>();
    sure.forEach(
        (node, novel) -> balance.merge(components.partOf(node), novel ? 1 : -1, Integer::sum));
    balance.forEach(
        (part, sum) -> {
          if (Math.abs(sum) == components.size(part)) {
            (sum > 0 ? mayHoldOriginal : mayHoldNovel).clear(part);
          }
        });
  }

  private void settle(HistoryEntry entry, boolean novel, Map<Integer, Boolean> sure) {
    sure.put(entry.node(), novel);
    lastNovel.set(entry.node(), novel);
    lastOriginal.set(entry.node(), !novel);
    if (novel) {
      novelAt[entry.node()] = entry.time();
    }
  }

  private void requireNovelPossible(HistoryEntry entry) {
    if (!evidence.given().allowsBackground()
        && !mayHoldNovel.get(components.partOf(entry.node()))) {
      throw error(
          entry,
          "with `background` 0 nothing can have converted it: no place in its component held the"
              + " converted state, or had a release since."
              + SOURCES);
    }
  }

  private void requireOriginalPossible(HistoryEntry entry) {
    double since = novelAt[entry.node()];
    String failing = " If a release failed, give `success` below 1.";
    if (since == entry.time()) {
      throw error(
          entry,
          "it was converted at that very time, from the start or by a release. If the survey came"
              + " first, list it first."
              + failing);
    } else if (since >= 0 && !evidence.given().allowsLosses()) {
      throw error(
          entry,
          "it was converted at %s, and with `beta` 1 no place goes back.%s"
              .formatted(problem.moment(since), failing));
    } else if (!mayHoldOriginal.get(components.partOf(entry.node()))) {
      throw error(
          entry,
          "its whole component was converted before, and only an unconverted neighbour can turn a"
              + " place back. Check the finding, and whether a link is missing."
              + failing);
    }
  }

  private InvalidInputException error(HistoryEntry entry, String cause) {
    return problem
        .source()
        .error(
            entry.line(),
            "'%s' is %s at %s, but %s"
                .formatted(
                    evidence.network().id(entry.node()),
                    entry.event() == HistoryEvent.NOVEL ? "converted" : "unconverted",
                    problem.moment(entry.time()),
                    cause));
  }
}
