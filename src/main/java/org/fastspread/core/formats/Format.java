package org.fastspread.core.formats;

import java.io.IOException;

/**
 * The formats that can be read. A file has the first format that recognises it. Otherwise it is a
 * table, which in turn holds links, places or a matrix.
 */
public enum Format {
  XLSX(Workbook::recognises, TableReader::read),
  GRAPHML(GraphmlReader::recognises, GraphmlReader::read),
  GEXF(GexfReader::recognises, GexfReader::read),
  MTX(MatrixMarketReader::recognises, MatrixMarketReader::read),
  PAJEK(PajekReader::recognises, PajekReader::read),
  GML(GmlReader::recognises, GmlReader::read),
  METIS(MetisReader::recognises, MetisReader::read),
  ADJLIST(AdjacencyListReader::recognises, AdjacencyListReader::read),
  CSV(TableReader::read),
  TSV(TableReader::read),

  EDGELIST((input, draft) -> EdgeListReader.read(Table.of(input, draft), draft)),
  CONTACTS((input, draft) -> EdgeListReader.readContacts(Table.of(input, draft), draft)),
  MATRIX((input, draft) -> MatrixReader.read(Table.of(input, draft), draft)),
  PLACES((input, draft) -> PlacesReader.read(Table.of(input, draft), draft));

  private interface Recogniser {
    boolean recognises(Input input) throws IOException;
  }

  private interface Parser {
    void read(Input input, Draft draft) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
  private final Recogniser recogniser;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Parser parser;

  Format(Parser parser) {
    this(input -> false, parser);
  }

  Format(Recogniser recogniser, Parser parser) {
    this.recogniser = recogniser;
    this.parser = parser;
  }

  static Format of(Input input) throws IOException {
    Format given = input.options().format();
    if (given != null) {
      return given;
    }
    for (Format format : values()) {
      if (format.recogniser.recognises(input)) {
        return format;
      }
    }
    ForeignText.refuse(input);
    return CSV;
  }

  void read(Input input, Draft draft) throws IOException {
    parser.read(input, draft);
  }
}
