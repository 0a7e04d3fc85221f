package org.fastspread.core.formats;

import java.io.IOException;

/** Tells from its content whether a table holds links, places or a matrix. */
final class TableReader {
  private TableReader() {}

  static void read(Input input, Draft draft) throws IOException {
    Table table = Table.of(input, draft);
    LoadOptions options = input.options();
    boolean links =
        options.links().source() != null
            || options.links().target() != null
            || Names.directedEnds(table.header()) != null;
    boolean placeKeys = options.nodes().latitude() != null && options.nodes().table() == null;
    if (placeKeys
        || (!links
            && (Names.hasCoordinates(table.header()) || options.places().radiusKm() != null))) {
      PlacesReader.read(table, draft);
    } else if (!links && options.links().weight() == null && MatrixLayout.recognises(table)) {
      MatrixReader.read(table, draft);
    } else {
      if (options.links().source() == null && Names.hasCoordinates(table.header())) {
        input.warn(
            "Each row was read as a link, though it has coordinates. If the rows are places, set `format: 'places'`.");
      }
      EdgeListReader.read(table, draft);
    }
  }
}
