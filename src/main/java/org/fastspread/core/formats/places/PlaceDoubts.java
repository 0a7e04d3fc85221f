package org.fastspread.core.formats.places;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.formats.doubts.LinkDoubts;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.formats.table.Coordinates;
import org.fastspread.core.formats.table.NodeRows;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.Remedy;
import org.fastspread.core.network.UnionFind;

/** Doubts about where places are, and about the radius that was chosen for them. */
final class PlaceDoubts {
  private static final int NEIGHBOURS = 6;
  private static final int FEWEST_PLACES = 5;

  /** A link of the spanning tree is a leap if it is this many times as long as the one before. */
  private static final double LEAP = 3;

  private static final double MAIN_SHARE = 0.75;

  private final Input input;
  private final NetworkDraft draft;
  private final Table table;

  PlaceDoubts(Table table, NetworkDraft draft) {
    this.input = table.input();
    this.draft = draft;
    this.table = table;
  }

  /**
   * The rows at 0, 0, if no other place is near there: that is how a missing position is stored.
   */
  static List<Row> atZero(NodeRows places) {
    Coordinates at = places.coordinates();
    double near = at.units() == Units.DEGREES ? 1.5 : 100 / at.units().toKm(1);
    List<Row> close =
        places.rows().stream()
            .filter(row -> Math.hypot(at.north(row), at.east(row)) < near)
            .toList();
    boolean alone =
        places.rows().size() > close.size() + 1
            && close.stream().allMatch(row -> at.north(row) == 0 && at.east(row) == 0);
    return alone ? close : List.of();
  }

  /** The places are numbered like the rows. */
  void zeroPositions(NodeRows places) {
    Set<Row> zero = new HashSet<>(atZero(places));
    Sightings seen = seen(i -> zero.contains(places.rows().get(i)));
    if (seen.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.ZERO_POSITION,
                  "The position of %s is 0, 0%s, far from the rest, which usually means that it is missing. Mend it, or leave it out with `skipInvalidRows: true`."
                      .formatted(seen.quoted(), seen.where(input)))
              .at(seen.lines())
              .offer(Remedy.of("Leave it out").with("skipInvalidRows", true)));
    }
  }

  /** Doubts the smallest connecting radius, which the longest link of the tree sets. */
  void radius(List<PlacePair> tree, long links) {
    int count = tree.size() + 1;
    List<PlacePair> sorted = tree.stream().sorted(PlacePair.BY_DISTANCE).toList();
    if (count < FEWEST_PLACES) {
      return;
    }
    double share = 2.0 * links / count / (count - 1);
    String radius = Phrases.rounded(sorted.get(count - 2).km());
    String effect =
        "%s%% of all pairs are linked (%s)"
            .formatted(
                Phrases.rounded(100 * share, 2, RoundingMode.HALF_UP),
                Phrases.count(links, "link"));
    UnionFind parts = new UnionFind(count);
    int[] sizes = new int[count];
    Arrays.fill(sizes, 1);
    int main = 0;
    for (int k = 0; k < sorted.size(); k++) {
      PlacePair next = sorted.get(k);
      double before = k == 0 ? 0 : sorted.get(k - 1).km();
      if (sizes[main] >= MAIN_SHARE * count && before > 0 && next.km() >= LEAP * before) {
        int root = main;
        Sightings far = seen(i -> parts.find(i) != root);
        String enough = Phrases.rounded(before, 3, RoundingMode.UP);
        input.doubt(
            suggest(
                    Doubt.of(
                            DoubtKind.FAR_PLACES,
                            "%s far from the rest %s the radius: %s%s. It is %s km, where %s km would connect the others, and %s. Check the coordinates. %s"
                                .formatted(
                                    Phrases.count(far.count(), "place"),
                                    far.count() == 1 ? "sets" : "set",
                                    far.quoted(),
                                    far.where(input),
                                    radius,
                                    enough,
                                    effect,
                                    advice()))
                        .at(far.lines()))
                .offer(
                    Remedy.of(
                            "Link within %s km, and join the far places by the shortest links"
                                .formatted(enough))
                        .with("radiusKm", Double.parseDouble(enough))
                        .with("joinParts", true)));
        return;
      }
      int size = sizes[parts.find(next.a())] + sizes[parts.find(next.b())];
      parts.join(next.a(), next.b());
      sizes[parts.find(next.a())] = size;
      main = size >= sizes[parts.find(main)] ? parts.find(next.a()) : parts.find(main);
    }
    Kernel kernel = input.options().places().kernel();
    if (count >= LinkDoubts.FEW_NODES
        && share >= LinkDoubts.DENSE
        && (kernel == null || kernel == Kernel.FLAT)) {
      PlacePair longest = sorted.get(count - 2);
      Sightings ends = seen(i -> i == longest.a() || i == longest.b());
      input.doubt(
          suggest(
              Doubt.of(
                      DoubtKind.DENSE,
                      "The gap between %s%s sets the radius to %s km, so %s, all equally. %s"
                          .formatted(
                              String.join(
                                  " and ", ends.examples().stream().map(Phrases::quote).toList()),
                              ends.where(input),
                              radius,
                              effect,
                              advice()))
                  .at(ends.lines())));
    }
  }

  void islands(List<PlacePair> borders) {
    UnionFind sets = new UnionFind(draft.ids().size());
    borders.forEach(pair -> sets.join(pair.a(), pair.b()));
    Partition parts = sets.partition();
    Sightings apart = seen(i -> parts.partOf(i) > 0);
    if (apart.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.ISLANDS,
                  "No border leads from the main part to %s: %s%s. They are islands, or the polygons have gaps. `joinParts: true` adds the shortest links that connect them, and `borders: false` links all by distance."
                      .formatted(
                          Phrases.count(apart.count(), "place"),
                          apart.quoted(),
                          apart.where(input)))
              .at(apart.lines())
              .offer(
                  Remedy.of("Join them by the shortest links").with("joinParts", true),
                  Remedy.of("Leave them apart").with("joinParts", false),
                  Remedy.of("Link all by distance").with("borders", false)));
    }
  }

  private String advice() {
    return "`neighbours: %s` links each place to its nearest and joins the parts, `kernel: 'gravity'` weighs links by distance and population, and `radiusKm` sets the radius."
        .formatted(NEIGHBOURS);
  }

  private Doubt suggest(Doubt doubt) {
    Doubt nearest =
        doubt.offer(
            Remedy.of("Link each place to its %s nearest".formatted(NEIGHBOURS))
                .with("neighbours", NEIGHBOURS));
    int population = ColumnNames.population(table.header());
    return population < 0 || !table.isNumeric(population)
        ? nearest
        : nearest.offer(
            Remedy.of(
                    "Link the %s nearest, weighed by distance and by %s"
                        .formatted(NEIGHBOURS, table.describe(population)))
                .with("neighbours", NEIGHBOURS)
                .with("kernel", "gravity")
                .with("populationColumn", table.name(population)));
  }

  private Sightings seen(IntPredicate concerned) {
    Sightings seen = new Sightings();
    IntStream.range(0, draft.ids().size())
        .filter(concerned)
        .forEach(i -> seen.add(draft.lineOf(i), draft.ids().get(i)));
    return seen;
  }
}
