package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.List;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Rows;
import org.fastspread.core.formats.table.TextRows;

/** A node and then its neighbours in each row, as networkx writes an adjacency list. */
public final class AdjacencyListReader {
  private AdjacencyListReader() {}

  /** networkx signs these files with the time, in the second of three comments. */
  public static boolean recognises(Input input) throws IOException {
    return input.hasExtension("adjlist")
        || input.head().lines().skip(1).limit(1).anyMatch(line -> line.startsWith("# GMT "));
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    Rows rows = new TextRows(input);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      List<String> ids = row.filled();
      if (ids.get(ids.size() - 1).endsWith("}")) {
        throw input.error(
            row.line(),
            "this is a multi-line adjacency list. Write it as an edge list or as GraphML.");
      }
      String first = ids.get(0);
      int node =
          draft.end(
              first.length() > 1 && first.endsWith(":")
                  ? first.substring(0, first.length() - 1)
                  : first,
              row.line());
      for (String neighbour : ids.subList(1, ids.size())) {
        draft.link(node, draft.end(neighbour, row.line()), 1, row.line());
      }
    }
  }
}
