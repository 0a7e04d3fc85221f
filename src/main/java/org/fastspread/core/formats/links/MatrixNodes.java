package org.fastspread.core.formats.links;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.MatrixLabels;
import org.fastspread.core.formats.table.MatrixLayout;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;
import org.jspecify.annotations.Nullable;

/** The node that each row and each column of a matrix stands for. */
record MatrixNodes(List<String> rows, List<String> columns) {
  private static final String TWO_MODE =
      "set `bipartite: true` if rows and columns are different kinds of node";

  static MatrixNodes of(Table table, MatrixLayout layout, MatrixCells cells) {
    Input input = table.input();
    List<String> columns = cells.columnLabels();
    List<String> rows = layout.rowLabels() ? cells.rowLabels() : columns;
    boolean oneKind =
        table.hasHeader()
            && layout.rowLabels()
            && Boolean.FALSE.equals(input.options().links().bipartite());
    if (cells.isSquare()) {
      if (new HashSet<>(rows).equals(new HashSet<>(columns))) {
        return new MatrixNodes(rows, columns);
      } else if (!table.hasHeader()) {
        return new MatrixNodes(rows, rows);
      }
      List<String> both =
          byPosition(
              rows, columns, !layout.crossed() || cells.hasEmptyDiagonal() || cells.isSymmetric());
      if (both != null) {
        input.warn("The labels of the rows and the columns differ, and were matched by position.");
        return new MatrixNodes(both, both);
      }
    } else if (!layout.crossed() && !oneKind) {
      throw input.error(
          "the matrix has %s and %s, but must be square. Mend it, or %s. For a list of links, set `sourceColumn` and `targetColumn`."
              .formatted(
                  Phrases.count(cells.rows().size(), "row"),
                  Phrases.count(columns.size(), "column"),
                  TWO_MODE));
    }
    MatrixNodes matched = new MatrixNodes(rows, respelled(columns, rows));
    List<String> onlyColumns = without(matched.columns, rows);
    // A symmetric square lists the same nodes both ways, so there a label is misspelt.
    if (!oneKind
        && !onlyColumns.isEmpty()
        && (!layout.crossed() || (cells.isSymmetric() && matched.sharesPositions()))) {
      throw input.error(
          "the column %s of the matrix has no row of that label. Mend it, or %s, or `bipartite: false` if it is a node that nothing leaves."
              .formatted(Phrases.quote(onlyColumns.get(0)), TWO_MODE));
    }
    matched.report(input, cells, oneKind);
    return matched;
  }

  /** The labels for both sides, if those of one side are only numbering, or as R mangles them. */
  private static @Nullable List<String> byPosition(
      List<String> rows, List<String> columns, boolean plausible) {
    boolean mangled =
        IntStream.range(0, rows.size()).allMatch(i -> isSameLabel(rows.get(i), columns.get(i)));
    boolean numberedRows = MatrixLabels.isNumbering(rows);
    if (mangled || (MatrixLabels.isNumbering(columns) && (plausible || numberedRows))) {
      return rows;
    }
    return numberedRows && plausible ? columns : null;
  }

  /** R turns "New York" into New.York, and 7 into X7. */
  private static boolean isSameLabel(String row, String column) {
    return ColumnNames.key(column).equals(ColumnNames.key(row))
        || ColumnNames.key(column).equals("x" + ColumnNames.key(row));
  }

  /** The columns' labels as the rows spell them, where only one row fits. */
  private static List<String> respelled(List<String> columns, List<String> rows) {
    Map<String, List<String>> byPlain =
        rows.stream().collect(Collectors.groupingBy(MatrixLabels::plain));
    boolean prefixed =
        columns.stream().allMatch(label -> label.matches("X\\d++"))
            && rows.stream().allMatch(label -> Numbers.natural(label) >= 0);
    return columns.stream()
        .map(
            label -> {
              List<String> fitting = byPlain.getOrDefault(MatrixLabels.plain(label), List.of());
              return fitting.size() == 1 ? fitting.get(0) : prefixed ? label.substring(1) : label;
            })
        .toList();
  }

  private boolean sharesPositions() {
    Set<String> labels = new HashSet<>(rows);
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).equals(columns.get(i)) || !labels.contains(columns.get(i)));
  }

  private void report(Input input, MatrixCells cells, boolean asked) {
    if (!columns.equals(cells.columnLabels())) {
      input.warn(
          "Took the labels %s of columns for those of rows that are spelled almost alike."
              .formatted(Phrases.list(without(cells.columnLabels(), columns))));
    }
    List<String> onlyRows = without(rows, columns);
    List<String> onlyColumns = without(columns, rows);
    if (onlyRows.isEmpty() && onlyColumns.isEmpty()) {
      return;
    }
    String text =
        "The rows and columns of the matrix were matched by label. Only in rows: %s. Only in columns: %s."
            .formatted(
                onlyRows.isEmpty() ? "none" : Phrases.list(onlyRows),
                onlyColumns.isEmpty() ? "none" : Phrases.list(onlyColumns));
    boolean numbered = MatrixLabels.isNumbering(rows) && MatrixLabels.isNumbering(columns);
    int fewer = Math.min(rows.size(), columns.size());
    boolean apart = numbered || 3 * (rows.size() - onlyRows.size()) < fewer;
    if (asked || !(apart || isSymmetricCore(cells))) {
      input.warn(text);
    } else {
      input.doubt(
          Doubt.of(
                  DoubtKind.LAYOUT,
                  text
                      + (apart
                          ? " The labels may agree by chance, and they may be different kinds of node. `bipartite` settles it."
                          : " The rest is symmetric, so those may be attributes or totals and no nodes. Remove them, or keep them with `bipartite: false`."))
              .offer(
                  Remedy.of("All are nodes of one kind").with("bipartite", false),
                  Remedy.of("Rows and columns are different kinds").with("bipartite", true)));
    }
  }

  /** Whether the rows and columns that share their labels have links, all the same both ways. */
  private boolean isSymmetricCore(MatrixCells cells) {
    Map<String, Integer> position = new HashMap<>();
    IntStream.range(0, rows.size()).forEach(i -> position.put(rows.get(i), i));
    int[] rowOfColumn =
        columns.stream().mapToInt(label -> position.getOrDefault(label, -1)).toArray();
    int links = 0;
    for (int own = 0; own < rowOfColumn.length; own++) {
      int[] filled =
          rowOfColumn[own] < 0 ? new int[0] : cells.rows().get(rowOfColumn[own]).columns();
      for (int other : filled) {
        if (other != own && other < rowOfColumn.length && rowOfColumn[other] >= 0) {
          if (cells.rows().get(rowOfColumn[own]).at(other)
              != cells.rows().get(rowOfColumn[other]).at(own)) {
            return false;
          }
          links++;
        }
      }
    }
    return links > 2;
  }

  private static List<String> without(List<String> labels, List<String> others) {
    return labels.stream().filter(Predicate.not(new HashSet<>(others)::contains)).toList();
  }
}
