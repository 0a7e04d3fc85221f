package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Degrees;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;

/** A table with a node in each row, read whole: a table of places, or a node table. */
public final class NodeRows {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern CODE = Pattern.compile("\\+\\d+|0\\d.*|\\d{19,}");

  private final Table table;
  private final List<Row> rows = new ArrayList<>();
  private final int latitude;
  private final int longitude;

  /** With {@code located}, every row must have coordinates. */
  public NodeRows(Table table, NetworkDraft draft, boolean located) throws IOException {
    this.table = table;
    Input input = table.input();
    if (table.width() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(0, Limits.MAX_ATTRIBUTES, "node attributes");
    }
    LoadOptions.Nodes keys = input.options().nodes();
    latitude =
        keys.latitude() != null
            ? table.find("latitudeColumn", keys.latitude())
            : ColumnNames.latitude(table.header());
    longitude =
        keys.longitude() != null
            ? table.find("longitudeColumn", keys.longitude())
            : ColumnNames.longitude(table.header());
    if (located && !hasCoordinates()) {
      throw input.error(
          "places need two columns of coordinates in degrees. Name them with `latitudeColumn` and `longitudeColumn`.");
    }
    table.forEach(
        row -> {
          table.checkWidth(row);
          if (located || isLocated(row)) {
            latitude(row);
            longitude(row);
          }
          draft.expectNodes(rows.size() + 1L, row.line());
          draft.reserve(
              200 + row.cells().stream().mapToLong(cell -> 56L + cell.length()).sum(), row.line());
          rows.add(row);
        });
  }

  public List<Row> rows() {
    return rows;
  }

  public double latitude(Row row) {
    return Degrees.latitude(table.input(), row.cell(latitude), row.line());
  }

  public double longitude(Row row) {
    return Degrees.longitude(table.input(), row.cell(longitude), row.line());
  }

  /** Whether every row has a value of its own in this column. */
  public boolean isUnique(int column) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> NetworkDraft.normal(row.cell(column)))
        .allMatch(cell -> !cell.isEmpty() && seen.add(cell));
  }

  /** The ids in a column, which must differ; the key is the one that chooses another column. */
  public List<String> ids(int column, String key) {
    IdColumn cells = new IdColumn(table, column);
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      String id = NetworkDraft.normal(cells.of(row));
      Integer earlier = lines.putIfAbsent(id, row.line());
      if (earlier != null) {
        throw table
            .input()
            .error(
                row.line(),
                "the id %s is already on line %s. Mend it, or choose a column of unique ids with `%s`."
                    .formatted(Phrases.quote(id), earlier, key));
      }
    }
    return List.copyOf(lines.keySet());
  }

  /** Gives each row's node the row's cells as attributes, but for the column of ids. */
  public void describe(NetworkDraft draft, int[] nodes, int idColumn) {
    int nameColumn = ColumnNames.name(table.header());
    Set<String> taken = new HashSet<>();
    for (int column = 0; column < table.width(); column++) {
      table.input().monitor().checkCancelled();
      boolean rowNumbers = table.hasHeader() && table.name(column).isEmpty();
      if (isCoordinate(column) || rowNumbers || (column == idColumn && column != nameColumn)) {
        continue;
      }
      String name =
          column == nameColumn
              ? "name"
              : table.hasHeader() ? table.name(column) : "column" + (column + 1);
      if (!taken.add(name)) {
        name += "_" + (column + 1);
      }
      Function<String, Attribute> type = column == nameColumn ? Attribute.Text::new : type(column);
      for (int i = 0; i < nodes.length; i++) {
        String cell = rows.get(i).cell(column);
        Attribute value = Numbers.isMissing(cell) ? null : type.apply(cell);
        if (value != null) {
          draft.attribute(nodes[i], name, value, rows.get(i).line());
        }
      }
    }
    for (int i = 0; i < nodes.length; i++) {
      Row row = rows.get(i);
      if (isLocated(row)) {
        draft.attribute(nodes[i], "latitude", new Attribute.Real(latitude(row)), row.line());
        draft.attribute(nodes[i], "longitude", new Attribute.Real(longitude(row)), row.line());
      }
    }
  }

  /** The role of a column other than that of the ids. */
  public ColumnRole role(int column) {
    if (isCoordinate(column)) {
      return column == latitude ? ColumnRole.LATITUDE : ColumnRole.LONGITUDE;
    }
    return column == ColumnNames.name(table.header()) ? ColumnRole.NAME : ColumnRole.ATTRIBUTE;
  }

  public boolean isCoordinate(int column) {
    return hasCoordinates() && (column == latitude || column == longitude);
  }

  private boolean hasCoordinates() {
    return latitude >= 0 && longitude >= 0 && latitude != longitude;
  }

  private boolean isLocated(Row row) {
    return hasCoordinates()
        && !Numbers.isMissing(row.cell(latitude))
        && !Numbers.isMissing(row.cell(longitude));
  }

  /** The narrowest type that holds the whole column. Codes such as 007 stay text. */
  private Function<String, Attribute> type(int column) {
    List<String> cells =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !Numbers.isMissing(cell))
            .toList();
    if (cells.stream().allMatch(cell -> WHOLE.matcher(cell).matches())) {
      return cell -> new Attribute.Whole(Long.parseLong(cell));
    }
    if (cells.stream()
        .allMatch(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))) {
      return cell -> new Attribute.Flag(Boolean.parseBoolean(cell));
    }
    Numbers numbers = table.numbers(cells.stream());
    if (cells.stream().allMatch(cell -> !CODE.matcher(cell).matches() && numbers.isCertain(cell))) {
      return cell -> new Attribute.Real(numbers.parse(cell, 0));
    }
    return Attribute.Text::new;
  }
}
