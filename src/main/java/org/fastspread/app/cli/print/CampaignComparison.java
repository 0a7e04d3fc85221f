package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TerminalText.paragraph;
import static org.fastspread.app.cli.print.TextTable.TextColumn.left;
import static org.fastspread.app.cli.print.TextTable.TextColumn.right;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A campaign beside its rivals, and at other budgets. */
final class CampaignComparison {
  private final List<Value> rows;
  private final Value best;
  private final TimeWords times;
  private final UnaryOperator<String> options;
  private final int width;

  CampaignComparison(Record study, UnaryOperator<String> options, int width) {
    this.options = options;
    this.width = width;
    rows = study.get("rows").asList(row -> row);
    best = rows.get(0);
    times = TimeWords.of(study.get("configuration"));
  }

  String rivals() {
    TextTable table = table(left("  Plan"));
    RowNotes notes = new RowNotes(options);
    for (Value row : rows.stream().filter(row -> !isAtOtherBudget(row)).toList()) {
      String label = (row.equals(best) ? "* " : "  ") + row.get("label").asString();
      table.add(cells(label + notes.mark(row), row));
    }
    return paragraph(
            "",
            "Other plans for the same budget, with the %s within which half, and nine in ten, of the simulations are done. * is this campaign. %s"
                .formatted(times.units(), worthOfSurveys()))
        + "\n"
        + table.withoutEmptyColumns().within(width)
        + notes;
  }

  private String worthOfSurveys() {
    Value worth = best.get("surveyWorth");
    if (worth.isNull()) {
      return "";
    }
    return worth.asDouble() > 0
        ? "Surveying typically saves %s %s."
            .formatted(TerminalText.number(worth.asDouble()), times.units())
        : "Surveying does not shorten the typical time here; compare \"9 in 10\" and \"Fails\" too.";
  }

  String budgets() {
    if (rows.stream().noneMatch(CampaignComparison::isAtOtherBudget)) {
      return "";
    }
    TextTable table = table(right("Budget"));
    RowNotes notes = new RowNotes(options);
    Stream.concat(Stream.of(best), rows.stream().filter(CampaignComparison::isAtOtherBudget))
        .sorted(Comparator.comparingDouble(row -> row.get("budget").asDouble()))
        .forEach(
            row ->
                table.add(
                    cells(
                        (row.equals(best) ? "* " : "")
                            + TerminalText.money(row.get("budget").asDouble())
                            + notes.mark(row),
                        row)));
    return paragraph("", "What other budgets buy:")
        + "\n"
        + table.withoutEmptyColumns().within(width)
        + notes;
  }

  private static boolean isAtOtherBudget(Value row) {
    return row.get("role").asString().equals("frontier");
  }

  private static TextTable table(TextTable.TextColumn first) {
    List<TextTable.TextColumn> columns = new ArrayList<>(List.of(first));
    Stream.of("Half", "9 in 10", "On time", "Fails", "Mean cost")
        .forEach(name -> columns.add(right(name)));
    return new TextTable(columns);
  }

  private static List<String> cells(String first, Value row) {
    Value onTime = row.get("onTimeChance");
    return List.of(
        first,
        time(row.get("medianTime")),
        time(row.get("p90Time")),
        onTime.isNull() ? "" : TerminalText.percent(onTime.asDouble()),
        TerminalText.percent(row.get("failureChance").asDouble()),
        TerminalText.number(row.get("meanCost").asDouble()));
  }

  private static String time(Value time) {
    return time.isNull() ? "never" : TerminalText.number(time.asDouble());
  }
}
