package org.fastspread.core.formats;

import java.io.IOException;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.links.EdgeListReader;
import org.fastspread.core.formats.links.MatrixReader;
import org.fastspread.core.formats.places.PlacesReader;
import org.fastspread.core.formats.table.MatrixLayout;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;

/** Tells from its content whether a table holds links, places or a matrix. */
final class TableReader {
  private TableReader() {}

  static void read(Input input, NetworkDraft draft) throws IOException {
    Table table = Table.of(input, draft);
    LoadOptions options = input.options();
    boolean links =
        options.links().source() != null
            || options.links().target() != null
            || ColumnNames.directedEnds(table.header()) != null;
    boolean placeKeys = options.nodes().latitude() != null && options.nodes().table() == null;
    if (placeKeys
        || (!links
            && (ColumnNames.hasCoordinates(table.header())
                || options.places().radiusKm() != null))) {
      PlacesReader.read(table, draft);
    } else if (!links && options.links().weight() == null && MatrixLayout.recognises(table)) {
      MatrixReader.read(table, draft);
    } else {
      if (options.links().source() == null && ColumnNames.hasCoordinates(table.header())) {
        input.warn(
            "Each row was read as a link, though it has coordinates. If the rows are places, set `format: 'places'`.");
      }
      EdgeListReader.read(table, draft);
    }
  }
}
