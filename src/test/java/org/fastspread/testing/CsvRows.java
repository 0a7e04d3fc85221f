package org.fastspread.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads CSV with a parser that is not ours. */
public final class CsvRows {
  private CsvRows() {}

  /** The rows below the header, each with its cells as text under their column's name. */
  public static List<JsonNode> of(String csv) {
    var reader =
        new CsvMapper().readerFor(JsonNode.class).with(CsvSchema.emptySchema().withHeader());
    try (var rows = reader.<JsonNode>readValues(csv)) {
      return rows.readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
