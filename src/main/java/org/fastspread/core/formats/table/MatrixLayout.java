package org.fastspread.core.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;

/**
 * Where the labels of an adjacency matrix are. Its first row holds labels if the table has a
 * header.
 *
 * @param firstValue the column of the first value
 * @param rowLabels whether the column before it holds labels
 */
public record MatrixLayout(int firstValue, boolean rowLabels) {
  /** Up to this size, a square of whole numbers could as well be a few links. */
  private static final int SMALL = 4;

  /** Wider than any list of links without known names. */
  static final int WIDE = 20;

  /** The layout of a table that is taken to be a matrix. */
  public static MatrixLayout of(Table table) {
    int first = table.firstColumn();
    int columns = width(table) - first;
    List<String> leading = table.values(first);
    boolean labelled =
        (leading.stream().noneMatch(MatrixLayout::isValue) && !leading.isEmpty())
            || (table.hasHeader() && table.name(first).isEmpty())
            || (table.isComplete()
                ? columns == table.sample().size() + 1
                : table.hasHeader()
                    && table.name(first + 1).equals(table.sample().get(0).cell(first)));
    return new MatrixLayout(first + (labelled ? 1 : 0), labelled);
  }

  public static boolean recognises(Table table) {
    MatrixLayout layout = of(table);
    List<Row> rows = table.sample();
    int size = width(table) - layout.firstValue;
    long text = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < Math.min(size, rows.get(i).cells().size()); column++) {
        text += column == i || isValue(rows.get(i).cell(layout.firstValue + column)) ? 0 : 1;
      }
    }
    if (size < 2 || text > (long) size * rows.size() / 8) {
      return false;
    }
    boolean square = table.isComplete() ? rows.size() == size : size > WIDE && rows.size() <= size;
    if (table.hasHeader()) {
      boolean sameLabels = layout.rowLabels && labelsRows(new Row(0, table.header()), rows);
      boolean corner =
          layout.rowLabels
              && table.name(layout.firstValue - 1).isEmpty()
              && !table.isNumeric(layout.firstValue - 1);
      return sameLabels || corner || (square && (size > SMALL || layout.looksLikeWeights(rows)));
    }
    boolean even = rows.stream().allMatch(row -> row.cells().size() >= layout.firstValue + size);
    if (!square
        || !even
        || (layout.rowLabels && table.isNumeric(layout.firstValue - 1) && size <= WIDE)) {
      return false;
    }
    if (size > WIDE
        || (size > SMALL && (layout.looksLikeWeights(rows) || layout.isSymmetric(rows)))) {
      return true;
    }
    boolean matrix = size > SMALL || layout.looksLikeWeights(rows);
    if (matrix) {
      table
          .input()
          .warn(
              "The table was read as an adjacency matrix. If each row is a link, set `format: 'edgelist'`.");
    } else if (size > 2 && layout.isSymmetric(rows)) {
      table
          .input()
          .warn(
              "Each row was read as a link. If the table is an adjacency matrix, set `format: 'matrix'`.");
    }
    return matrix;
  }

  /**
   * Whether the cells of a row, but for its corner, are the labels that start the rows below it.
   */
  static boolean labelsRows(Row header, List<Row> rows) {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    int blanks = (int) header.cells().stream().takeWhile(String::isEmpty).count();
    int labelColumn = Math.max(0, blanks - 1);
    boolean noCorner = blanks == 0 && header.width() == width - 1;
    if (blanks >= header.width()
        || (Numbers.isNumber(header.cell(0)) && !(noCorner && width > 3))) {
      return false;
    }
    Set<String> labels =
        new HashSet<>(header.cells().subList(noCorner ? 0 : labelColumn + 1, header.width()));
    int size = labels.size();
    return rows.size() >= 2
        && (rows.size() == size || size > WIDE)
        && rows.stream().allMatch(row -> labels.remove(row.cell(labelColumn)))
        && rows.get(0).cells().stream().skip(labelColumn + 2L).allMatch(MatrixLayout::isValue);
  }

  /** The columns up to the last that has a label or a value, but for one of totals. */
  public static int width(Table table) {
    int width = table.hasHeader() ? new Row(0, table.header()).width() : table.width();
    return hasTotals(table) ? width - 1 : width;
  }

  public static boolean hasTotals(Table table) {
    int width = new Row(0, table.header()).width();
    return width > 0 && ColumnNames.isTotal(table.name(width - 1));
  }

  /** The marks that people put where there is no link. */
  public static boolean isBlank(String cell) {
    return Numbers.isMissing(cell) || cell.equals("-") || cell.equals("–") || cell.equals(".");
  }

  private static boolean isValue(String cell) {
    return isBlank(cell) || Numbers.isNumber(cell);
  }

  private boolean looksLikeWeights(List<Row> rows) {
    int size = rows.size();
    boolean emptyDiagonal = IntStream.range(0, size).allMatch(i -> value(rows, i, i) == 0);
    boolean fractions =
        IntStream.range(0, size)
            .anyMatch(i -> value(rows, i, 0) % 1 != 0 || value(rows, i, 1) % 1 != 0);
    boolean binary =
        IntStream.range(0, size * size)
            .mapToDouble(k -> value(rows, k / size, k % size))
            .allMatch(v -> v == 0 || v == 1);
    return size > 2
        ? emptyDiagonal
            || binary
            || (fractions && isDistribution(rows))
            || (fractions && isSymmetric(rows))
        : (isDistribution(rows) && fractions)
            || (emptyDiagonal && value(rows, 0, 1) != 1 && isSymmetric(rows));
  }

  /** Whether every value is a share, as in a migration matrix. */
  private boolean isDistribution(List<Row> rows) {
    int size = rows.size();
    return IntStream.range(0, size * size)
        .mapToDouble(k -> value(rows, k / size, k % size))
        .allMatch(v -> v >= 0 && v <= 1);
  }

  private boolean isSymmetric(List<Row> rows) {
    int size = rows.size();
    return IntStream.range(0, size * size)
        .allMatch(k -> value(rows, k / size, k % size) == value(rows, k % size, k / size));
  }

  private double value(List<Row> rows, int row, int column) {
    String cell = rows.get(row).cell(firstValue + column);
    return isBlank(cell) ? 0 : Numbers.approximate(cell);
  }
}
