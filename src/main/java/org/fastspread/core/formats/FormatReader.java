package org.fastspread.core.formats;

import java.io.IOException;
import java.util.Map;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.graph.GexfReader;
import org.fastspread.core.formats.graph.GmlReader;
import org.fastspread.core.formats.graph.GraphmlReader;
import org.fastspread.core.formats.graph.MatrixMarketReader;
import org.fastspread.core.formats.graph.MetisReader;
import org.fastspread.core.formats.graph.PajekReader;
import org.fastspread.core.formats.input.Format;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.json.JsonReader;
import org.fastspread.core.formats.links.AdjacencyListReader;
import org.fastspread.core.formats.links.EdgeListReader;
import org.fastspread.core.formats.links.MatrixReader;
import org.fastspread.core.formats.links.NominationReader;
import org.fastspread.core.formats.links.SifReader;
import org.fastspread.core.formats.places.PlacesReader;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.table.Workbook;

/**
 * How one format is recognised and read. A file has the first {@link Format} that recognises it.
 * Otherwise it is a table, which in turn holds links, places or a matrix.
 */
record FormatReader(Recogniser recogniser, Parser parser) {
  interface Recogniser {
    boolean recognises(Input input) throws IOException;
  }

  interface Parser {
    void read(Input input, NetworkDraft draft) throws IOException;
  }

  static void read(Input input, NetworkDraft draft) throws IOException {
    Format format = formatOf(input);
    draft.reading().setFormat(format);
    of(format).parser.read(input, draft);
  }

  private static FormatReader of(Format format) {
    return switch (format) {
      case XLSX -> new FormatReader(Workbook::recognises, TableReader::read);
      case GRAPHML -> new FormatReader(GraphmlReader::recognises, GraphmlReader::read);
      case GEXF -> new FormatReader(GexfReader::recognises, GexfReader::read);
      case GEOJSON -> onRequest(JsonReader::read);
      case SIF -> new FormatReader(SifReader::recognises, SifReader::read);
      case NOMINATIONS ->
          onRequest((input, draft) -> NominationReader.read(Table.of(input, draft), draft));
      case JSON -> new FormatReader(JsonReader::recognises, JsonReader::read);
      case MTX -> new FormatReader(MatrixMarketReader::recognises, MatrixMarketReader::read);
      case PAJEK -> new FormatReader(PajekReader::recognises, PajekReader::read);
      case GML -> new FormatReader(GmlReader::recognises, GmlReader::read);
      case METIS -> new FormatReader(MetisReader::recognises, MetisReader::read);
      case ADJLIST -> new FormatReader(AdjacencyListReader::recognises, AdjacencyListReader::read);
      case CSV, TSV -> onRequest(TableReader::read);
      case EDGELIST ->
          onRequest((input, draft) -> EdgeListReader.read(Table.of(input, draft), draft));
      case CONTACTS ->
          onRequest((input, draft) -> EdgeListReader.readContacts(Table.of(input, draft), draft));
      case MATRIX -> onRequest((input, draft) -> MatrixReader.read(Table.of(input, draft), draft));
      case PLACES ->
          onRequest((input, draft) -> PlacesReader.read(Table.of(input, draft), draft, Map.of()));
    };
  }

  private static FormatReader onRequest(Parser parser) {
    return new FormatReader(input -> false, parser);
  }

  private static Format formatOf(Input input) throws IOException {
    Format given = input.options().format();
    if (given != null) {
      return given;
    }
    for (Format format : Format.values()) {
      if (of(format).recogniser.recognises(input)) {
        return format;
      }
    }
    ForeignText.refuse(input);
    return Format.CSV;
  }
}
