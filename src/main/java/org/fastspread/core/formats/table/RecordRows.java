package org.fastspread.core.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.values.Splitter;

/** Collects records of named values, which need not all have the same names, into a table. */
public final class RecordRows {
  private final Input input;
  private final NetworkDraft draft;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  public RecordRows(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
  }

  public void add(int line, Map<String, String> values) {
    input.monitor().checkCancelled();
    values.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
    if (columns.size() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(line, Limits.MAX_ATTRIBUTES, "attributes");
    }
    draft.reserve(
        100
            + 8L * columns.size()
            + values.values().stream().mapToLong(value -> 56L + value.length()).sum(),
        line);
    rows.add(
        new Row(
            line,
            columns.keySet().stream()
                .map(name -> Splitter.trim(values.getOrDefault(name, "")))
                .toList()));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** There must be a record. */
  public Table table() {
    return new Table(input, List.copyOf(columns.keySet()), rows);
  }
}
