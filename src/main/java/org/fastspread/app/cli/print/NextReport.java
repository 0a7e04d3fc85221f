package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TerminalText.count;
import static org.fastspread.app.cli.print.TerminalText.paragraph;
import static org.fastspread.app.cli.print.TextTable.TextColumn.left;
import static org.fastspread.app.cli.print.TextTable.TextColumn.right;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fastspread.core.text.Ordinals;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * The next round for a person to read.
 *
 * @param answer the row of {@code spread.next.summary}
 * @param options puts the command's options in place of keys
 */
public record NextReport(Value answer, UnaryOperator<String> options, int width) {
  /** The assumption that the round of an earlier answer was carried out. */
  public static String asAdvised(Record earlier) {
    return "The %s round was carried out as advised: %s."
        .formatted(
            Ordinals.of(earlier.get("round").asLong()),
            count(earlier.get("sites").size(), "release"));
  }

  /**
   * The whole report.
   *
   * @param written a sentence for each file that was written
   * @param command what to run for the following round
   */
  public String text(List<String> written, String command) {
    List<String> assumptions = answer.get("assumptions").asList(Value::asString);
    return TerminalText.sections(
        paragraph("", findings() + instruction()),
        sites(),
        paragraph("", money()),
        TerminalText.bullets(
            "Assumed (if it went otherwise, give what happened with --history):", assumptions),
        TerminalText.bullets(
            "Note:",
            answer.get("warnings").asList(Value::asString).stream()
                .distinct()
                .map(options)
                .toList()),
        written.isEmpty() ? "" : paragraph("", String.join(" ", written)),
        following(command));
  }

  private String findings() {
    long surveyed = answer.get("surveyed").asLong();
    return surveyed == 0
        ? ""
        : "The survey found %s of %s converted. "
            .formatted(answer.get("converted").asLong(), count(surveyed, "place"));
  }

  private String instruction() {
    if (answer.get("goalReached").isTrue()) {
      return "The goal is reached: release no more.";
    }
    String round =
        "%s round of %s, %s"
            .formatted(
                Ordinals.of(answer.get("round").asLong()),
                answer.get("roundCount").asLong(),
                TimeWords.of(answer).when(answer.get("time"), answer.get("date")));
    int sites = answer.get("sites").size();
    if (sites > 0) {
      return "In the %s, release at %s:"
          .formatted(round, sites == 1 ? "this site" : "these " + sites + " sites");
    }
    return "In the %s, release nothing: %s."
        .formatted(
            round,
            answer.get("available").asDouble() == 0
                ? "it has no money"
                : "no release that its money buys would help now");
  }

  private String sites() {
    TextTable table =
        new TextTable(
            List.of(
                left("Site"), left("Id"), right("Latitude"), right("Longitude"), right("Cost")));
    for (Value site : answer.get("sites").values()) {
      table.add(
          List.of(
              site.get("label").asString(),
              site.get("id").asString(),
              site.get("latitude").isNull() ? "" : TimeWords.exact(site.get("latitude").asDouble()),
              site.get("longitude").isNull()
                  ? ""
                  : TimeWords.exact(site.get("longitude").asDouble()),
              TerminalText.money(site.get("cost").asDouble())));
    }
    return answer.get("sites").isEmpty() ? "" : table.withoutEmptyColumns().within(width);
  }

  private String money() {
    double left = answer.get("left").asDouble();
    String spent =
        answer.get("sites").isEmpty()
            ? ""
            : "That costs %s of the %s that this round may spend. "
                .formatted(
                    TerminalText.money(answer.get("cost").asDouble()),
                    TerminalText.money(answer.get("available").asDouble()));
    if (left < 0) {
      return spent + "The budget is overspent by %s.".formatted(TerminalText.money(-left));
    }
    return spent
        + (answer.get("nextTime").isNull()
                ? "Of the budget, %s is left."
                : "Keep %s for later rounds.")
            .formatted(TerminalText.money(left));
  }

  private String following(String command) {
    if (answer.get("nextTime").isNull()) {
      return answer.get("goalReached").isTrue()
          ? ""
          : paragraph("", "No further round is planned.");
    }
    TimeWords times = TimeWords.of(answer);
    String survey =
        answer.get("nextSurveyTime").isNull()
            ? "It needs no survey. For its sites, run:"
            : "Survey %s, and then run:"
                .formatted(times.when(answer.get("nextSurveyTime"), answer.get("nextSurveyDate")));
    return paragraph(
            "",
            "The %s round is %s. %s"
                .formatted(
                    Ordinals.of(answer.get("nextRound").asLong()),
                    times.when(answer.get("nextTime"), answer.get("nextDate")),
                    survey))
        + TerminalText.command(command);
  }
}
