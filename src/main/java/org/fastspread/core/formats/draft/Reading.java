package org.fastspread.core.formats.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fastspread.core.formats.input.Format;

/** How a file is being read: its format, what its columns are taken for, and its first records. */
public final class Reading {
  private static final int KEPT_RECORDS = 10_000;

  /**
   * A column of a table, or an attribute of links.
   *
   * @param position from 1
   * @param name empty without a header
   */
  public record ReadColumn(int position, String name, ColumnRole role, List<String> examples) {}

  /** A link as the file gives it, between two handles of the draft. Line 0 is no line. */
  public record ReadLink(int line, int source, int target, double weight) {}

  private final List<ReadLink> first = new ArrayList<>();
  private List<ReadColumn> columns = List.of();
  private Format format = Format.CSV;
  private long records;

  void add(int line, int source, int target, double weight) {
    if (records++ < KEPT_RECORDS) {
      first.add(new ReadLink(line, source, target, weight));
    }
  }

  /** The number of records, before any is dropped or merged. */
  public long records() {
    return records;
  }

  public List<ReadLink> firstRecords() {
    return first;
  }

  public List<ReadColumn> columns() {
    return columns;
  }

  public void setColumns(List<ReadColumn> columns) {
    this.columns = columns;
  }

  /** The first column with this role. */
  public Optional<ReadColumn> column(ColumnRole role) {
    return columns.stream().filter(column -> column.role() == role).findFirst();
  }

  public Format format() {
    return format;
  }

  public void setFormat(Format format) {
    this.format = format;
  }
}
