package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.NodeRows;
import org.fastspread.core.formats.table.RecordRows;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;

/** A file that holds both a table of nodes and a table of links. */
public final class NodesAndLinks {
  private NodesAndLinks() {}

  /**
   * Reads both tables, either of which may be empty.
   *
   * @param nodes each has its id under the name "id", which comes first
   */
  public static void read(RecordRows nodes, RecordRows links, NetworkDraft draft)
      throws IOException {
    if (!nodes.isEmpty()) {
      NodeRows rows = new NodeRows(nodes.table(), draft, false);
      List<String> ids = rows.ids(0, "format");
      int[] handles = new int[ids.size()];
      Arrays.setAll(handles, i -> draft.node(ids.get(i), rows.rows().get(i).line()));
      rows.describe(handles, 0, column -> false);
    }
    int declared = draft.ids().size();
    draft.setLayout(Layout.LINK_ROWS);
    if (!links.isEmpty()) {
      Table table = links.table();
      EdgeListReader.read(table, draft);
      List<String> added = draft.ids().subList(declared, draft.ids().size());
      if (declared > 0 && !added.isEmpty()) {
        table
            .input()
            .doubt(
                Doubt.of(
                    DoubtKind.NODE_TABLE,
                    "The links name %s that the list of nodes lacks, such as %s. They were added. Check the ids, or `sourceColumn` and `targetColumn`."
                        .formatted(
                            Phrases.count(added.size(), "node"), Phrases.quote(added.get(0)))));
      }
    }
  }
}
