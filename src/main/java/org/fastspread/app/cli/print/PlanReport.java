package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TextTable.TextColumn.left;
import static org.fastspread.app.cli.print.TextTable.TextColumn.right;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * A continuous plan for a person to read: the comparison, then the recommendation, then where to
 * go.
 */
public final class PlanReport {
  private static final int MAX_SITES = 10;

  private final Record study;
  private final List<Value> rows;
  private final List<Record> bounds;
  private final Value recommended;
  private final UnaryOperator<String> options;
  private final int width;

  /** Takes the row of {@code spread.bounds} for each of the study's rows, or none at all. */
  public PlanReport(Record study, List<Record> bounds, UnaryOperator<String> options, int width) {
    this.options = options;
    this.width = width;
    this.study = study;
    this.rows = study.get("rows").asList(row -> row);
    this.bounds = bounds;
    this.recommended =
        rows.stream().filter(row -> row.get("recommended").isTrue()).findFirst().orElseThrow();
  }

  public static String onLargestComponent(Record network) {
    long largest = network.get("largestComponentSize").asLong();
    long rest = network.get("nodeCount").asLong() - largest;
    return TerminalText.paragraph(
        "  - ",
        "Nothing spreads between components, so this plan is for the largest: %s, leaving out %s."
                .formatted(TerminalText.count(largest, "place"), TerminalText.count(rest, "place"))
            + " --component all plans for all of them.");
  }

  /** A plan's advice, without the network's doubts: the commands print those last. */
  static Stream<String> paragraphsOfAdvice(Value row) {
    return Arrays.stream(row.get("advice").asString().split("\n\n", -1))
        .skip(row.get("doubts").asList(Value::asString, List.of()).isEmpty() ? 0 : 1);
  }

  public static String diagnosis(Record diagnosis) {
    String verdict = diagnosis.get("class").asString();
    return "\n"
        + TerminalText.paragraph(
            "", "Diagnosis: " + verdict + ". " + diagnosis.get("advice").asString());
  }

  @Override
  public String toString() {
    return String.join("\n", "", comparison(), budgets() + legend(), recommendation());
  }

  private String comparison() {
    List<TextTable.TextColumn> columns =
        new ArrayList<>(
            List.of(
                left("  Plan"),
                right("Time"),
                right("95% interval"),
                right("Slower"),
                right("Cost")));
    if (!bounds.isEmpty()) {
      columns.add(right("Certified time"));
    }
    TextTable table = new TextTable(columns);
    RowNotes notes = new RowNotes(options);
    for (int index = 0; index < rows.size(); index++) {
      Value row = rows.get(index);
      if (isAtOtherBudget(row)) {
        continue;
      }
      String label =
          (row.equals(recommended) ? "* " : "  ") + row.get("label").asString() + notes.mark(row);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  label,
                  number(row.get("meanTime")),
                  interval(row.get("timeInterval")),
                  slower(row),
                  number(row.get("meanCost"))));
      if (!bounds.isEmpty()) {
        cells.add(certified(bounds.get(index)));
      }
      table.add(cells);
    }
    return table.within(width) + notes;
  }

  private static boolean isAtOtherBudget(Value row) {
    return row.get("role").asString().equals("frontier");
  }

  private String slower(Value row) {
    Value difference = row.get("difference");
    double best = recommended.get("meanTime").asDouble(0);
    if (row.equals(recommended) || difference.isNull() || best == 0) {
      return "";
    }
    Value interval = row.get("differenceInterval");
    boolean clear =
        !interval.isNull() && (interval.get(0).asDouble() > 0 || interval.get(1).asDouble() < 0);
    double ratio = difference.asDouble() / best;
    return (clear ? "" : "~")
        + (ratio >= 1
            ? String.format(Locale.ROOT, "%,.1fx", 1 + ratio)
            : String.format(Locale.ROOT, "%+.0f%%", 100 * ratio));
  }

  private static String certified(Record bounds) {
    Value lower = bounds.get("timeLower");
    Value upper = bounds.get("timeUpper");
    String low = lower.isNull() ? "" : TerminalText.bound(lower.asDouble(), RoundingMode.FLOOR);
    String high = upper.isNull() ? "" : TerminalText.bound(upper.asDouble(), RoundingMode.CEILING);
    if (lower.isNull()) {
      return upper.isNull() ? "none applies" : "at most " + high;
    }
    return upper.isNull() ? "at least " + low : low + " to " + high;
  }

  private String budgets() {
    if (rows.stream().noneMatch(PlanReport::isAtOtherBudget)) {
      return "";
    }
    TextTable table =
        new TextTable(List.of(right("Cost"), right("Time"), right("95% interval"), left("")));
    RowNotes notes = new RowNotes(options);
    rows.stream()
        .filter(row -> isAtOtherBudget(row) || row.equals(recommended))
        .sorted(Comparator.comparingDouble(row -> row.get("meanCost").asDouble()))
        .forEach(
            row ->
                table.add(
                    List.of(
                        number(row.get("meanCost")),
                        number(row.get("meanTime")),
                        interval(row.get("timeInterval")),
                        row.equals(recommended) ? "*" : notes.mark(row).strip())));
    return TerminalText.paragraph("", "What other budgets buy:") + "\n" + table + notes + "\n";
  }

  private String legend() {
    Value keys = study.get("configuration");
    double coverage = keys.get("coverage").asDouble(1);
    String goal =
        coverage == 1
            ? "every place is"
            : BigDecimal.valueOf(coverage).movePointRight(2).toPlainString()
                + "% of the "
                + (keys.get("sizeProperty").isNull()
                    ? "places are"
                    : keys.get("sizeProperty").asString() + " is");
    return TerminalText.paragraph(
            "",
            "Time is the mean time until %s converted, in %s; linked places meet %s."
                    .formatted(goal, TimeWords.of(keys).units(), CampaignScope.pace(keys))
                + " Cost is the mean number of releases. * is the recommendation, and ~ a"
                + " difference from it that may be chance."
                + (bounds.isEmpty() ? "" : " The certified bounds on the mean time are proven."))
        + TerminalText.paragraph(
            "",
            "%s, with --beta %s --seed %s."
                .formatted(
                    simulations(), keys.get("beta").asDouble(), keys.get("randomSeed").asLong()))
        + "Stored as study %s.\n".formatted(study.get("id").asString());
  }

  private String simulations() {
    long most = recommended.get("replicates").asLong();
    long fewest = rows.stream().mapToLong(row -> row.get("replicates").asLong()).min().orElse(most);
    return TerminalText.count(most, "simulation")
        + (fewest == most
            ? " of each plan"
            : " of the recommendation and " + fewest + " of the others");
  }

  private String recommendation() {
    String advice =
        paragraphsOfAdvice(recommended)
            .map(options)
            .map(paragraph -> TerminalText.paragraph("", paragraph))
            .collect(Collectors.joining("\n", "Recommendation\n\n", ""));
    List<Value> sites = recommended.get("sites").asList(site -> site, List.of());
    if (sites.isEmpty()) {
      return advice;
    }
    TextTable table = new TextTable(List.of(left("Site"), left("Id"), right("Mean releases")));
    for (Value site : sites.subList(0, Math.min(sites.size(), MAX_SITES))) {
      String id = site.get("id").asString();
      table.add(List.of(site.get("name").asString(id), id, number(site.get("introductions"))));
    }
    int more = sites.size() - MAX_SITES;
    return advice
        + "\n"
        + table.within(width)
        + (more > 0
            ? "and " + TerminalText.count(more, "more site") + ", which --json lists.\n"
            : "");
  }

  private static String number(Value value) {
    return value.isNull() ? "-" : TerminalText.number(value.asDouble());
  }

  private static String interval(Value ends) {
    return ends.isNull() ? "-" : number(ends.get(0)) + " to " + number(ends.get(1));
  }
}
