package org.fastspread.app.cli.commands;

import static org.neo4j.driver.Values.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.fastspread.app.cli.print.CampaignReport;
import org.fastspread.app.cli.print.PlanReport;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.cli.session.Studies;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description = {
      "Plan where and when to release, and compare the plan with its rivals.",
      "With --rounds it is a campaign: dates, named sites and a budget that holds.",
      "The network and the study are stored, and nothing stored earlier is replaced."
    },
    footer =
        "%nExample: fastspread plan datasets/east-africa-towns.csv --budget 20 --rounds 4 --sites sites.csv")
public final class PlanCommand extends NetworkCommand {
  @Option(names = "--no-bounds", description = "Save the time of the diagnosis and the bounds.")
  private boolean noBounds;

  @ArgGroup(validate = false, heading = "%nThe question:%n", order = 1)
  private PlanOptions question = new PlanOptions();

  @ArgGroup(validate = false, heading = "%nA campaign:%n", order = 2)
  private CampaignOptions campaign = new CampaignOptions();

  @ArgGroup(validate = false, heading = SheetOptions.HEADING, order = 3)
  private SheetOptions sheets = new SheetOptions();

  @ArgGroup(validate = false, heading = "%nHow it spreads, and what it costs:%n", order = 4)
  private WorldOptions world = new WorldOptions();

  public PlanCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    if (question.budget != null && question.deadline != null) {
      throw wrongUse("Give --budget or --deadline, not both.");
    }
    CallKeys keys = question.addTo(campaign.addTo(world.addTo(new CallKeys())));
    if (!keys.has("rounds") && (sheets.sites != null || sheets.survey != null)) {
      throw wrongUse(
          "Only a campaign has sheets of sites and surveys. Add --rounds, such as --rounds 4.");
    }
    sheets.check(Arrays.asList(path, fileOptions.nodeTable));
    onNetwork((database, network) -> plan(database, network, keys));
  }

  private void plan(Database database, Record network, CallKeys keys) {
    String name = network.get("name").asString();

    if (network.get("componentCount").asLong() > 1 && !keys.has("component")) {
      keys.put("component", "largest");
      explain(PlanReport.onLargestComponent(network));
    }
    Record study = new Studies(session, database).run(name, "plan", keys);
    String report =
        keys.has("rounds") ? campaign(database, study) : json ? "" : continuous(database, study);
    session.terminal().print(json ? Json.of(study).toPrettyString() : report);
  }

  /** Writes the sheets, and gives the report. */
  private String campaign(Database database, Record study) {
    String id = study.get("id").asString();
    List<Record> sites = database.read("CALL spread.study.sites($id)", parameters("id", id));
    CampaignReport report = new CampaignReport(study, sites, session.terminal().width());
    List<String> written = new ArrayList<>();
    if (sheets.sites != null) {
      SheetOptions.write(database, "sites", id, new CallKeys(), sheets.sites);
      written.add(
          "The sites are in %s, where round 0 is the first.%s"
              .formatted(
                  sheets.sites,
                  report.hasSurveys()
                      ? " Those of later rounds are only likely, each with its chance."
                      : ""));
    }
    if (sheets.survey != null && report.hasSurveys()) {
      SheetOptions.write(database, "survey", id, new CallKeys(), sheets.survey);
      written.add("The blank survey sheet is in %s.".formatted(sheets.survey));
    } else if (sheets.survey != null) {
      written.add("There is no survey, so %s was not written.".formatted(sheets.survey));
    } else if (report.hasSurveys()) {
      written.add(
          "For a blank survey sheet, run next with only this study and --survey-sheet FILE.");
    }
    String command =
        report.hasSurveys()
            ? NextCommand.afterPlan(
                session, id, sheets.survey, report.firstSurveyed(), report.roundCount())
            : null;
    return "\n" + report.text(optionNames()::apply, written, command);
  }

  private String continuous(Database database, Record study) {
    String name = study.get("network").asString();
    List<Record> bounds = new ArrayList<>();
    if (!noBounds) {
      CallKeys shared = new CallKeys();
      for (String key : List.of("component", "alpha", "beta", "speed")) {
        Value used = study.get("configuration").get(key);
        shared.put(key, used.isNull() ? null : used);
      }
      explain(PlanReport.diagnosis(diagnose(database, name, shared)));
      bounds.addAll(bounds(database, name, study.get("rows")));
    }
    return new PlanReport(study, bounds, optionNames()::apply, session.terminal().width())
        .toString();
  }

  private Record diagnose(Database database, String name, CallKeys keys) {
    String jobId = UUID.randomUUID().toString();
    Value call = parameters("name", name, "keys", keys.put("jobId", jobId).value());
    return session.watch(
        "Diagnosing",
        database,
        jobId,
        () -> database.read("CALL spread.diagnose($name, $keys)", call).get(0));
  }

  private List<Record> bounds(Database database, String name, Value rows) {
    String jobId = UUID.randomUUID().toString();
    List<Value> configurations = rows.asList(row -> row.get("configuration"));
    String query =
        """
        UNWIND $configurations AS given
        CALL spread.bounds($name, given {.*, jobId: $jobId}) YIELD timeLower, timeUpper
        RETURN timeLower, timeUpper""";
    Value call = parameters("name", name, "configurations", configurations, "jobId", jobId);
    return session.watch("Bounding", database, jobId, () -> database.read(query, call));
  }
}
