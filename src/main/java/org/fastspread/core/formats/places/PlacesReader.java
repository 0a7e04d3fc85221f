package org.fastspread.core.formats.places;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Coordinates;
import org.fastspread.core.formats.table.NodeRows;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.support.LimitException;
import org.locationtech.jts.geom.Geometry;

/** A table of places with coordinates, linked by a radius, as nearest neighbours, or by borders. */
public final class PlacesReader {
  private final Table table;
  private final Input input;
  private final NetworkDraft draft;
  private final LoadOptions.Places keys;
  private final SpatialIndex index;
  private final PlaceDoubts doubts;

  private PlacesReader(Table table, NetworkDraft draft, NodeRows places) {
    this.table = table;
    this.input = table.input();
    this.draft = draft;
    keys = input.options().places();
    Coordinates at = places.coordinates();
    index =
        new SpatialIndex(
            places.rows().stream().mapToDouble(at::north).toArray(),
            places.rows().stream().mapToDouble(at::east).toArray(),
            at.units(),
            input.monitor());
    doubts = new PlaceDoubts(table, draft);
  }

  /**
   * Reads the places and links them.
   *
   * @param polygons the shape of each row, by its line; empty unless all places are polygons
   */
  public static void read(Table table, NetworkDraft draft, Map<Integer, Geometry> polygons)
      throws IOException {
    table.warnOfDoubtfulHeader();
    NodeRows places = new NodeRows(table, draft, true);
    List<Row> rows = places.rows();
    if (table.input().options().dialect().skipInvalidRows()) {
      List<Row> zero = PlaceDoubts.atZero(places);
      zero.forEach(row -> table.input().warnings().tally(Table.SKIPPED, row.line()));
      rows.removeAll(new HashSet<>(zero));
    }
    int idColumn = idColumn(table, places);
    if (idColumn < 0) {
      table
          .input()
          .warn(
              "No column holds unique ids, so the places are numbered from 1 in the order of the rows. `idColumn` chooses a column.");
    }
    List<String> ids =
        idColumn < 0
            ? IntStream.rangeClosed(1, rows.size()).mapToObj(Integer::toString).toList()
            : places.ids(idColumn, "idColumn");
    for (int i = 0; i < ids.size(); i++) {
      draft.node(ids.get(i), rows.get(i).line());
    }
    places.describe(IntStream.range(0, rows.size()).toArray(), idColumn, column -> false);
    draft.setLayout(Layout.PLACES);
    table.report(draft, column -> column == idColumn ? ColumnRole.ID : places.role(column));
    PlacesReader reader = new PlacesReader(table, draft, places);
    reader.doubts.zeroPositions(places);
    reader.link(
        rows.stream().map(row -> polygons.get(row.line())).filter(Objects::nonNull).toList());
  }

  private static int idColumn(Table table, NodeRows places) {
    ColumnKey given = table.input().options().nodes().id();
    if (given != null) {
      return table.find("idColumn", given);
    }
    int id = ColumnNames.id(table.header());
    if (id >= 0 && (ColumnNames.key(table.name(id)).equals("id") || places.isUnique(id))) {
      return id;
    }
    int first = table.firstColumn();
    boolean leads = ColumnNames.words(table.name(first)).contains("id") || !table.isNumeric(first);
    int column =
        IntStream.of(
                leads && table.isNumeric(first) ? first : -1,
                ColumnNames.name(table.header()),
                leads ? first : -1)
            .filter(c -> c >= 0 && !places.isCoordinate(c) && places.isUnique(c))
            .findFirst()
            .orElse(-1);
    if (column >= 0) {
      table
          .input()
          .warn(
              "Took %s as the ids. `idColumn` chooses another column."
                  .formatted(table.describe(column)));
    }
    return column;
  }

  private void link(List<Geometry> polygons) {
    if (polygons.isEmpty() && Boolean.TRUE.equals(keys.borders())) {
      throw input.keyError("borders", "needs every place to be a polygon in GeoJSON.");
    }
    Kernel kernel = Objects.requireNonNullElse(keys.kernel(), Kernel.FLAT);
    String population =
        keys.population() == null
            ? null
            : attributeName(table.find("populationColumn", keys.population()));
    double[] masses =
        kernel == Kernel.GRAVITY
            ? KernelWeights.masses(input, draft, draft.ids(), population)
            : null;
    PlacePair.PairSource near = pairs(polygons);
    PlacePair.PairSource pairs =
        keys.joinsParts()
            ? PlacePair.joined(input, index.size(), near, index.spanningTree())
            : near;
    KernelWeights weights = new KernelWeights(input, draft, kernel);
    pairs.forEach(weights::measure);
    weights.weigh(pairs, masses, (a, b, weight) -> draft.link(a, b, weight, 0));
  }

  private String attributeName(int column) {
    return table.hasHeader() ? table.name(column) : "column" + (column + 1);
  }

  private PlacePair.PairSource pairs(List<Geometry> polygons) {
    if (keys.neighbours() != null) {
      return nearest(keys.neighbours());
    } else if (keys.radiusKm() != null) {
      count(keys.radiusKm());
      return within(keys.radiusKm());
    }
    boolean bordered = !polygons.isEmpty() && !Boolean.FALSE.equals(keys.borders());
    List<PlacePair> borders = bordered ? Borders.of(input, draft, polygons, index) : List.of();
    if (!borders.isEmpty() || Boolean.TRUE.equals(keys.borders())) {
      input.warn(
          "Linked the polygons that share a border. `borders: false` links their centroids by distance.");
      if (keys.joinParts() == null) {
        doubts.islands(borders);
      }
      return PlacePair.PairSource.of(borders);
    }
    List<PlacePair> tree = index.spanningTree();
    double radius = tree.stream().mapToDouble(PlacePair::km).max().orElse(0);
    input.warn(
        "Linked the places within %s km, the smallest radius that connects them all (`radiusKm: %s`). Set `radiusKm` to choose another."
            .formatted(Phrases.rounded(radius), Phrases.rounded(radius, 6, RoundingMode.UP)));
    doubts.radius(tree, count(radius));
    return within(radius);
  }

  private PlacePair.PairSource within(double radius) {
    return visitor -> index.forEachPair(radius, visitor);
  }

  /** The pairs within a radius, which is refused as soon as they are too many. */
  private long count(double radius) {
    long[] pairs = {0};
    try {
      index.forEachPair(radius, (a, b, km) -> draft.expectLinks(++pairs[0], 0));
    } catch (LimitException e) {
      throw new LimitException(
          "%s The radius is %s km; a smaller `radiusKm`, or `neighbours`, gives fewer links."
              .formatted(e.getMessage(), Phrases.rounded(radius)));
    }
    return pairs[0];
  }

  private PlacePair.PairSource nearest(int count) {
    long most = (long) index.size() * Math.min(count, index.size() - 1);
    draft.expectLinks(most, 0);
    draft.reserve(80 * most, 0);
    double radius = Objects.requireNonNullElse(keys.radiusKm(), Double.POSITIVE_INFINITY);
    Set<PlacePair> pairs = new LinkedHashSet<>();
    for (int place = 0; place < index.size(); place++) {
      input.monitor().checkCancelled();
      index.nearest(place, count).stream()
          .filter(pair -> pair.km() <= radius)
          .sorted(PlacePair.BY_DISTANCE)
          .forEach(pairs::add);
    }
    return PlacePair.PairSource.of(pairs);
  }
}
