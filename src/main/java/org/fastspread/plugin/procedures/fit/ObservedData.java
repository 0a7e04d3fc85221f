package org.fastspread.plugin.procedures.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fastspread.core.fitting.FirstAdoptions;
import org.fastspread.core.fitting.Observations;
import org.fastspread.core.fitting.SurveySeries;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.HistoryKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * What the keys say was observed: surveys, or first adoptions from a table or a node property.
 *
 * @param notes what was left out, merged or assumed in reading
 */
record ObservedData(
    Observations observations, HistorySource source, Timeline timeline, List<String> notes) {
  private static final String PROPERTY = "adoptionProperty";
  private static final List<String> FOR_ADOPTIONS = List.of("period", "observedUntil");

  /** A queued fit reads its history back as a list, so the notes on its file travel in a key. */
  private static final String NOTES = "historyWarnings";

  static final List<String> KEYS =
      Config.names(HistoryKeys.NAMES, List.of(PROPERTY, NOTES), FOR_ADOPTIONS);

  private static final Pattern ITEM = Pattern.compile(PROPERTY + "\\[(\\d+)]`?");

  static ObservedData read(Call call, OpenNetwork open) {
    Config config = call.config();
    Timeline timeline = TimeKeys.timeline(config);
    List<String> notes = new ArrayList<>();
    if (config.raw(NOTES) instanceof List<?> earlier) {
      earlier.forEach(note -> notes.add(String.valueOf(note)));
    } else if (config.has(NOTES)) {
      throw config.error(NOTES, "must be a list of strings.");
    }
    ObservedData data =
        config.has(PROPERTY)
            ? fromProperty(call, open, timeline, notes)
            : fromHistory(call, open, timeline, notes);
    config.setEcho(NOTES, notes.stream().distinct().toList());
    return new ObservedData(
        data.observations, data.source, data.timeline, notes.stream().distinct().toList());
  }

  private static ObservedData fromHistory(
      Call call, OpenNetwork open, Timeline timeline, List<String> notes) {
    Config config = call.config();
    if (!config.has("history")) {
      throw config.error(
          "history",
          "is missing. Give a list of {id, time, event} or a file; or name the node property that"
              + " holds first adoptions in `adoptionProperty`.");
    }
    FieldHistory history = HistoryKeys.read(config, open, call.imports()::resolve, timeline);
    notes.addAll(history.warnings());
    if (!history.adoptions().isEmpty()) {
      return adoptions(config, open.network(), history, List.of(), notes);
    }
    for (String key : FOR_ADOPTIONS) {
      if (config.has(key)) {
        throw config.error(key, "is for first adoptions, but the history holds surveys.");
      }
    }
    return new ObservedData(
        new SurveySeries(history.entries()), history.source(), history.timeline(), notes);
  }

  /** A history may come with it, to give the releases. */
  private static ObservedData fromProperty(
      Call call, OpenNetwork open, Timeline given, List<String> notes) {
    Config config = call.config();
    Timeline timeline = given;
    List<HistoryEntry> releases = List.of();
    if (config.has("history")) {
      FieldHistory history = HistoryKeys.read(config, open, call.imports()::resolve, timeline);
      if (!history.adoptions().isEmpty()
          || !history.entries().stream().allMatch(HistoryEntry::isRelease)) {
        throw config.error("history", "may hold only releases when `adoptionProperty` is given.");
      }
      notes.addAll(history.warnings());
      releases = history.entries();
      timeline = history.timeline();
    } else {
      for (String key : HistoryKeys.NAMES) {
        if (config.has(key) && !key.equals("dateOrder")) {
          throw config.error(key, "says how to read a history, but none is given.");
        }
      }
    }
    FieldHistory property = property(call, open, timeline);
    notes.addAll(property.warnings());
    config.setEcho("start", Objects.toString(property.timeline().start(), null));
    config.setEcho("dateOrder", config.raw("dateOrder"));
    return adoptions(config, open.network(), property, releases, notes);
  }

  /** Reads the values as the column of a table, in which a node without one never adopted. */
  private static FieldHistory property(Call call, OpenNetwork open, Timeline timeline) {
    String name = call.config().text(PROPERTY);
    Network network = open.network();
    List<Object> values =
        IntStream.range(0, network.nodeCount())
            .mapToObj(node -> open.node(node).getProperty(name, ""))
            .toList();
    if (values.stream().allMatch(""::equals)) {
      throw call.config()
          .error(
              PROPERTY,
              "is '%s', but no node has that property. spread.network.nodes shows those there are."
                  .formatted(name));
    }
    Map<String, Object> keys = new HashMap<>();
    keys.put("adoptionColumn", "adopted");
    keys.put("dateOrder", call.config().raw("dateOrder"));
    keys.put(
        PROPERTY,
        IntStream.range(0, values.size())
            .mapToObj(node -> Map.of("id", network.id(node), "adopted", values.get(node)))
            .toList());
    try {
      FieldHistory read =
          new HistoryKeys(Config.of(keys), open, call.imports()::resolve)
              .read(PROPERTY, timeline, false, call.monitor().silent());
      List<Adoption> unlined =
          read.adoptions().stream().map(one -> new Adoption(one.node(), one.time(), 0)).toList();
      return new FieldHistory(read.source(), List.of(), unlined, read.timeline(), read.warnings());
    } catch (InvalidInputException inItem) {
      throw new InvalidInputException(
          ITEM.matcher(String.valueOf(inItem.getMessage()))
              .replaceAll(
                  item ->
                      Matcher.quoteReplacement(
                          PROPERTY
                              + "` at node '"
                              + network.id(Integer.parseInt(item.group(1)))
                              + "'")));
    }
  }

  private static ObservedData adoptions(
      Config config,
      Network network,
      FieldHistory history,
      List<HistoryEntry> releases,
      List<String> notes) {
    List<Adoption> adoptions = history.adoptions();
    List<Adoption> dated = adoptions.stream().filter(one -> Double.isFinite(one.time())).toList();
    double last = dated.stream().mapToDouble(Adoption::time).max().orElse(0);
    double end =
        config.has("observedUntil")
            ? TimeKeys.time(config, "observedUntil", Range.POSITIVE, history.timeline())
            : last;
    for (Adoption adoption : dated) {
      if (adoption.time() > end) {
        throw history.error(
            adoption.line(),
            "'%s' adopted at %s, which is after `observedUntil`, %s."
                .formatted(
                    network.id(adoption.node()),
                    Digits.text(adoption.time(), 10),
                    Digits.text(end, 10)));
      }
    }
    if (!config.has("observedUntil") && dated.size() < adoptions.size()) {
      notes.add(
          "The places that never adopted count as watched until the last adoption, at %s. If they were watched for longer, give `observedUntil`."
              .formatted(Digits.text(last, 4)));
    }
    double period =
        config.number("period", Range.NON_NEGATIVE, FirstAdoptions.usualPeriod(adoptions));
    if (!config.has("period")) {
      notes.add(
          "An adoption at time t is taken to have come after t − %s. If periods have another length, give `period`; 0 means exact times."
              .formatted(Digits.text(period, 3)));
    }
    return new ObservedData(
        new FirstAdoptions(adoptions, releases, period, end),
        history.source(),
        history.timeline(),
        notes);
  }
}
