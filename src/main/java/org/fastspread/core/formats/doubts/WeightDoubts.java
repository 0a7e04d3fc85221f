package org.fastspread.core.formats.doubts;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoublePredicate;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Remedy;

/** Finds weights that are probably something else: distances, dates, or codes for no value. */
public final class WeightDoubts {
  private static final int MOST_TRIANGLES = 20_000;
  private static final int FEWEST_TO_CORRELATE = 5;

  /** Among this many places, some three are nearly in a line. */
  private static final int FEWEST_IN_LINE = 8;

  private static final double SMALL_COUNT = 20;

  /** The days from 1990 to 2050, as a spreadsheet counts them. */
  private static final double FIRST_DAY = 32_874;

  private static final double LAST_DAY = 54_789;

  private final Input input;
  private final NetworkDraft draft;
  private final Network network;

  private WeightDoubts(Input input, NetworkDraft draft, Network network) {
    this.input = input;
    this.draft = draft;
    this.network = network;
  }

  public static void raise(Input input, NetworkDraft draft, Network network) {
    WeightDoubts doubts = new WeightDoubts(input, draft, network);
    doubts.decimalMark();
    if (draft.layout() != Layout.PLACES
        && Arrays.stream(network.weights()).anyMatch(weight -> weight != network.weights()[0])) {
      doubts.oddWeight();
      if (input.options().links().distances() == null) {
        doubts.distances();
      }
    }
  }

  private void decimalMark() {
    Sightings seen = input.warnings().sightings(DoubtKind.DECIMAL_MARK);
    if (seen.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DECIMAL_MARK,
                  "In numbers such as %s%s the mark was read as a decimal mark, but it may separate thousands. Set `decimal` to ',' or '.'."
                      .formatted(seen.quoted(), seen.where(input)))
              .at(seen.lines())
              .offer(
                  Remedy.of("1,500 is one and a half").with("decimal", ","),
                  Remedy.of("1.500 is one and a half").with("decimal", ".")));
    }
  }

  /**
   * The heaviest of the first records, if it is far above the rest and looks like 9999 or a date.
   */
  private void oddWeight() {
    List<Reading.ReadLink> records =
        draft.reading().firstRecords().stream()
            .filter(link -> link.source() != link.target())
            .toList();
    double top = records.stream().mapToDouble(Reading.ReadLink::weight).max().orElse(0);
    boolean date = isDay(top);
    DoublePredicate odd = weight -> date ? isDay(weight) : weight == top;
    double next =
        records.stream().mapToDouble(Reading.ReadLink::weight).filter(odd.negate()).max().orElse(0);
    if (next == 0
        || !(date ? top >= 100 * next : Phrases.decimal(top).matches("9{3,}") && top >= 5 * next)) {
      return;
    }
    Sightings seen = new Sightings();
    records.stream()
        .filter(link -> odd.test(link.weight()))
        .forEach(link -> seen.add(link.line(), Phrases.decimal(link.weight())));
    input.doubt(
        Doubt.of(
                DoubtKind.ODD_WEIGHT,
                "The weight %s%s is far above the next, %s, and looks like %s. Mend it, or leave it out with `missingValues`."
                    .formatted(
                        Phrases.decimal(top),
                        seen.where(input),
                        Phrases.rounded(next),
                        date ? "a date as a spreadsheet stores it" : "a code for no value"))
            .at(seen.lines())
            .offer(
                Remedy.of("Leave it out")
                    .with("missingValues", String.join(",", seen.examples()))));
  }

  private static boolean isDay(double weight) {
    return weight % 1 == 0 && weight % 100 != 0 && weight >= FIRST_DAY && weight <= LAST_DAY;
  }

  private void distances() {
    String column =
        draft.reading().column(ColumnRole.WEIGHT).map(Reading.ReadColumn::name).orElse("");
    String reason;
    if (ColumnNames.growsWithDistance(column) && !ColumnNames.isWeight(column)) {
      reason = "they are called " + Phrases.quote(column);
    } else if (obeysTriangles()) {
      reason = "nearly all pairs have one, and hardly a detour adds up to less";
    } else if (growsWithPositions()) {
      reason = "they grow with the distance between the nodes";
    } else if (ColumnNames.words(input.source().name()).stream()
            .anyMatch(word -> word.matches("dist|distances?"))
        && !ColumnNames.isAmount(column)) {
      reason = "the file's name says so";
    } else {
      return;
    }
    Reading.ReadLink heaviest =
        Collections.max(
            draft.reading().firstRecords(), Comparator.comparingDouble(Reading.ReadLink::weight));
    Sightings seen = new Sightings();
    seen.add(heaviest.line(), "");
    input.doubt(
        Doubt.of(
                DoubtKind.DISTANCES,
                "The weights look like distances: %s. As read, far means strong, such as %s between %s and %s%s. With `distances: true`, near means strong."
                    .formatted(
                        reason,
                        Phrases.rounded(heaviest.weight()),
                        Phrases.quote(draft.ids().get(heaviest.source())),
                        Phrases.quote(draft.ids().get(heaviest.target())),
                        seen.where(input)))
            .at(seen.lines())
            .offer(
                Remedy.of("They are distances in km").with("distances", true),
                Remedy.of("They are distances in metres")
                    .with("distances", true)
                    .with("units", "metres"),
                Remedy.of("They are strengths").with("distances", false)));
  }

  /**
   * On a map, few detours are shorter than the direct way, and some are hardly longer. Weights that
   * are all alike pass the first test but not the second.
   */
  private boolean obeysTriangles() {
    DoubleSummaryStatistics range = Arrays.stream(network.weights()).summaryStatistics();
    int count = network.nodeCount();
    if (count < 4
        || LinkDoubts.density(network) < 0.8
        || range.getMax() <= 2 * range.getMin()
        || draft.counts().imbalance() > 0.1) {
      return false;
    }
    Random random = new Random(0);
    int triangles = 0;
    int broken = 0;
    int tight = 0;
    for (int k = 0; k < MOST_TRIANGLES; k++) {
      int a = random.nextInt(count);
      int b = random.nextInt(count);
      int c = random.nextInt(count);
      double direct = weight(a, b);
      double detour = weight(a, c) + weight(c, b);
      triangles += Double.isNaN(direct + detour) ? 0 : 1;
      broken += direct > 1.05 * detour ? 1 : 0;
      tight += direct > 0.9 * detour ? 1 : 0;
    }
    if (count < FEWEST_IN_LINE) {
      // Few triangles can hold by chance, most easily among small whole numbers.
      return broken == 0
          && LinkDoubts.density(network) == 1
          && (count > 5
              || network.linkCount() - Arrays.stream(network.weights()).distinct().count()
                  <= (range.getMax() > SMALL_COUNT ? 2 : 0));
    }
    return 10 * broken < triangles && tight - broken > Math.max(triangles / 30, broken / 2);
  }

  /** NaN where there is no link. */
  private double weight(int a, int b) {
    int arc =
        Arrays.binarySearch(
            network.neighbours(), network.offsets()[a], network.offsets()[a + 1], b);
    return arc < 0 ? Double.NaN : network.weights()[arc];
  }

  /** Whether, of two links in a row, the longer is nearly always the heavier. */
  private boolean growsWithPositions() {
    int compared = 0;
    int agreeing = 0;
    double lastLength = Double.NaN;
    double lastWeight = Double.NaN;
    for (Reading.ReadLink link : draft.reading().firstRecords()) {
      double north = degrees(link.source(), "latitude") - degrees(link.target(), "latitude");
      double east =
          (degrees(link.source(), "longitude") - degrees(link.target(), "longitude"))
              * Math.cos(Math.toRadians(degrees(link.source(), "latitude")));
      double length = Math.hypot(north, east);
      if (length > 1.3 * lastLength || lastLength > 1.3 * length) {
        compared++;
        agreeing += (length - lastLength) * (link.weight() - lastWeight) > 0 ? 1 : 0;
      }
      lastLength = length;
      lastWeight = link.weight();
    }
    return compared >= FEWEST_TO_CORRELATE && agreeing >= 0.9 * compared;
  }

  private double degrees(int node, String name) {
    return draft.attributes().getOrDefault(draft.ids().get(node), Map.of()).get(name)
            instanceof Attribute.Real real
        ? real.value()
        : Double.NaN;
  }
}
