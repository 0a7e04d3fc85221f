package org.fastspread.app.cli.print;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help.Ansi;

/** Columns of text, lined up for a terminal. */
final class TextTable {
  private final List<TextColumn> columns;
  private final List<List<String>> rows = new ArrayList<>();

  record TextColumn(String heading, boolean flushRight) {
    static TextColumn left(String heading) {
      return new TextColumn(heading, false);
    }

    static TextColumn right(String heading) {
      return new TextColumn(heading, true);
    }
  }

  TextTable(List<TextColumn> columns) {
    this.columns = columns;
    add(columns.stream().map(TextColumn::heading).toList());
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(TerminalText::printable).toList());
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
