package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;

/** A table with a node in each row, read whole: a table of places, or a node table. */
public final class NodeRows {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern CODE = Pattern.compile("\\+\\d+|0\\d.*|\\d{19,}");

  private final Table table;
  private final List<Row> rows = new ArrayList<>();
  private final NetworkDraft draft;
  private final Coordinates coordinates;

  /** With {@code located}, every row must have coordinates. */
  public NodeRows(Table table, NetworkDraft draft, boolean located) throws IOException {
    this.table = table;
    Input input = table.input();
    if (table.width() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(0, Limits.MAX_ATTRIBUTES, "node attributes");
    }
    this.draft = draft;
    coordinates = Coordinates.of(table, located);
    table.forEach(
        row -> {
          table.checkWidth(row);
          if (located || coordinates.locate(row)) {
            coordinates.north(row);
            coordinates.east(row);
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

  public Coordinates coordinates() {
    return coordinates;
  }

  /** Whether every row has a value of its own in this column. */
  public boolean isUnique(int column) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> draft.spelling(row.cell(column)))
        .allMatch(cell -> !cell.isEmpty() && seen.add(cell));
  }

  /** The ids in a column, which must differ; the key is the one that chooses another column. */
  public List<String> ids(int column, String key) {
    IdColumn cells = new IdColumn(table, column);
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      String id = draft.spelling(cells.of(row));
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

  /**
   * Gives each row's node the row's cells as attributes, but for the ids and the columns that are
   * used otherwise.
   */
  public void describe(int[] nodes, int idColumn, IntPredicate used) {
    int nameColumn = ColumnNames.name(table.header());
    Set<String> taken = new HashSet<>();
    for (int column = 0; column < table.width(); column++) {
      table.input().monitor().checkCancelled();
      boolean rowNumbers = table.hasHeader() && table.name(column).isEmpty();
      if (isCoordinate(column)
          || used.test(column)
          || rowNumbers
          || (column == idColumn && column != nameColumn)) {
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
        Attribute value = isMissing(cell) ? null : type.apply(cell);
        if (value != null) {
          draft.attribute(nodes[i], name, value, rows.get(i).line());
        }
      }
    }
    for (int i = 0; i < nodes.length; i++) {
      Row row = rows.get(i);
      if (coordinates.locate(row)) {
        coordinates.describe(draft, nodes[i], row);
      }
    }
  }

  /** The role of a column other than that of the ids. */
  public ColumnRole role(int column) {
    ColumnRole axis = coordinates.role(column);
    return axis != null
        ? axis
        : column == ColumnNames.name(table.header()) ? ColumnRole.NAME : ColumnRole.ATTRIBUTE;
  }

  public boolean isCoordinate(int column) {
    return coordinates.role(column) != null;
  }

  private boolean isMissing(String cell) {
    return Numbers.isMissing(cell) || MissingMarks.contains(table.input().options(), cell);
  }

  /** The narrowest type that holds the whole column. Codes such as 007 stay text. */
  private Function<String, Attribute> type(int column) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !isMissing(cell)).toList();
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
