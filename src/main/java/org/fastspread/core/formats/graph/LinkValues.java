package org.fastspread.core.formats.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.formats.draft.WeightChoice;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The named values of links, held until it is known which of them is the weight. */
final class LinkValues {
  private final Input input;
  private final NetworkDraft draft;
  private final Numbers numbers;
  private final Map<String, Values> byName = new LinkedHashMap<>();

  /** The values of one name, by link; NaN where a link has none. */
  private static final class Values {
    double[] weights = new double[0];
    double fallback = Double.NaN;
    boolean numeric;
    final List<String> sample = new ArrayList<>();
    final BitSet unknown = new BitSet();
    @Nullable InvalidInputException fault;
  }

  LinkValues(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
    this.numbers = Numbers.withPoint(input);
  }

  /** Gives a link a value. Link -1 gives it to all links that have none of their own. */
  void put(int link, String name, String given, int line) {
    String text = given.strip();
    if (text.isEmpty() || !input.options().links().weighted()) {
      return;
    }
    Values values = byName.computeIfAbsent(name, unused -> new Values());
    if (byName.size() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(line, Limits.MAX_ATTRIBUTES, "link attributes");
    }
    if (values.sample.size() < 3) {
      values.sample.add(Phrases.shortened(text));
    }
    if (WeightChoice.isUnknown(input, text)) {
      values.unknown.set(Math.max(link, 0), link >= 0);
      return;
    }
    values.numeric = values.numeric || Numbers.isNumber(text);
    if (values.fault != null) {
      return;
    }
    try {
      store(values, link, numbers.weight(text, line), line);
    } catch (InvalidInputException e) {
      values.fault = e;
    }
  }

  /** The weights of the links 0 to count − 1; NaN for those that are left out. */
  double[] weights(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    Values chosen = chosen();
    if (chosen == null) {
      return weights;
    }
    if (chosen.fault != null) {
      throw chosen.fault;
    }
    Sightings missing = new Sightings();
    for (int link = 0; link < count; link++) {
      double own = link < chosen.weights.length ? chosen.weights[link] : Double.NaN;
      boolean unknown = chosen.unknown.get(link);
      weights[link] = Double.isNaN(own) && !unknown ? chosen.fallback : own;
      if (Double.isNaN(weights[link])) {
        missing.add(0, unknown ? "NA" : "");
        double weight = WeightChoice.inPlaceOf(input, unknown);
        weights[link] = weight > 0 ? weight : Double.NaN;
      }
    }
    WeightChoice.reportMissing(input, missing, count, true);
    return weights;
  }

  private void store(Values values, int link, double weight, int line) {
    if (link < 0) {
      values.fallback = weight;
      return;
    }
    int length = values.weights.length;
    if (link >= length) {
      int grown = link + link / 2 + 16;
      draft.reserve(8L * (grown - length), line);
      values.weights = Arrays.copyOf(values.weights, grown);
      Arrays.fill(values.weights, length, grown, Double.NaN);
    }
    values.weights[link] = weight;
  }

  private @Nullable Values chosen() {
    List<String> names = List.copyOf(byName.keySet());
    List<Values> values = List.copyOf(byName.values());
    ColumnKey given = input.options().links().weight();
    int chosen =
        given != null
            ? ColumnNames.find(names, given.text())
            : WeightChoice.among(input, names, k -> values.get(k).numeric);
    if (given != null && chosen < 0) {
      throw input.keyError(
          "weightColumn",
          "is %s, but the links have %s."
              .formatted(
                  Phrases.quote(given.text()),
                  names.isEmpty() ? "no attributes" : "the attributes " + Phrases.list(names)));
    }
    draft
        .reading()
        .setColumns(
            IntStream.range(0, names.size())
                .mapToObj(
                    k ->
                        new Reading.ReadColumn(
                            k + 1,
                            names.get(k),
                            k == chosen ? ColumnRole.WEIGHT : ColumnRole.IGNORED,
                            values.get(k).sample))
                .toList());
    return chosen < 0 ? null : values.get(chosen);
  }
}
