package org.fastspread.app.cli.print;

import static org.fastspread.app.cli.print.TerminalText.count;
import static org.fastspread.app.cli.print.TerminalText.percent;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** What was planned for, and on what assumptions. */
record CampaignScope(Record study) {
  private Value key(String name) {
    return study.get("configuration").get(name);
  }

  private static String share(double share) {
    return TimeWords.exact(100 * share) + "%";
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(spread(), releases()));
    if (key("background").asDouble(0) > 0) {
      sentences.add(
          "A place also converts by itself, at the rate %s."
              .formatted(TerminalText.number(key("background").asDouble())));
    }
    if (key("start").isNull()) {
      sentences.add(
          "Time counts from the start of the campaign. --time-unit and --start give dates.");
    }
    if (key("component").asString("").equals("largest")) {
      sentences.add("Only the largest connected part of the network counts.");
    }
    int initial = key("initial").isNull() ? 0 : key("initial").size();
    sentences.add(
        (initial == 0
                ? "No place starts converted."
                : "Converted at the start: " + count(initial, "place") + ".")
            + " A place is converted or not, with nothing between, and surveys make no mistakes.");
    return sentences;
  }

  private String spread() {
    double beta = key("beta").asDouble();
    String advantage = "the converted one wins %s of their encounters".formatted(percent(beta));
    String source =
        key("fitId").isNull()
            ? "Unless you know these two numbers, estimate them from surveys with the command fit: every time above depends on them."
            : "These come from fit %s, and the times allow for its uncertainty."
                .formatted(key("fitId").asString());
    return "Linked places meet %s, and %s (the advantage). %s"
        .formatted(pace(study.get("configuration")), advantage, source);
  }

  /** How often linked places meet. */
  static String pace(Value keys) {
    double speed = keys.get("speed").asDouble(1);
    return keys.get("alpha").isNull()
        ? "%s per %s on a link of weight 1"
            .formatted(
                speed == 1 ? "once" : TerminalText.number(speed) + " times",
                keys.get("timeUnit").asString("unit of time"))
        : "as often as --alpha sets";
  }

  private String releases() {
    double success = key("success").asDouble(1);
    return "A release %s, and costs %s.%s%s"
        .formatted(
            success == 1 ? "always converts its site" : "works " + share(success) + " of the time",
            key("costProperty").isNull()
                ? "the same everywhere"
                : "the place's " + key("costProperty").asString(),
            key("nodes").isNull()
                ? ""
                : " Only " + count(key("nodes").size(), "place") + " may be used.",
            key("maxSites").isNull()
                ? ""
                : " A round has at most " + count(key("maxSites").asLong(), "site") + ".");
  }
}
