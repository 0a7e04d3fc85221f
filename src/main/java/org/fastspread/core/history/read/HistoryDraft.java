package org.fastspread.core.history.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.history.read.HistoryTimes.Moment;
import org.jspecify.annotations.Nullable;

/** The history so far. Its times wait until all dates have been seen, since one may settle all. */
final class HistoryDraft {
  private static final double DEFAULT_THRESHOLD = 0.5;

  /** Without an event, it holds counts. */
  private record Noted(
      int node,
      Moment time,
      @Nullable HistoryEvent event,
      double tested,
      double positive,
      int line) {}

  private record Visit(int node, double time) {}

  private record Tallied(int count, int firstLine) {}

  private final HistorySource source;
  private final HistoryOptions options;
  private final PlaceIndex places;
  private final List<Noted> events = new ArrayList<>();
  private final List<Noted> adoptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Tallied> tallies = new LinkedHashMap<>();
  private boolean usedThreshold;

  HistoryDraft(HistorySource source, HistoryOptions options, PlaceIndex places) {
    this.source = source;
    this.options = options;
    this.places = places;
  }

  PlaceIndex places() {
    return places;
  }

  boolean acceptsDates() {
    return options.timeline().unit() != null;
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void tally(String kind, int line) {
    tallies.merge(
        kind, new Tallied(1, line), (old, one) -> new Tallied(old.count + 1, old.firstLine));
  }

  boolean reachesThreshold(double share) {
    usedThreshold = true;
    return share >= Objects.requireNonNullElse(options.threshold(), DEFAULT_THRESHOLD) - 1e-12;
  }

  void event(String place, Moment time, HistoryEvent event, int line) {
    note(events, new Noted(node(place, line), time, event, 0, 0, line));
  }

  void counts(String place, Moment time, double tested, double positive, int line) {
    note(events, new Noted(node(place, line), time, null, tested, positive, line));
  }

  void adoption(String place, Moment time, int line) {
    note(adoptions, new Noted(node(place, line), time, null, 0, 0, line));
  }

  private void note(List<Noted> list, Noted noted) {
    if (noted.node >= 0) {
      list.add(noted);
    } else {
      tally("Entries for places outside the largest component, left out", noted.line);
    }
  }

  private int node(String cell, int line) {
    if (cell.isEmpty()) {
      throw source.error(line, "it names no place.");
    }
    List<String> ids = places.candidates(cell);
    if (ids.size() != 1) {
      throw source.error(line, places.refusal(cell));
    } else if (!places.isId(cell)) {
      tally("Places matched by their name, or by an id spelled otherwise", line);
    }
    return places.node(ids.get(0));
  }

  FieldHistory build(HistoryTimes times) {
    if (options.undated() && times.hasOnlyLooseDates() && isOneSurveyFile()) {
      warn("The plan has no dates, so the survey counts as taken when it was due.");
      events.replaceAll(
          at -> new Noted(at.node, HistoryTimes.NONE, at.event, at.tested, at.positive, at.line));
    } else {
      times.settle();
    }
    List<HistoryEntry> entries = consistent(entries(times));
    List<Adoption> firsts = firsts(times);
    if (usedThreshold && options.threshold() == null) {
      warn(
          "A place counts as converted where at least half were positive. `threshold` sets another share.");
    } else if (!usedThreshold && options.threshold() != null) {
      warn(
          "`threshold` made no difference to %s, which has no counts or shares."
              .formatted(source.name()));
    }
    tallies.forEach(
        (kind, tally) ->
            warn(
                "%s: %s, first at %s."
                    .formatted(
                        kind, Phrases.number(tally.count), source.position(tally.firstLine))));
    return new FieldHistory(source, entries, firsts, times.timeline(), List.copyOf(warnings));
  }

  private boolean isOneSurveyFile() {
    return !source.isList()
        && adoptions.isEmpty()
        && events.stream().noneMatch(noted -> noted.event == HistoryEvent.RELEASE)
        && events.stream().map(Noted::node).distinct().count() == events.size();
  }

  /** Counts of one place and time, as from several traps, are added up. */
  private List<HistoryEntry> entries(HistoryTimes times) {
    Map<Visit, double[]> sums = new HashMap<>();
    for (Noted noted : events) {
      if (noted.event == null) {
        Visit visit = new Visit(noted.node, times.time(noted.time, noted.line));
        double[] sum = sums.computeIfAbsent(visit, unused -> new double[2]);
        sum[0] += noted.positive;
        sum[1] += noted.tested;
      }
    }
    List<HistoryEntry> entries = new ArrayList<>();
    for (Noted noted : events) {
      double time = times.time(noted.time, noted.line);
      HistoryEvent event = noted.event;
      if (event == null) {
        double[] sum = sums.remove(new Visit(noted.node, time));
        if (sum == null) {
          tally("Further counts for one place and time, added to the first", noted.line);
          continue;
        }
        event = reachesThreshold(sum[0] / sum[1]) ? HistoryEvent.NOVEL : HistoryEvent.ORIGINAL;
      }
      entries.add(new HistoryEntry(noted.node, time, event, noted.line));
    }
    entries.sort(Comparator.comparingDouble(HistoryEntry::time));
    return entries;
  }

  /** At one time, only a release between them lets two findings differ, and only one way. */
  private List<HistoryEntry> consistent(List<HistoryEntry> entries) {
    Map<Visit, HistoryEntry> found = new HashMap<>();
    Map<Visit, HistoryEntry> latest = new HashMap<>();
    List<HistoryEntry> kept = new ArrayList<>();
    for (HistoryEntry entry : entries) {
      Visit visit = new Visit(entry.node(), entry.time());
      HistoryEntry before = latest.put(visit, entry);
      HistoryEntry finding = entry.isRelease() ? null : found.put(visit, entry);
      boolean released = before != null && before.isRelease();
      if (finding != null && finding.event() != entry.event()) {
        if (!released || entry.event() == HistoryEvent.ORIGINAL) {
          throw source.error(
              entry.line(),
              "%s is %s here, but %s at the same time at %s. Keep one of the two."
                  .formatted(
                      Phrases.quote(places.id(entry.node())),
                      word(entry),
                      word(finding),
                      source.position(finding.line())));
        }
      } else if (finding != null && !released) {
        tally("Repeated findings, counted once", entry.line());
        continue;
      } else if (released && entry.isRelease()) {
        tally("Repeated releases at one place and time, each counted as paid", entry.line());
      }
      kept.add(entry);
    }
    return List.copyOf(kept);
  }

  private static String word(HistoryEntry finding) {
    return finding.event() == HistoryEvent.NOVEL ? "converted" : "unconverted";
  }

  private List<Adoption> firsts(HistoryTimes times) {
    Map<Integer, Adoption> byNode = new LinkedHashMap<>();
    for (Noted noted : adoptions) {
      Adoption adoption = new Adoption(noted.node, times.time(noted.time, noted.line), noted.line);
      Adoption other = byNode.putIfAbsent(noted.node, adoption);
      if (other != null && other.time() != adoption.time()) {
        throw source.error(
            noted.line,
            "%s has another time of first adoption at %s. Keep one of the two."
                .formatted(Phrases.quote(places.id(noted.node)), source.position(other.line())));
      }
    }
    return List.copyOf(byNode.values());
  }
}
