package org.fastspread.core.history.read;

import java.util.List;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.history.HistorySource;

/**
 * The cells of a history, from a file or a list alike.
 *
 * @param header empty if the file has none
 */
record HistorySheet(
    HistorySource source, List<String> header, List<Row> rows, int width, CellNumbers numbers) {

  /** Reads a number in the way that the sheet writes them. */
  interface CellNumbers {
    /** NaN for anything that is not a number. */
    double parse(String cell, int line);
  }

  String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /** A column as messages call it. */
  String describe(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Phrases.quote(name(column));
  }

  /** The cells of a column that say something. */
  Stream<String> filled(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> FindingWord.of(cell) != FindingWord.UNKNOWN);
  }
}
