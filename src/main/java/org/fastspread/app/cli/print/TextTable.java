package org.fastspread.app.cli.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Help.Ansi;

/** Columns of text, lined up for a terminal. */
final class TextTable {
  private static final int NARROWEST_COLUMN = 14;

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

  TextTable withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(column -> rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    TextTable table = new TextTable(kept.stream().map(columns::get).toList());
    rows.stream().skip(1).forEach(row -> table.add(kept.stream().map(row::get).toList()));
    return table;
  }

  /** Where the table is wider than this, its widest columns of text take more lines. */
  String within(int screen) {
    int[] widths = widths();
    for (int excess = Arrays.stream(widths).sum() + 2 * (widths.length - 1) - screen;
        excess > 0;
        excess--) {
      IntStream.range(0, widths.length)
          .filter(column -> !columns.get(column).flushRight() && widths[column] > NARROWEST_COLUMN)
          .reduce((a, b) -> widths[b] > widths[a] ? b : a)
          .ifPresent(column -> widths[column]--);
    }
    TextTable table = new TextTable(columns);
    for (List<String> row : rows.subList(1, rows.size())) {
      List<List<String>> cells =
          IntStream.range(0, widths.length).mapToObj(c -> broken(row.get(c), widths[c])).toList();
      IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
          .forEach(k -> table.add(cells.stream().map(c -> k < c.size() ? c.get(k) : "").toList()));
    }
    return table.toString();
  }

  private static List<String> broken(String cell, int width) {
    int indent = cell.startsWith("* ") || cell.startsWith("  ") ? 2 : 0;
    return width(cell) <= width
        ? List.of(cell)
        : TerminalText.wrapped(cell.substring(0, indent), cell.substring(indent), width)
            .lines()
            .toList();
  }

  private int[] widths() {
    return IntStream.range(0, columns.size())
        .map(column -> rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
        .toArray();
  }

  /** The headings, a rule, and the rows. */
  @Override
  public String toString() {
    int[] widths = widths();
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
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
