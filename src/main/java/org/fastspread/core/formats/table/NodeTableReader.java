package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;

/** Adds the attributes of a second file, which has a row for each node. */
public final class NodeTableReader {
  private static final String KEY = "nodeTableIdColumn";

  private NodeTableReader() {}

  public static void read(Input input, NetworkDraft draft) throws IOException {
    Table table = Table.of(input, draft);
    table.warnOfDoubtfulHeader();
    NodeRows rows = new NodeRows(table, draft, false);
    Set<String> known = new HashSet<>(draft.ids());
    int column = idColumn(table, rows, draft, known);
    List<String> ids =
        column >= 0 ? rows.ids(column, KEY) : byPosition(input, rows.rows().size(), known);
    long matched = ids.stream().filter(known::contains).count();
    if (matched == 0) {
      throw input.error(
          "no id in %s is a node of the network, whose ids are like %s. Choose the column with `%s`, or restore leading zeros with `idDigits`."
              .formatted(
                  table.describe(column),
                  Phrases.list(draft.ids().stream().limit(3).toList()),
                  KEY));
    }
    if (matched < ids.size() && matched < known.size()) {
      Set<String> listed = new HashSet<>(ids);
      int stray = ColumnNames.first(ids, id -> !known.contains(id));
      int line = rows.rows().get(stray).line();
      input.doubt(
          Doubt.of(
                  DoubtKind.NODE_TABLE,
                  "The ids of the node table match only in part: it lists %s (line %s), which no link names, and lacks %s. Check the spelling, and `%s`."
                      .formatted(
                          Phrases.quote(ids.get(stray)),
                          line,
                          Phrases.quote(
                              draft.ids().stream()
                                  .filter(id -> !listed.contains(id))
                                  .findFirst()
                                  .orElseThrow()),
                          KEY))
              .at(List.of(line)));
    }
    if (matched < ids.size()) {
      input.warn(
          "The node table adds %s without links, such as %s."
              .formatted(
                  Phrases.count(ids.size() - matched, "node"),
                  Phrases.quote(
                      ids.stream().filter(id -> !known.contains(id)).findFirst().orElseThrow())));
    }
    if (matched < known.size()) {
      input.warn(
          "The node table has no row for %s."
              .formatted(Phrases.count(known.size() - matched, "node")));
    }
    int[] nodes =
        IntStream.range(0, ids.size())
            .map(i -> draft.node(ids.get(i), rows.rows().get(i).line()))
            .toArray();
    rows.describe(nodes, column, other -> false);
  }

  /** The column named id if it has any of the network's ids, else the one with most, else -1. */
  private static int idColumn(Table table, NodeRows rows, NetworkDraft draft, Set<String> known) {
    ColumnKey given = table.input().options().nodes().tableId();
    if (given != null) {
      return table.find(KEY, given);
    }
    long[] matches =
        IntStream.range(0, table.width())
            .mapToLong(
                c ->
                    rows.rows().stream()
                        .map(row -> draft.spelling(row.cell(c)))
                        .distinct()
                        .filter(known::contains)
                        .count())
            .toArray();
    int named = ColumnNames.id(table.header());
    if (named >= 0 && matches[named] > 0) {
      return named;
    }
    int best = -1;
    for (int c = 0; c < matches.length; c++) {
      boolean plausible =
          2 * matches[c] > Math.min(known.size(), rows.rows().size())
              && rows.isUnique(c)
              && !rows.isCoordinate(c)
              && (c == table.firstColumn()
                  || !table.isNumeric(c)
                  || ColumnNames.words(table.name(c)).contains("id"));
      best = plausible && (best < 0 || matches[c] > matches[best]) ? c : best;
    }
    if (best >= 0) {
      table
          .input()
          .warn(
              "Took %s as the ids of the node table. `%s` chooses another column."
                  .formatted(table.describe(best), KEY));
    }
    return best >= 0
            || ((named < 0 || !table.isNumeric(named)) && isNumbered(known, rows.rows().size()))
        ? best
        : Math.max(named, table.firstColumn());
  }

  /** The sites of a matrix without labels come in a file of their own, in the same order. */
  private static List<String> byPosition(Input input, int count, Set<String> known) {
    int first = known.contains("0") ? 0 : 1;
    input.warn(
        "The node table has no column of ids, so its rows were taken as the nodes %s to %s, in order. `%s` chooses a column."
            .formatted(first, first + count - 1, KEY));
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  private static boolean isNumbered(Set<String> known, int count) {
    int first = known.contains("0") ? 0 : 1;
    return known.size() == count
        && IntStream.range(first, first + count).allMatch(i -> known.contains(Integer.toString(i)));
  }
}
