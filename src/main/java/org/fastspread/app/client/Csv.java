package org.fastspread.app.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.fastspread.core.text.CsvCells;

/** Writes RFC 4180 lines. A null is an empty cell, and a list or a map is JSON in one cell. */
public final class Csv {

  private Csv() {}

  public static String header(List<String> columns) {
    return columns.stream().map(CsvCells::text).collect(Collectors.joining(",", "", "\r\n"));
  }

  public static String line(List<String> columns, JsonNode row) {
    return columns.stream()
        .map(column -> cell(row.path(column)))
        .collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String cell(JsonNode value) {
    if (value.isNull() || value.isMissingNode()) {
      return "";
    } else if (value.isTextual()) {
      return CsvCells.text(value.textValue());
    }
    return value.isContainerNode() ? CsvCells.text(value.toString()) : value.asText();
  }
}
