package org.fastspread.core.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/**
 * Where the labels of an adjacency matrix are. Its first row holds labels if the table has a
 * header.
 *
 * @param labelColumn -1 if the rows have no labels
 * @param columns those that hold the values
 * @param crossed whether labels of rows were found among those of the columns
 */
public record MatrixLayout(int labelColumn, int[] columns, boolean crossed) {
  /** Up to this size, a square of whole numbers could as well be a few links. */
  private static final int SMALL = 4;

  /** Wider than any list of links without known names. */
  static final int WIDE = 20;

  /** The layout of a table that is taken to be a matrix. */
  public static MatrixLayout of(Table table) {
    int labels = table.hasHeader() ? MatrixLabels.labelColumn(table.header(), table.sample()) : -1;
    if (labels >= 0 && !Boolean.TRUE.equals(table.input().options().links().bipartite())) {
      return new MatrixLayout(labels, MatrixLabels.valueColumns(table, labels), true);
    }
    int first = table.firstColumn();
    int columns = width(table) - first;
    int last = width(table) - 1;
    if (table.isComplete()
        && columns == table.sample().size() + 1
        && columns > 3
        && table.isNumeric(first)
        && !table.values(last).isEmpty()
        && table.values(last).stream().noneMatch(MatrixLayout::isValue)) {
      boolean labelsLast =
          !table.hasHeader() && new HashSet<>(table.values(last)).size() == table.sample().size();
      return new MatrixLayout(
          labelsLast ? last : -1, IntStream.range(first, last).toArray(), false);
    }
    List<String> leading = table.values(first);
    boolean labelled =
        labels == first
            || headsWithNumbers(table)
            || labelsMemberships(table)
            || (leading.stream().noneMatch(MatrixLayout::isValue) && !leading.isEmpty())
            || (table.hasHeader() && table.name(first).isEmpty())
            || (table.isComplete()
                ? columns == table.sample().size() + 1
                    && !(leading.size() > 2 && leading.stream().allMatch(MatrixLayout::isBinary))
                : table.hasHeader()
                    && table.name(first + 1).equals(table.sample().get(0).cell(first)));
    return new MatrixLayout(
        labelled ? first : -1,
        IntStream.range(first + (labelled ? 1 : 0), width(table)).toArray(),
        false);
  }

  private static boolean headsWithNumbers(Table table) {
    return table.hasHeader()
        && MatrixLabels.headsWithNumbers(new Row(0, table.header()), table.sample());
  }

  /** Whether the first column holds ids, and all the others memberships. */
  private static boolean labelsMemberships(Table table) {
    int first = table.firstColumn();
    List<String> ids = table.values(first);
    return table.hasHeader()
        && new HashSet<>(ids).size() == table.sample().size()
        && width(table) - first != ids.size()
        && new MatrixLayout(first, IntStream.range(first + 1, width(table)).toArray(), false)
            .looksLikeMemberships(table);
  }

  public boolean rowLabels() {
    return labelColumn >= 0;
  }

  public static boolean recognises(Table table) {
    MatrixLayout layout = of(table);
    List<Row> rows = table.sample();
    if (layout.crossed) {
      return true;
    }
    int size = layout.columns.length;
    long text = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < Math.min(size, rows.get(i).cells().size()); column++) {
        text += column == i || isValue(rows.get(i).cell(layout.columns[column])) ? 0 : 1;
      }
    }
    if (size < 2 || text > (long) size * rows.size() / 8) {
      return false;
    }
    boolean square = table.isComplete() ? rows.size() == size : size > WIDE && rows.size() <= size;
    if (table.hasHeader()) {
      boolean sameLabels = layout.rowLabels() && labelsRows(new Row(0, table.header()), rows);
      boolean corner =
          layout.rowLabels()
              && table.name(layout.labelColumn).isEmpty()
              && !table.isNumeric(layout.labelColumn);
      return sameLabels
          || corner
          || (!square && layout.looksLikeMemberships(table))
          || (headsWithNumbers(table) && !table.name(0).isEmpty())
          || (square && (size > SMALL || layout.looksLikeWeights(rows)));
    }
    boolean even = rows.stream().allMatch(row -> row.cells().size() > layout.columns[size - 1]);
    if (even && !square && layout.looksLikeMemberships(table)) {
      return true;
    }
    if (!square
        || !even
        || (layout.rowLabels() && table.isNumeric(layout.labelColumn) && size <= WIDE)) {
      return false;
    }
    if (size > WIDE
        || (size > SMALL && (layout.looksLikeWeights(rows) || layout.isSymmetric(rows)))) {
      return true;
    }
    boolean matrix = size > SMALL || layout.looksLikeWeights(rows);
    if (matrix || (size > 2 && layout.isSymmetric(rows))) {
      table
          .input()
          .doubt(
              Doubt.of(
                      DoubtKind.LAYOUT,
                      matrix
                          ? "The table was read as an adjacency matrix. If each row is a link, set `format: 'edgelist'`."
                          : "Each row was read as a link. If the table is an adjacency matrix, set `format: 'matrix'`.")
                  .offer(
                      Remedy.of("It is a matrix").with("format", "matrix"),
                      Remedy.of("Each row is a link").with("format", "edgelist")));
    }
    return matrix;
  }

  /** Zeros and ones, or counts with many zeros, where a list of links would have ids. */
  private boolean looksLikeMemberships(Table table) {
    List<Row> rows = table.sample();
    if (columns.length < 2 || rows.size() < (columns.length == 2 ? SMALL + 1 : 3)) {
      return false;
    }
    boolean binary =
        rows.stream().allMatch(row -> IntStream.of(columns).allMatch(c -> isBinary(row.cell(c))));
    boolean sparse =
        !table.hasHeader()
            && columns.length > 2
            && IntStream.of(columns)
                .limit(3)
                .allMatch(
                    c ->
                        4
                                * table.values(c).stream()
                                    .filter(cell -> Numbers.approximate(cell) == 0)
                                    .count()
                            >= rows.size());
    return sparse
        || (binary
            && (columns.length > 3
                || rows.stream()
                    .anyMatch(row -> row.cell(columns[0]).equals(row.cell(columns[1])))));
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
  private static int width(Table table) {
    int width = table.hasHeader() ? new Row(0, table.header()).width() : table.width();
    return hasTotals(table) ? width - 1 : width;
  }

  private static boolean hasTotals(Table table) {
    int width = new Row(0, table.header()).width();
    return width > 0 && ColumnNames.isTotal(table.name(width - 1));
  }

  private static boolean isBinary(String cell) {
    return cell.matches("[01](\\.0++(e\\+00)?)?");
  }

  /** The marks that people put where there is no link. */
  public static boolean isBlank(String cell) {
    return Numbers.isMissing(cell) || cell.equals("-") || cell.equals("–") || cell.equals(".");
  }

  public static boolean isValue(String cell) {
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
    String cell = rows.get(row).cell(columns[column]);
    return isBlank(cell) ? 0 : Numbers.approximate(cell);
  }
}
