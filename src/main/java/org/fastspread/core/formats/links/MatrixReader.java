package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.MatrixLayout;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;

/** An adjacency or migration matrix. Without labels, the nodes are 1 to n in the order of rows. */
public final class MatrixReader {
  private final Table table;
  private final Input input;
  private final NetworkDraft draft;
  private final MatrixLayout layout;
  private final Numbers numbers;
  private final int size;
  private final boolean totals;
  private final List<String> rowLabels = new ArrayList<>();

  /** The entries other than zero, kept until all labels are known. */
  private record Entries(int line, int[] columns, double[] weights) {}

  private final List<Entries> entries = new ArrayList<>();

  private MatrixReader(Table table, NetworkDraft draft) {
    this.table = table;
    this.input = table.input();
    this.draft = draft;
    draft.setLayout(Layout.MATRIX);
    layout = MatrixLayout.of(table);
    totals = MatrixLayout.hasTotals(table);
    if (totals) {
      input.warn("Skipped the last column of the matrix, which holds totals.");
    }
    size = Math.max(0, MatrixLayout.width(table) - layout.firstValue());
    table.report(
        draft,
        c ->
            c >= layout.firstValue() && c < layout.firstValue() + size
                ? ColumnRole.NODE
                : layout.rowLabels() && c == layout.firstValue() - 1
                    ? ColumnRole.ID
                    : ColumnRole.IGNORED);
    numbers =
        table.numbers(
            table.sample().stream().flatMap(row -> row.cells().stream().skip(layout.firstValue())));
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    MatrixReader reader = new MatrixReader(table, draft);
    if (reader.input.options().dialect().skipInvalidRows()) {
      throw reader.input.keyError(
          "skipInvalidRows", "cannot be used with a matrix, which needs all its rows.");
    }
    table.forEach(reader::add);
    reader.link();
  }

  private void add(Row row) {
    int values = row.cells().size() - layout.firstValue();
    boolean triangle = values == entries.size() || values == entries.size() + 1;
    if (row.width() - layout.firstValue() > size + (totals ? 1 : 0)
        || (values < size && !triangle)) {
      throw input.error(
          row.line(),
          "the row has %s, but the matrix has %s."
              .formatted(Phrases.count(values, "value"), Phrases.count(size, "column")));
    }
    String label =
        layout.rowLabels()
            ? row.cell(layout.firstValue() - 1)
            : Integer.toString(entries.size() + 1);
    int named = layout.rowLabels() ? table.header().lastIndexOf(label) - layout.firstValue() : -1;
    int diagonal = named >= 0 ? named : entries.size();
    int[] columns = new int[size];
    double[] weights = new double[size];
    int count = 0;
    for (int column = 0; column < size; column++) {
      String cell = row.cell(layout.firstValue() + column);
      // The diagonal makes no links, so it may hold anything, such as a negative rate of leaving.
      boolean mark = column == diagonal && !isTwoMode() && !isWeight(cell);
      double weight = MatrixLayout.isBlank(cell) || mark ? 0 : weight(cell, row.line());
      if (weight > 0) {
        columns[count] = column;
        weights[count++] = weight;
      }
    }
    draft.reserve(150 + 12L * count, row.line());
    entries.add(
        new Entries(row.line(), Arrays.copyOf(columns, count), Arrays.copyOf(weights, count)));
    rowLabels.add(label);
  }

  private static boolean isWeight(String cell) {
    return Numbers.approximate(cell) >= 0;
  }

  private boolean isTwoMode() {
    return Boolean.TRUE.equals(input.options().links().bipartite());
  }

  private double weight(String cell, int line) {
    if (input.options().links().weighted() || !Numbers.isNumber(cell)) {
      return numbers.weight(cell, line);
    }
    return Numbers.approximate(cell) == 0 ? 0 : 1;
  }

  private void link() {
    boolean twoMode = isTwoMode();
    if (!twoMode && entries.size() != size) {
      throw input.error(
          "the matrix has %s and %s, but must be square. If rows and columns are different kinds of node, set `bipartite: true`."
              .formatted(Phrases.count(entries.size(), "row"), Phrases.count(size, "column")));
    }
    List<String> columnLabels =
        IntStream.range(0, size)
            .mapToObj(
                c ->
                    table.hasHeader()
                        ? table.name(layout.firstValue() + c)
                        : Integer.toString(c + 1))
            .toList();
    List<String> rows = twoMode || layout.rowLabels() ? rowLabels : columnLabels;
    List<String> columns = twoMode ? columnLabels : matched(rows, columnLabels);
    int[] sources = nodes(rows, twoMode ? "left:" : "");
    int[] targets = nodes(columns, twoMode ? "right:" : "");
    for (int row = 0; row < sources.length; row++) {
      input.monitor().checkCancelled();
      Entries those = entries.get(row);
      for (int k = 0; k < those.columns.length; k++) {
        draft.link(sources[row], targets[those.columns[k]], those.weights[k], those.line);
      }
    }
  }

  /** The label of the row that each column stands for. */
  private List<String> matched(List<String> rows, List<String> columns) {
    if (new HashSet<>(rows).equals(new HashSet<>(columns))) {
      return columns;
    }
    if (!table.hasHeader()) {
      return rows;
    }
    boolean mangled =
        IntStream.range(0, size).allMatch(i -> isSameLabel(rows.get(i), columns.get(i)));
    if (!mangled && !isNumbering(columns) && !isNumbering(rows)) {
      String odd =
          columns.stream()
              .filter(Predicate.not(new HashSet<>(rows)::contains))
              .findFirst()
              .orElse(columns.get(0));
      throw input.error(
          "the column %s of the matrix has no row of that label. Mend it, or set `bipartite: true` if rows and columns are different kinds of node."
              .formatted(Phrases.quote(odd)));
    }
    input.warn("The labels of the rows and the columns differ, and were matched by position.");
    if (!mangled && !isNumbering(columns)) {
      Collections.copy(rows, columns);
    }
    return rows;
  }

  /** R turns "New York" into New.York, and 7 into X7. */
  private static boolean isSameLabel(String row, String column) {
    return ColumnNames.key(column).equals(ColumnNames.key(row))
        || ColumnNames.key(column).equals("x" + ColumnNames.key(row));
  }

  /** Such as 0, 1, 2 or V1, V2, V3. */
  private static boolean isNumbering(List<String> labels) {
    long[] numbers =
        labels.stream()
            .mapToLong(label -> Numbers.natural(label.replaceFirst("^[VX]", "")))
            .toArray();
    return IntStream.range(0, numbers.length)
        .allMatch(i -> numbers[0] >= 0 && numbers[0] <= 1 && numbers[i] == numbers[0] + i);
  }

  private int[] nodes(List<String> labels, String prefix) {
    Set<String> seen = new HashSet<>();
    int[] handles = new int[labels.size()];
    for (int i = 0; i < handles.length; i++) {
      String label = labels.get(i);
      if (label.isEmpty() || !seen.add(label)) {
        throw input.error(
            label.isEmpty()
                ? "row or column %s of the matrix has no label.".formatted(i + 1)
                : "the label %s stands twice in the matrix.".formatted(Phrases.quote(label)));
      }
      handles[i] = draft.node(prefix + label, 0);
    }
    return handles;
  }
}
