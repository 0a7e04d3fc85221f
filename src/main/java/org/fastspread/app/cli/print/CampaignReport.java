package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TerminalText.count;
import static org.fastspread.app.cli.print.TerminalText.paragraph;
import static org.fastspread.app.cli.print.TextTable.TextColumn.left;
import static org.fastspread.app.cli.print.TextTable.TextColumn.right;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fastspread.core.text.Ordinals;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A campaign for the person who runs it: what to expect, what to do, and what to do next. */
public final class CampaignReport {
  private final Record study;
  private final Value keys;
  private final Value best;
  private final List<Value> rounds;
  private final List<Record> sheet;
  private final TimeWords times;
  private final int width;

  /** Takes the study, and its rows of {@code spread.study.sites}. */
  public CampaignReport(Record study, List<Record> sheet, int width) {
    this.study = study;
    this.sheet = sheet;
    this.width = width;
    keys = study.get("configuration");
    best = study.get("rows").get(0);
    rounds = best.get("rounds").asList(round -> round);
    times = TimeWords.of(keys);
  }

  public int roundCount() {
    return rounds.size();
  }

  /** Whether any round waits for a survey. */
  public boolean hasSurveys() {
    return firstSurveyed() >= 0;
  }

  /** The first round that does, or -1. */
  public int firstSurveyed() {
    return IntStream.range(0, rounds.size())
        .filter(round -> !rounds.get(round).get("surveyTime").isNull())
        .findFirst()
        .orElse(-1);
  }

  /**
   * The whole report.
   *
   * @param options puts the command's options in place of keys
   * @param written a sentence for each file that was written
   * @param command what to run after the first survey; null if there is none
   */
  public String text(
      UnaryOperator<String> options, List<String> written, @Nullable String command) {
    CampaignComparison comparison = new CampaignComparison(study, options, width);
    List<String> warnings = best.get("warnings").asList(Value::asString, List.of());
    return TerminalText.sections(
        paragraph("", options.apply(PlanReport.paragraphsOfAdvice(best).findFirst().orElse(""))),
        TerminalText.bullets("Beware:", warnings.stream().map(options).toList()),
        firstRound(),
        laterRounds(),
        comparison.rivals(),
        comparison.budgets(),
        TerminalText.bullets("What this plan assumes:", new CampaignScope(study).sentences()),
        paragraph(
                "",
                "Stored as study %s. %s"
                    .formatted(study.get("id").asString(), String.join(" ", written)))
            + (command == null ? "" : whatNext(command)));
  }

  private List<Record> sites(int round) {
    return sheet.stream().filter(site -> site.get("round").asInt() == round).toList();
  }

  private String firstRound() {
    List<Record> sites = sites(0);
    boolean measured = sites.stream().anyMatch(site -> !site.get("loss").isNull());
    boolean priced = !keys.get("costProperty").isNull();
    TextTable table =
        new TextTable(
            List.of(
                left("Site"), left("Id"), right("Cost"), right("Without it"), left("Stand-in")));
    for (Record site : sites) {
      table.add(
          List.of(
              site.get("label").asString(),
              site.get("id").asString(),
              priced ? TerminalText.money(site.get("cost").asDouble()) : "",
              measured ? loss(site, decimals(sites)) : "",
              site.get("standInLabel").asString("")));
    }
    String when = times.when(rounds.get(0).get("time"), rounds.get(0).get("date"));
    if (sites.isEmpty()) {
      return paragraph("", "First round, %s: release nothing yet.".formatted(when));
    }
    return paragraph(
            "", "First round, %s: release at %s.".formatted(when, count(sites.size(), "site")))
        + "\n"
        + table.withoutEmptyColumns().within(width)
        + "\n"
        + paragraph(
            "",
            (measured
                    ? "\"Without it\" is how many %s longer the campaign takes, on average, if that site is left out; ~ marks what may be chance. "
                        .formatted(times.units())
                    : "")
                + "If a site cannot be used, take its stand-in; each can replace only one.");
  }

  private static int decimals(List<Record> sites) {
    double largest =
        sites.stream().mapToDouble(site -> Math.abs(site.get("loss").asDouble(0))).max().orElse(0);
    return largest > 0 ? (int) Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(largest)))) : 2;
  }

  private static String loss(Record site, int decimals) {
    if (site.get("loss").isNull()) {
      return "may fail";
    }
    double loss = site.get("loss").asDouble();
    double error = site.get("lossError").asDouble(0);
    return (Math.abs(loss) <= 2 * error ? "~" : "")
        + String.format(Locale.ROOT, "%+,." + decimals + "f", loss);
  }

  private String laterRounds() {
    if (rounds.size() == 1) {
      return "";
    }
    TextTable table =
        new TextTable(
            List.of(
                left("Round"),
                left("Survey"),
                left("Release"),
                right(keys.get("costProperty").isNull() ? "Releases" : "Money"),
                left("Sites")));
    for (int k = 1; k < rounds.size(); k++) {
      Value round = rounds.get(k);
      boolean surveys = !round.get("surveyTime").isNull();
      table.add(
          List.of(
              Ordinals.of(k),
              surveys ? times.moment(round.get("surveyTime"), round.get("surveyDate")) : "",
              times.moment(round.get("time"), round.get("date")),
              TerminalText.money(round.get("budget").asDouble()),
              surveys
                  ? ""
                  : String.join(
                      ", ", sites(k).stream().map(site -> site.get("label").asString()).toList())));
    }
    return paragraph(
            "",
            hasSurveys()
                ? "Later rounds: survey %s, and the survey decides the sites. Keep this much of the budget for each; what one leaves goes to the next."
                    .formatted(surveyed())
                : "Later rounds are fixed in advance, and need no survey.")
        + "\n"
        + table.withoutEmptyColumns().within(width);
  }

  private String surveyed() {
    Value places = best.get("surveyed");
    if (places.isNull()) {
      return "every place";
    }
    List<String> names = places.asList(place -> place.get("name").asString());
    return names.size() <= 12
        ? String.join(", ", names)
        : "the %s that --survey-sheet lists".formatted(count(names.size(), "place"));
  }

  private String whatNext(String command) {
    Value round = rounds.get(firstSurveyed());
    return "\n"
        + paragraph(
            "",
            "After the survey %s, note yes or no for each place in a table with the columns id and converted, and run:"
                .formatted(times.when(round.get("surveyTime"), round.get("surveyDate"))))
        + TerminalText.command(command);
  }
}
