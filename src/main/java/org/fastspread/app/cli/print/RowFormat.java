package org.fastspread.app.cli.print;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fastspread.app.client.Csv;
import org.fastspread.app.client.Json;
import org.neo4j.driver.Result;

/** How the rows of a query are printed. Only a table holds them all in memory. */
public enum RowFormat {
  TABLE {
    @Override
    public void print(Result result, PrintWriter out) {
      List<String> names = result.keys();
      List<JsonNode> rows = result.list(Json::of);
      if (names.isEmpty()) {
        return;
      }
      List<TextTable.TextColumn> columns = new ArrayList<>();
      for (String name : names) {
        boolean numeric =
            rows.stream().map(row -> row.get(name)).allMatch(at -> at.isNumber() || at.isNull());
        columns.add(new TextTable.TextColumn(name, numeric));
      }
      TextTable table = new TextTable(columns);
      for (JsonNode row : rows) {
        table.add(
            row.valueStream().map(at -> at.isTextual() ? at.asText() : at.toString()).toList());
      }
      table.toString().lines().forEach(out::println);
    }
  },

  CSV {
    @Override
    public void print(Result result, PrintWriter out) {
      List<String> names = result.keys();
      if (result.hasNext() || !names.isEmpty()) {
        out.print(Csv.header(names));
        forEach(result, out, row -> out.print(Csv.line(names, row)));
      }
    }
  },

  JSON {
    @Override
    public void print(Result result, PrintWriter out) {
      if (!result.hasNext()) {
        out.println("[]");
        return;
      }
      out.println("[");
      forEach(result, out, row -> out.println("  " + row + (result.hasNext() ? "," : "")));
      out.println("]");
    }
  };

  private static final int ROWS_BETWEEN_CHECKS = 1000;

  /** Prints nothing, not even headings, for a statement that fails before its first row. */
  public abstract void print(Result result, PrintWriter out);

  /** Gives up once nobody reads the output any more, as after {@code | head}. */
  private static void forEach(Result result, PrintWriter out, Consumer<JsonNode> printer) {
    for (long count = 1; result.hasNext(); count++) {
      printer.accept(Json.of(result.next()));
      if (count % ROWS_BETWEEN_CHECKS == 0 && out.checkError()) {
        throw new CommandFailure(CommandFailure.OUTPUT_LOST);
      }
    }
  }
}
