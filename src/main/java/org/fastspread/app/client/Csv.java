package org.fastspread.app.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes RFC 4180 lines. A null is an empty cell, and a list or a map is JSON in one cell. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");
  private static final Pattern NUMBER = Pattern.compile("[-+]\\d+(\\.\\d+)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private Csv() {}

  public static String header(List<String> columns) {
    return columns.stream().map(Csv::text).collect(Collectors.joining(",", "", "\r\n"));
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
      return text(value.textValue());
    }
    return value.isContainerNode() ? quoted(value.toString()) : value.asText();
  }

  /** A spreadsheet would run text that looks like a formula; an apostrophe keeps it text. */
  private static String text(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    return quoted(formula ? "'" + text : text);
  }

  private static String quoted(String text) {
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
