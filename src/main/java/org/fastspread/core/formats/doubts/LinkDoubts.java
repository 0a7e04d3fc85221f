package org.fastspread.core.formats.doubts;

import java.util.Arrays;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.network.Remedy;

/** Doubts about which links there are, and about how their directions were merged. */
public final class LinkDoubts {
  /** From this share of all pairs on, links of one weight say little. */
  public static final double DENSE = 0.4;

  /** Among fewer nodes, it is usual for most pairs to be linked. */
  public static final int FEW_NODES = 15;

  /** The directions of a pair differ about fourfold, on average. */
  private static final double LOPSIDED = 0.6;

  private final Input input;
  private final NetworkDraft draft;
  private final Network network;
  private final LoadOptions.LinkOptions keys;

  private LinkDoubts(Input input, NetworkDraft draft, Network network) {
    this.input = input;
    this.draft = draft;
    this.network = network;
    this.keys = input.options().links();
  }

  public static void raise(Input input, NetworkDraft draft, Network network) {
    LinkDoubts doubts = new LinkDoubts(input, draft, network);
    doubts.dropped();
    if (draft.layout() != Layout.PLACES
        && doubts.keys.weighted()
        && doubts.keys.merge() == null
        && !doubts.keys.areDistances()) {
      doubts.oneWay();
      doubts.dense();
    }
  }

  public static double density(Network network) {
    return 2.0 * network.linkCount() / network.nodeCount() / Math.max(1, network.nodeCount() - 1);
  }

  private void dropped() {
    NetworkBuilder.Counts counts = draft.counts();
    long records = draft.reading().records();
    // A table of all pairs is mostly zeros, and a matrix may be mostly its diagonal.
    boolean allPairs = 2.2 * records >= (double) network.nodeCount() * (network.nodeCount() - 1);
    long lost = counts.selfLoops() + (allPairs ? 0 : counts.zeroWeights());
    Sightings seen = input.warnings().sightings(DoubtKind.DROPPED_ROWS);
    boolean placed = draft.layout() == Layout.PLACES;
    if (network.linkCount() == 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DROPPED_ROWS,
                  "The network has no links%s. Check %s."
                      .formatted(
                          seen.where(input),
                          placed
                              ? "`radiusKm`"
                              : "`format`, `sourceColumn`, `targetColumn` and `weightColumn`"))
              .at(seen.lines()));
    } else if (2 * lost > records && draft.layout() != Layout.MATRIX && !placed) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DROPPED_ROWS,
                  "Most records make no link%s: of %s, %s join a node to itself and %s weigh zero. Check `sourceColumn`, `targetColumn` and `weightColumn`."
                      .formatted(
                          seen.where(input),
                          Phrases.number(records),
                          Phrases.number(counts.selfLoops()),
                          Phrases.number(counts.zeroWeights())))
              .at(seen.lines()));
    }
    long skipped = input.warnings().count(Table.SKIPPED);
    if (skipped > Math.max(2, placed ? network.nodeCount() : records)) {
      input.doubt(
          Doubt.of(
              DoubtKind.DROPPED_ROWS,
              "Most rows were skipped as invalid: %s. Without `skipInvalidRows`, the error names the first and its cause."
                  .formatted(Phrases.number(skipped))));
    }
  }

  /** The mean of the directions present makes a pair lighter when a small flow back is added. */
  private void oneWay() {
    NetworkBuilder.Counts counts = draft.counts();
    long oneWay = network.linkCount() - counts.mutualPairs();
    boolean flows =
        draft.layout() == Layout.MATRIX
            || draft
                .reading()
                .column(ColumnRole.WEIGHT)
                .filter(column -> draft.layout() == Layout.LINK_ROWS && !column.name().isEmpty())
                .isPresent();
    boolean varied =
        Arrays.stream(network.weights()).anyMatch(weight -> weight != network.weights()[0]);
    boolean unequal = counts.unequalPairs() > 0 || (varied && counts.zeroWeights() > 0);
    if (draft.isUndirected()
        || counts.mutualPairs() == 0
        || 50 * oneWay < network.linkCount()
        || !(counts.imbalance() >= LOPSIDED || (unequal && (flows || counts.zeroWeights() > 0)))) {
      return;
    }
    Sightings seen = new Sightings();
    draft
        .firstOneWayRecords()
        .forEach(
            link ->
                seen.add(
                    link.line(),
                    "%s to %s"
                        .formatted(
                            Phrases.quote(draft.ids().get(link.source())),
                            Phrases.quote(draft.ids().get(link.target())))));
    input.doubt(
        Doubt.of(
                DoubtKind.ONE_WAY,
                "One-way and two-way flows are mixed: %s of %s go in one direction only%s%s. They keep their full weight while the others take the mean, so 100 out and none back weighs 100, but 100 out and 1 back weighs 50.5. With `merge: 'half'`, an absent direction counts 0."
                    .formatted(
                        Phrases.number(oneWay),
                        Phrases.count(network.linkCount(), "link"),
                        seen.count() > 0 ? ", such as " + seen.examples().get(0) : "",
                        seen.where(input)))
            .at(seen.lines())
            .offer(
                Remedy.of("An absent direction counts 0").with("merge", "half"),
                Remedy.of("Add both directions").with("merge", "sum"),
                Remedy.of("An absent direction is unknown").with("merge", "mean")));
  }

  private void dense() {
    if (network.nodeCount() >= FEW_NODES
        && density(network) >= DENSE
        && Arrays.stream(network.weights()).allMatch(weight -> weight == network.weights()[0])) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DENSE,
                  "%s%% of all pairs are linked, all with the same weight, so it hardly matters where a node is. If the file has weights, name them with `weightColumn`."
                      .formatted(Math.round(100 * density(network))))
              .offer(Remedy.of("All links are equal").with("weighted", false)));
    }
  }
}
