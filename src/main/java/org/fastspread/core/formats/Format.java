package org.fastspread.core.formats;

import java.io.IOException;

/**
 * The formats that can be read. A file has the first format that recognises it. Otherwise it is a
 * table, which in turn holds links, places or a matrix.
 */
public enum Format {
  ADJLIST(AdjacencyListReader::recognises, AdjacencyListReader::read),
  CSV(TableReader::read),
  TSV(TableReader::read),
  XLSX(TableReader::read),
  EDGELIST((input, draft) -> EdgeListReader.read(Table.of(input), draft)),
  CONTACTS((input, draft) -> EdgeListReader.readContacts(Table.of(input), draft)),
  MATRIX((input, draft) -> MatrixReader.read(Table.of(input), draft)),
  PLACES((input, draft) -> PlacesReader.read(Table.of(input), draft));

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
    return CSV;
  }

  void read(Input input, Draft draft) throws IOException {
    parser.read(input, draft);
  }
}
