package org.fastspread.core.formats;

import java.io.IOException;
import java.util.Map;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.links.EdgeListReader;
import org.fastspread.core.formats.links.MatrixReader;
import org.fastspread.core.formats.links.Neo4jExportReader;
import org.fastspread.core.formats.links.NominationReader;
import org.fastspread.core.formats.places.PlacesReader;
import org.fastspread.core.formats.table.Coordinates;
import org.fastspread.core.formats.table.MatrixLayout;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/** Tells from its content whether a table holds links, places, nominations or a matrix. */
final class TableReader {
  private TableReader() {}

  static void read(Input input, NetworkDraft draft) throws IOException {
    Table table = Table.of(input, draft);
    LoadOptions options = input.options();

    boolean ends = options.links().source() != null || options.links().target() != null;
    boolean links = ends || ColumnNames.directedEnds(table.header()) != null;
    boolean placeKeys = options.nodes().latitude() != null && options.nodes().table() == null;
    boolean guessed = !links && options.links().weight() == null;
    if (!ends && !placeKeys && Neo4jExportReader.recognises(table)) {
      Neo4jExportReader.read(table, draft);
    } else if (placeKeys || (!links && holdsPlaces(table))) {
      PlacesReader.read(table, draft, Map.of());
    } else if (guessed && MatrixLayout.of(table).crossed()) {
      MatrixReader.read(table, draft);
    } else if (guessed && NominationReader.recognises(table)) {
      NominationReader.read(table, draft);
    } else if (guessed && MatrixLayout.recognises(table)) {
      MatrixReader.read(table, draft);
    } else {
      if (options.links().source() == null && ColumnNames.hasCoordinates(table.header())) {
        input.doubt(
            Doubt.of(
                    DoubtKind.LAYOUT,
                    "Each row was read as a link, though it has coordinates. If the rows are places, set `format: 'places'`.")
                .offer(
                    Remedy.of("The rows are places").with("format", "places"),
                    Remedy.of("Each row is a link").with("format", "edgelist")));
      }
      EdgeListReader.read(table, draft);
    }
  }

  private static boolean holdsPlaces(Table table) {
    LoadOptions options = table.input().options();
    LoadOptions.Places keys = options.places();
    return !options.links().areDistances()
        && (ColumnNames.hasCoordinates(table.header())
            || keys.radiusKm() != null
            || keys.units() != null
            || Coordinates.areOnAMap(table));
  }
}
