package org.fastspread.core.formats.places;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.table.NodeRows;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.support.LimitException;

/** A table of places with coordinates, linked wherever two lie within a radius. */
public final class PlacesReader {
  private final Input input;
  private final NetworkDraft draft;
  private final SpatialIndex index;

  private PlacesReader(Input input, NetworkDraft draft, SpatialIndex index) {
    this.input = input;
    this.draft = draft;
    this.index = index;
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    table.warnOfDoubtfulHeader();
    NodeRows places = new NodeRows(table, draft, true);
    List<Row> rows = places.rows();
    int idColumn = idColumn(table, places);
    if (idColumn < 0) {
      table
          .input()
          .warn(
              "No column holds unique ids, so the places are numbered from 1 in the order of the rows. `idColumn` chooses a column.");
      draft.numberedNodes(rows.size(), 0);
    } else {
      List<String> ids = places.ids(idColumn, "idColumn");
      for (int i = 0; i < ids.size(); i++) {
        draft.node(ids.get(i), rows.get(i).line());
      }
    }
    places.describe(draft, IntStream.range(0, rows.size()).toArray(), idColumn);
    draft.setLayout(Layout.PLACES);
    table.report(draft, column -> column == idColumn ? ColumnRole.ID : places.role(column));
    SpatialIndex index =
        new SpatialIndex(
            rows.stream().mapToDouble(places::latitude).toArray(),
            rows.stream().mapToDouble(places::longitude).toArray(),
            table.input().monitor());
    new PlacesReader(table.input(), draft, index).link();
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

  private void link() {
    LoadOptions.Places keys = input.options().places();
    double radius = keys.radiusKm() != null ? keys.radiusKm() : connectingRadius();
    long[] pairs = {0};
    double[] shortest = {Double.POSITIVE_INFINITY};
    boolean[] coincide = {false};
    try {
      index.forEachPair(
          radius,
          (a, b, km) -> {
            draft.expectLinks(++pairs[0], 0);
            shortest[0] = km > 0 ? Math.min(shortest[0], km) : shortest[0];
            coincide[0] |= km == 0;
          });
    } catch (LimitException e) {
      throw new LimitException(
          "%s The radius is %s km; a smaller `radiusKm` gives fewer links."
              .formatted(e.getMessage(), rounded(radius, 3, RoundingMode.HALF_UP)));
    }
    double scale = keys.scaleKm() != null ? keys.scaleKm() : defaultScale(keys.kernel(), radius);
    double floor =
        keys.kernel() != Kernel.POWER ? 0 : Double.isFinite(shortest[0]) ? shortest[0] : scale;
    if (coincide[0] && floor > 0) {
      input.warn(
          "Some places share their coordinates. The kernel takes them to be %s km apart, like the closest other pair."
              .formatted(rounded(floor, 3, RoundingMode.HALF_UP)));
    }
    index.forEachPair(
        radius,
        (a, b, km) ->
            draft.link(a, b, keys.kernel().weight(Math.max(km, floor), scale, keys.exponent()), 0));
  }

  private double connectingRadius() {
    double radius = index.connectingRadius();
    input.warn(
        "Linked the places within %s km, the smallest radius that connects them all (`radiusKm: %s`). Set `radiusKm` to choose another."
            .formatted(
                rounded(radius, 3, RoundingMode.HALF_UP), rounded(radius, 6, RoundingMode.UP)));
    return radius;
  }

  private double defaultScale(Kernel kernel, double radius) {
    if (kernel != Kernel.EXPONENTIAL || radius == 0) {
      return 1;
    }
    input.warn(
        "The kernel falls by the factor e every %s km, a third of the radius. Set `scaleKm` to choose another distance."
            .formatted(rounded(radius / 3, 3, RoundingMode.HALF_UP)));
    return radius / 3;
  }

  private static String rounded(double km, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(km)
        .round(new MathContext(digits, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
