package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TerminalText.number;
import static org.fastspread.app.cli.print.TerminalText.paragraph;
import static org.fastspread.app.cli.print.TerminalText.percent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fastspread.app.cli.print.TextTable.TextColumn;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** A finished fit for a terminal: the estimates, the curve, the verdict and what to do next. */
public final class FitReport {
  private static final int MOST_POINTS = 12;

  private final String id;
  private final Value fit;
  private final TimeWords times;

  public FitReport(Record study) {
    id = study.get("id").asString();
    fit = study.get("rows").get(0);
    times = TimeWords.of(fit);
  }

  /**
   * The report.
   *
   * @param options puts the command's options in place of keys
   */
  public String text(UnaryOperator<String> options, String planCommand) {
    List<String> warnings =
        fit.get("warnings").asList(warning -> options.apply(warning.asString()));
    return TerminalText.sections(
        estimates(),
        curve(),
        TerminalText.bullets("What to keep in mind:", warnings),
        paragraph("Verdict: ", options.apply(fit.get("verdict").asString())),
        paragraph(
                "",
                "The fit is stored as %s. To plan with it, with your own budget and rounds:"
                    .formatted(id))
            + TerminalText.command(planCommand));
  }

  private String estimates() {
    TextTable table =
        new TextTable(
            List.of(
                TextColumn.left(""),
                TextColumn.right("Estimate"),
                TextColumn.left("95% interval"),
                TextColumn.left("")));
    String each = times.unit() == null ? "a unit of time" : "a " + times.unit();
    table.add(estimate("Advantage", "beta", "share of encounters won"));
    table.add(estimate("Speed", "speed", "encounters " + each + ", at weight 1"));
    table.add(estimate("Background", "background", "unaided conversions " + each + " and place"));
    return table.toString();
  }

  private List<String> estimate(String name, String key, String meaning) {
    Value interval = fit.get(key + "Interval");
    boolean estimated = fit.get("estimated").asList(Value::asString).contains(key);
    return List.of(
        name,
        number(fit.get(key).asDouble()),
        estimated
            ? number(interval.get(0).asDouble()) + " to " + number(interval.get(1).asDouble())
            : "not estimated",
        meaning);
  }

  private String curve() {
    TextTable table =
        new TextTable(
            List.of(
                TextColumn.left("When"),
                TextColumn.right("Surveyed"),
                TextColumn.right("Converted"),
                TextColumn.right("Fitted"),
                TextColumn.right("Forecast"),
                TextColumn.right("Without links")));
    List<Value> points = fit.get("curve").asList(point -> point);
    int step = (points.size() + MOST_POINTS - 1) / MOST_POINTS;
    for (int k = (points.size() - 1) % step; k < points.size(); k += step) {
      Value point = points.get(k);
      boolean forecast = !point.get("forecast").isNull();
      table.add(
          List.of(
              when(point),
              String.valueOf(point.get("surveyed").asLong()),
              percent(point.get("observed").asDouble()),
              band(point, "low", "high"),
              forecast ? band(point, "forecastLow", "forecastHigh") : "",
              forecast ? percent(point.get("withoutLinks").asDouble()) : ""));
    }
    return table.withoutEmptyColumns()
        + paragraph(
            "",
            "Fitted: what 95% of simulations from time 0 find."
                + (points.get(points.size() - 1).get("forecast").isNull()
                    ? ""
                    : " Forecast: the same from a second fit, which saw only the earlier rows.")
                + (step > 1 ? " --json has all " + points.size() + " rows." : ""));
  }

  /** The time of pooled surveys is a mean, which needs rounding. */
  private String when(Value point) {
    double time = point.get("time").asDouble();
    return times.moment(
        Values.value(new BigDecimal(time).round(new MathContext(4)).doubleValue()),
        point.get("date"));
  }

  private static String band(Value point, String low, String high) {
    return percent(point.get(low).asDouble()) + " to " + percent(point.get(high).asDouble());
  }
}
