package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.WeightChoice;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.MatrixLabels;
import org.fastspread.core.formats.table.MatrixLayout;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/** An adjacency or migration matrix. Without labels, the nodes are 1 to n in the order of rows. */
public final class MatrixReader {
  private final Table table;
  private final Input input;
  private final NetworkDraft draft;
  private final MatrixLayout layout;
  private final Numbers numbers;
  private final int[] columns;
  private final MatrixCells cells;
  private final Map<String, Integer> columnOfLabel = new HashMap<>();

  private MatrixReader(Table table, NetworkDraft draft) {
    this.table = table;
    this.input = table.input();
    this.draft = draft;
    draft.setLayout(Layout.MATRIX);
    layout = MatrixLayout.of(table);
    columns = layout.columns();
    cells =
        new MatrixCells(
            IntStream.range(0, columns.length)
                .mapToObj(k -> table.hasHeader() ? table.name(columns[k]) : Integer.toString(k + 1))
                .toList());
    for (int k = 0; k < columns.length && table.hasHeader(); k++) {
      columnOfLabel.put(MatrixLabels.plain(table.name(columns[k])), k);
    }
    numbers =
        table.numbers(
            table.sample().stream()
                .flatMap(
                    row ->
                        IntStream.of(columns)
                            .takeWhile(c -> c < row.cells().size())
                            .mapToObj(row::cell)));
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    MatrixReader reader = new MatrixReader(table, draft);
    if (reader.input.options().dialect().skipInvalidRows()) {
      throw reader.input.keyError(
          "skipInvalidRows", "cannot be used with a matrix, which needs all its rows.");
    }
    table.forEach(reader::add);
    reader.cells.dropSums(reader.input, !reader.layout.crossed());
    reader.report();
    reader.link();
  }

  private ColumnRole role(int column) {
    int at = Arrays.binarySearch(columns, column);
    return at >= 0 && at < cells.columnLabels().size()
        ? ColumnRole.NODE
        : column == layout.labelColumn() ? ColumnRole.ID : ColumnRole.IGNORED;
  }

  private void report() {
    table.report(draft, this::role);
    List<String> skipped =
        IntStream.range(0, table.header().size())
            .filter(c -> role(c) == ColumnRole.IGNORED)
            .filter(c -> !table.name(c).isEmpty() || !table.values(c).isEmpty())
            .mapToObj(table::describe)
            .limit(12)
            .toList();
    if (!skipped.isEmpty()) {
      input.warn(
          "Skipped columns of the matrix that hold totals, remarks or attributes: %s."
              .formatted(String.join(", ", skipped)));
    }
  }

  private void add(Row row) {
    int position = cells.rows().size();
    String label =
        layout.rowLabels() ? row.cell(layout.labelColumn()) : Integer.toString(position + 1);
    Integer named = layout.rowLabels() ? columnOfLabel.get(MatrixLabels.plain(label)) : null;
    if (layout.crossed()
        && named == null
        && (MatrixLabels.isAside(label)
            || IntStream.of(columns).allMatch(c -> row.cell(c).isEmpty()))) {
      input.warnings().tally("Rows of the matrix that hold totals or remarks, skipped", row.line());
      return;
    }
    int values = (int) IntStream.of(columns).filter(c -> c < row.cells().size()).count();
    boolean triangle = values == position || values == position + 1;
    int width =
        table.hasHeader() && !layout.crossed()
            ? new Row(0, table.header()).width()
            : Math.max(table.width(), layout.labelColumn() + 1);
    if (row.width() > width || (values < columns.length && !triangle)) {
      throw input.error(
          row.line(),
          "the row has %s, but the matrix has %s."
              .formatted(
                  Phrases.count(values + Math.max(0, row.width() - width), "value"),
                  Phrases.count(columns.length, "column")));
    }
    int diagonal = named != null ? named : layout.crossed() ? -1 : position;
    int[] filled = new int[columns.length];
    double[] weights = new double[columns.length];
    int count = 0;
    for (int column = 0; column < columns.length; column++) {
      String cell = row.cell(columns[column]);
      // The diagonal makes no links, so it may hold anything, such as a negative rate of leaving.
      boolean mark = column == diagonal && !isTwoMode() && !(Numbers.approximate(cell) >= 0);
      double weight =
          MatrixLayout.isBlank(cell) || mark || WeightChoice.isUnknown(input, cell)
              ? 0
              : weight(cell, row.line());
      if (weight > 0) {
        filled[count] = column;
        weights[count++] = weight;
      }
    }
    draft.reserve(150 + 12L * count, row.line());
    cells
        .rows()
        .add(
            new MatrixCells.MatrixRow(
                row.line(), label, Arrays.copyOf(filled, count), Arrays.copyOf(weights, count)));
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
    MatrixNodes labels =
        twoMode
            ? new MatrixNodes(cells.rowLabels(), cells.columnLabels())
            : MatrixNodes.of(table, layout, cells);

    if (!table.hasHeader() && input.options().links().bipartite() == null && cells.looksTwoMode()) {
      input.doubt(
          Doubt.of(
                  DoubtKind.LAYOUT,
                  "Row 1 and column 1 were taken for one node, and so on, but the ones on the diagonal suggest members and groups. If rows and columns are different kinds of node, set `bipartite: true`.")
              .offer(
                  Remedy.of("Rows and columns are different kinds").with("bipartite", true),
                  Remedy.of("They are the same nodes").with("bipartite", false)));
    }
    int[] sources = nodes(labels.rows(), true);
    int[] targets = nodes(labels.columns(), false);
    for (int row = 0; row < sources.length; row++) {
      input.monitor().checkCancelled();
      MatrixCells.MatrixRow those = cells.rows().get(row);
      for (int k = 0; k < those.columns().length && those.columns()[k] < targets.length; k++) {
        draft.link(sources[row], targets[those.columns()[k]], those.weights()[k], those.line());
      }
    }
  }

  private int[] nodes(List<String> labels, boolean ofRows) {
    Set<String> seen = new HashSet<>();
    int[] handles = new int[labels.size()];
    for (int i = 0; i < handles.length; i++) {
      String label = labels.get(i);
      int line = ofRows ? cells.rows().get(i).line() : 0;
      if (label.isEmpty() || !seen.add(label)) {
        throw input.error(
            line,
            label.isEmpty()
                ? "row or column %s of the matrix has no label.".formatted(i + 1)
                : "the label %s stands twice in the matrix.".formatted(Phrases.quote(label)));
      }
      handles[i] = isTwoMode() ? draft.sidedNode(ofRows, label, line) : draft.end(label, line);
    }
    return handles;
  }
}
