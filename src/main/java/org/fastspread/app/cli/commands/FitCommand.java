package org.fastspread.app.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.app.cli.print.FitReport;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.HistoryFileOptions;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.cli.session.ShellCommand;
import org.fastspread.app.cli.session.Studies;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;

@Command(
    name = "fit",
    description = {
      "Estimate how it spreads from what was observed, and test whether that forecasts.",
      "The network and the fit are stored, and plan --fit uses them."
    },
    footer =
        "%nExample: fastspread fit datasets/east-africa-towns.csv --history datasets/east-africa-simulated-surveys.csv --time-unit week")
public final class FitCommand extends NetworkCommand {
  @ArgGroup(validate = false, heading = "%nWhat was observed, and what you know:%n", order = 1)
  private FitOptions question = new FitOptions();

  @ArgGroup(validate = false, heading = HistoryFileOptions.HEADING, order = 2)
  private HistoryFileOptions reading = new HistoryFileOptions();

  public FitCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    CallKeys keys = question.addTo(reading.addTo(new CallKeys()));
    Path history = question.history;
    if (history != null && history.equals(path) && history.toString().equals("-")) {
      throw wrongUse("Only one of FILE and --history can be standard input.");
    } else if (history != null) {
      keys.put("history", HistoryFileOptions.content(history, session.terminal()));
    } else if (!keys.has("history") && !keys.has("adoptionProperty")) {
      throw wrongUse("Say what was observed, with --history FILE or --adoption-property COLUMN.");
    }
    onNetwork((database, network) -> fit(database, network.get("name").asString(), keys));
  }

  private void fit(Database database, String network, CallKeys keys) {
    Record study = new Studies(session, database).run(network, "fit", keys);
    session
        .terminal()
        .print(
            json
                ? Json.of(study).toPrettyString()
                : "\n" + new FitReport(study).text(optionNames()::apply, planCommand(study)));
  }

  /** The chance of success is no part of a fit's draws, so it is handed on. */
  private String planCommand(Record study) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "plan",
                "--network",
                study.get("network").asString(),
                "--fit",
                study.get("id").asString()));
    words.addAll(List.of("--budget", "20", "--rounds", "4"));
    Value success = study.get("configuration").get("success");
    if (success.asDouble() < 1) {
      words.addAll(List.of("--success", success.toString()));
    }
    return ShellCommand.of(session, words);
  }
}
