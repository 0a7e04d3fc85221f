package org.fastspread.core.history.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fastspread.core.formats.archive.Archives;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Warnings;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;

/**
 * Reads a history whole, or throws an {@link InvalidInputException} with the line and the cause.
 *
 * <p>It may have a row for each event, a column for each survey, counts of tested and positive, or
 * the times of first adoption.
 */
public record HistoryReader(PlaceIndex places, HistoryOptions options, Monitor monitor) {
  /** The heap that a cell takes, with its share of the row and of the entry that it becomes. */
  private static final int CELL_BYTES = 120;

  /**
   * From a list of maps, given as a table whose numbers have a decimal point.
   *
   * @param key the key that holds the list
   */
  public FieldHistory read(String key, List<String> header, List<List<String>> items) {
    HistorySource source = new HistorySource(key, true);
    List<Row> rows = new ArrayList<>();
    items.forEach(cells -> rows.add(new Row(rows.size() + 1, cells)));
    if (rows.isEmpty()) {
      return new FieldHistory(source, List.of(), List.of(), options.timeline(), List.of());
    }
    return read(
        new HistorySheet(
            source, header, rows, header.size(), (cell, line) -> Numbers.approximate(cell)),
        new Warnings());
  }

  /** From delimited text or a workbook, perhaps compressed. */
  public FieldHistory read(ByteSource file, LoadOptions.Dialect dialect) {
    Warnings warnings = new Warnings();
    LoadOptions load =
        new LoadOptions(
            null,
            null,
            null,
            dialect,
            LoadOptions.LinkOptions.AUTO,
            LoadOptions.Nodes.AUTO,
            LoadOptions.Places.AUTO);
    try (Input input =
        new Input(Archives.unpack(file, null, monitor, warnings), load, monitor, warnings)) {
      return read(sheet(input), warnings);
    } catch (IOException e) {
      throw new InvalidInputException(
          "%s: it is damaged, cut short or may not be read.".formatted(file.name()));
    }
  }

  private HistorySheet sheet(Input input) throws IOException {
    NetworkDraft memory = new NetworkDraft(input);
    Table table = Table.of(input, memory, this::isHeader);
    List<Row> rows = new ArrayList<>();
    table.forEach(
        row -> {
          table.checkWidth(row);
          memory.reserve((long) CELL_BYTES * row.cells().size(), row.line());
          rows.add(row);
        });
    Numbers numbers = table.numbers(table.sample().stream().flatMap(row -> row.cells().stream()));
    HistorySource source = new HistorySource(input.source().name(), false);
    // A first row of names above numbers passes for a header, unless it names a place.
    if (table.hasHeader() && !isHeader(table.header()) && places.isId(table.name(0))) {
      throw source.error(0, "it is unclear whether it has a header. Head it id, time, event.");
    }
    return new HistorySheet(source, table.header(), rows, table.width(), numbers::parse);
  }

  private boolean isHeader(List<String> cells) {
    HistoryOptions.HistoryColumnKeys given = options.columns();
    return HistoryColumns.isHeader(cells)
        || Stream.of(given.id(), given.time(), given.event(), given.adoption())
            .filter(column -> column instanceof ColumnKey.Named)
            .anyMatch(
                column -> ColumnNames.find(cells, Objects.requireNonNull(column).text()) >= 0);
  }

  private FieldHistory read(HistorySheet sheet, Warnings warnings) {
    HistoryDraft draft = new HistoryDraft(sheet.source(), options, places);
    HistoryTimes times = new HistoryTimes(sheet, options);
    HistoryRows rows =
        new HistoryRows(sheet, new HistoryColumns(sheet, options.columns(), draft), draft, times);
    for (Row row : sheet.rows()) {
      monitor.checkCancelled();
      rows.read(row);
    }
    warnings.sentences().forEach(draft::warn);
    FieldHistory history = draft.build(times);
    if (history.entries().isEmpty() && history.adoptions().isEmpty()) {
      throw history.error(0, "nothing is filled in. Write yes or no for each place surveyed.");
    }
    return history;
  }
}
