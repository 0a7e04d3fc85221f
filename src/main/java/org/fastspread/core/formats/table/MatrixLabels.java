package org.fastspread.core.formats.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;

/**
 * Finds a matrix by the labels that its rows and columns share. They need not share all, as in a
 * pivot of flows, and other columns may stand beside the values.
 */
public final class MatrixLabels {
  private static final int LONGEST_TITLE = 6;
  private static final int OUTER_COLUMNS = 3;
  private static final Pattern AS_NUMBER = Pattern.compile("X?0*(\\d{1,18})(?:\\.0++)?");

  /** Names of rows and columns that describe the nodes, and are none themselves. */
  private static final Set<String> ASIDE =
      Set.of(
          "all",
          "mean",
          "average",
          "rowsum",
          "rowsums",
          "colsum",
          "colsums",
          "rowtotal",
          "columntotal",
          "id",
          "code",
          "pop",
          "population",
          "size",
          "area",
          "lat",
          "latitude",
          "lon",
          "longitude",
          "unnamed0",
          "index");

  private MatrixLabels() {}

  /** A label without what R and spreadsheets do to those in a header: X7, 7.0, New.York. */
  public static String plain(String label) {
    Matcher number = AS_NUMBER.matcher(label);
    String key = number.matches() ? number.group(1) : ColumnNames.key(label);
    return key.isEmpty() ? label : key;
  }

  public static boolean isAside(String label) {
    return ColumnNames.isTotal(label)
        || ASIDE.contains(ColumnNames.key(label))
        || ColumnNames.words(label).contains("total");
  }

  /** Such as 0, 1, 2 or V1, V2, V3. */
  public static boolean isNumbering(List<String> labels) {
    long[] numbers =
        labels.stream()
            .mapToLong(label -> Numbers.natural(label.replaceFirst("^[VX]", "")))
            .toArray();
    return IntStream.range(0, numbers.length)
        .allMatch(i -> numbers[0] >= 0 && numbers[0] <= 1 && numbers[i] == numbers[0] + i);
  }

  /** The first row that labels the columns of a matrix below it, or -1. */
  static int headerRow(List<Row> rows) {
    for (int i = 0; i < Math.min(rows.size() - 2, LONGEST_TITLE); i++) {
      List<Row> below = rows.subList(i + 1, rows.size());
      if (!isHeaded(rows.get(i), rows.subList(0, i))
          && labelColumn(withCorner(rows.get(i), below), below) >= 0) {
        return i;
      }
    }
    return -1;
  }

  /** Whether one above names each of the row's cells. A row of codes may follow one of names. */
  private static boolean isHeaded(Row row, List<Row> above) {
    boolean labels =
        !MatrixLayout.isValue(row.cell(0))
            && row.cells().stream()
                    .skip(1)
                    .filter(cell -> !MatrixLayout.isBlank(cell))
                    .distinct()
                    .count()
                == row.cells().size() - 1;
    return above.stream()
        .limit(Math.max(0, above.size() - (labels ? 1 : 0)))
        .anyMatch(names -> new HashSet<>(names.filled()).size() == row.cells().size());
  }

  /** R's write.table gives the labels of the rows no cell in the header. */
  static List<String> withCorner(Row header, List<Row> rows) {
    boolean lacking =
        header.width() > 2
            && !header.cell(0).isEmpty()
            && rows.stream().allMatch(row -> row.width() == header.cells().size() + 1);
    return lacking
        ? Stream.concat(Stream.of(""), header.cells().stream()).toList()
        : header.cells();
  }

  /** The column whose values also head other columns, or -1. */
  static int labelColumn(List<String> header, List<Row> rows) {
    int width = new Row(0, header).width();
    int first = (int) header.stream().takeWhile(String::isEmpty).count();
    int[] candidates =
        IntStream.concat(
                IntStream.range(Math.max(0, first - 1), first + OUTER_COLUMNS),
                IntStream.rangeClosed(Math.max(0, width - OUTER_COLUMNS), width))
            .distinct()
            .toArray();
    return width < 3
        ? -1
        : IntStream.of(candidates)
            .filter(column -> labels(header, column, rows))
            .findFirst()
            .orElse(-1);
  }

  private static boolean labels(List<String> header, int column, List<Row> rows) {
    String corner = column < header.size() ? header.get(column) : "";
    Set<String> cells = new LinkedHashSet<>();
    if (Numbers.isNumber(corner)
        || rows.stream()
            .map(row -> row.cell(column))
            .anyMatch(cell -> !cell.isEmpty() && !cells.add(cell))) {
      return false;
    }
    Set<String> labels = cells.stream().map(MatrixLabels::plain).collect(Collectors.toSet());
    int[] others =
        IntStream.range(0, header.size())
            .filter(c -> c != column && !header.get(c).isEmpty())
            .toArray();
    int[] shared =
        IntStream.of(others).filter(c -> labels.contains(plain(header.get(c)))).toArray();
    boolean few = shared.length < 2 || 3 * shared.length < Math.min(labels.size(), others.length);
    if (shared.length == 0
        || (few && !areAlike(cells, IntStream.of(others).mapToObj(header::get).toList()))
        || (!corner.isEmpty() && rows.stream().anyMatch(row -> row.cells().contains(corner)))) {
      return false;
    }
    // Only a row of totals goes without a label.
    long unlabelled =
        rows.stream()
            .filter(row -> row.cell(column).isEmpty())
            .filter(row -> IntStream.of(shared).mapToObj(row::cell).anyMatch(Numbers::isNumber))
            .count();
    if (corner.isEmpty() && column > shared[0] && unlabelled > 1) {
      return false;
    }
    // Numbered columns beside numbered rows are how pandas writes any table.
    List<String> names = IntStream.of(others).mapToObj(header::get).toList();
    if (isNumbering(names) && (names.get(0).endsWith("0") || labels.size() > 2 * others.length)) {
      return false;
    }
    long text =
        rows.stream()
            .mapToLong(
                row ->
                    IntStream.of(shared)
                        .filter(
                            c ->
                                !MatrixLayout.isValue(row.cell(c))
                                    && !plain(header.get(c)).equals(plain(row.cell(column))))
                        .count())
            .sum();
    return 10 * text <= (long) shared.length * rows.size();
  }

  /** Whether all labels of both sides are numbers, or none is. */
  private static boolean areAlike(Set<String> rows, List<String> columns) {
    return columns.size() > 1
        && Stream.concat(rows.stream(), columns.stream())
                .filter(label -> !label.isEmpty() && !isAside(label))
                .map(Numbers::isNumber)
                .distinct()
                .count()
            == 1;
  }

  /** A word and then distinct numbers, above rows that each start with a number of their own. */
  static boolean headsWithNumbers(Row first, List<Row> rows) {
    List<String> names = first.cells().subList(1, Math.max(1, first.width()));
    return names.size() > 2
        && rows.size() > 1
        && !Numbers.isNumber(first.cell(0))
        && names.stream().filter(name -> Numbers.natural(name) >= 0).distinct().count()
            == names.size()
        && rows.stream().map(row -> row.cell(0)).filter(Numbers::isNumber).distinct().count()
            == rows.size();
  }

  /** The columns that stand for nodes, in a table whose labels are in this column. */
  static int[] valueColumns(Table table, int labelColumn) {
    Set<String> labels =
        table.sample().stream()
            .map(row -> row.cell(labelColumn))
            .filter(label -> !ColumnNames.isTotal(label) && !label.equals("All"))
            .map(MatrixLabels::plain)
            .collect(Collectors.toSet());
    int width = table.header().size();
    boolean labelsLead =
        IntStream.range(labelColumn + 1, width)
            .anyMatch(c -> labels.contains(plain(table.name(c))));
    return IntStream.range(0, width)
        .filter(
            c ->
                c != labelColumn
                    && !(table.name(c).isEmpty() && (c < labelColumn || table.values(c).isEmpty())))
        .filter(
            c ->
                labels.contains(plain(table.name(c)))
                    || (!isAside(table.name(c))
                        && (c > labelColumn) == labelsLead
                        && holdsValues(table, c)))
        .toArray();
  }

  /** In a large matrix, the numbers of a column may all be below the sample. */
  private static boolean holdsValues(Table table, int column) {
    List<String> cells = table.values(column);
    return table.isNumeric(column)
        || (cells.stream().allMatch(MatrixLayout::isValue)
            && (!table.isComplete() || cells.stream().anyMatch(Numbers::isNumber)));
  }
}
