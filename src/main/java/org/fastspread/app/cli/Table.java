package org.fastspread.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help.Ansi;

/** Columns of text, lined up for a terminal. */
final class Table {
  private final List<Column> columns;
  private final List<List<String>> rows = new ArrayList<>();

  record Column(String heading, boolean flushRight) {
    static Column left(String heading) {
      return new Column(heading, false);
    }

    static Column right(String heading) {
      return new Column(heading, true);
    }
  }

  Table(List<Column> columns) {
    this.columns = columns;
    add(columns.stream().map(Column::heading).toList());
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(Text::printable).toList());
  }

  /** The headings, a rule, and the rows. */
  @Override
  public String toString() {
    int[] widths = new int[columns.size()];
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
      rule.add(columns.get(column).heading().isEmpty() ? "" : "-".repeat(widths[column]));
    }
    StringBuilder text = new StringBuilder(line(rows.get(0), widths)).append(line(rule, widths));
    rows.stream().skip(1).forEach(row -> text.append(line(row, widths)));
    return text.toString();
  }

  private String line(List<String> cells, int[] widths) {
    List<String> padded = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - width(cell));
      padded.add(columns.get(column).flushRight() ? padding + cell : cell + padding);
    }
    return String.join("  ", padded).stripTrailing() + "\n";
  }

  /** Counts Chinese, Japanese and Korean characters twice, as terminals draw them. */
  private static int width(String cell) {
    return Ansi.OFF.text(cell.replace('@', '.')).getCJKAdjustedLength();
  }
}
