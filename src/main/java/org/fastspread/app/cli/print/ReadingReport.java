package org.fastspread.app.cli.print;

import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Shows how a file was read: its layout, the role of each column, and the first links. */
public final class ReadingReport {
  private static final int MOST_COLUMNS = 20;
  private static final int MOST_LINKS = 5;

  private ReadingReport() {}

  public static String of(Record inspection) {
    StringBuilder text =
        new StringBuilder(
            "Format: %s. Layout: %s. %s before merging.\n"
                .formatted(
                    inspection.get("format").asString(),
                    inspection.get("layout").asString(),
                    TerminalText.count(inspection.get("recordCount").asLong(), "link")));
    List<Value> columns = inspection.get("columns").asList(column -> column);
    if (!columns.isEmpty()) {
      text.append("\nColumns:\n");
      columns.stream().limit(MOST_COLUMNS).map(ReadingReport::column).forEach(text::append);
      if (columns.size() > MOST_COLUMNS) {
        text.append("  and %s more\n".formatted(columns.size() - MOST_COLUMNS));
      }
    }
    List<String> links = inspection.get("firstLinks").asList(ReadingReport::link);
    if (!links.isEmpty()) {
      text.append("\nFirst links:\n");
      links.stream().limit(MOST_LINKS).forEach(text::append);
    }
    return text.append('\n').toString();
  }

  private static String column(Value column) {
    return TerminalText.paragraph(
        "  %2s  %-10s ".formatted(column.get("position").asLong(), column.get("role").asString()),
        (column.get("name").asString().isEmpty() ? "" : column.get("name").asString() + ": ")
            + String.join(", ", column.get("sample").asList(Value::asString)));
  }

  private static String link(Value link) {
    return TerminalText.paragraph(
        "  ",
        "%s - %s, weight %s"
            .formatted(
                link.get("source").asString(),
                link.get("target").asString(),
                TerminalText.number(link.get("weight").asDouble())));
  }
}
