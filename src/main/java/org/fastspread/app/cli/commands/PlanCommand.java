package org.fastspread.app.cli.commands;

import static org.neo4j.driver.Values.parameters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fastspread.app.cli.print.PlanReport;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.FileOptions;
import org.fastspread.app.cli.session.NetworkFile;
import org.fastspread.app.cli.session.Networks;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.cli.session.Studies;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = {
      "Compare release policies on a network, and recommend one.",
      "The network and the study are stored, and nothing stored earlier is replaced."
    },
    footer = "%nExample: fastspread plan datasets/east-africa-towns.csv --budget 20")
public final class PlanCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Links, or places with coordinates; - for standard input.")
  private @Nullable Path path;

  @Option(
      names = "--network",
      paramLabel = "NAME",
      description = "Plan on this stored network instead of a file.")
  private @Nullable String stored;

  @Option(names = "--json", description = "Print the study as the HTTP API does.")
  private boolean json;

  @Option(names = "--no-bounds", description = "Save the time of the diagnosis and the bounds.")
  private boolean noBounds;

  @ArgGroup(validate = false, heading = "%nThe question:%n", order = 1)
  private PlanOptions question = new PlanOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 2)
  private FileOptions fileOptions = new FileOptions();

  public PlanCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    if (question.budget != null && question.deadline != null) {
      throw wrongUse("Give --budget or --deadline, not both.");
    }
    if (path != null && stored == null) {
      NetworkFile file = NetworkFile.read(path, fileOptions, session.terminal());
      Database database = session.database();
      plan(database, new Networks(session, database).reuseOrAdd(file));
    } else if (path == null && stored != null) {
      if (!fileOptions.keys().value().isEmpty() || fileOptions.nodeTable != null) {
        throw wrongUse("--network is loaded already, so it takes no options for reading a file.");
      }
      Database database = session.database();
      plan(database, new Networks(session, database).get(stored));
    } else {
      throw wrongUse("Give either a FILE, such as datasets/east-africa-towns.csv, or --network.");
    }
  }

  private void plan(Database database, Record network) {
    String name = network.get("name").asString();
    CallKeys keys = question.keys();
    explain(Networks.describe(network, optionNames()));
    if (network.get("componentCount").asLong() > 1 && !keys.has("component")) {
      keys.put("component", "largest");
      explain(PlanReport.onLargestComponent(network));
    }
    Record study = new Studies(session, database).run(name, "plan", keys);
    if (json) {
      session.terminal().print(Json.of(study).toPrettyString());
      return;
    }
    List<Record> bounds = new ArrayList<>();
    if (!noBounds) {
      CallKeys shared = keys.only(List.of("component", "alpha", "beta"));
      explain(PlanReport.diagnosis(diagnose(database, name, shared)));
      bounds.addAll(bounds(database, name, study.get("rows")));
    }
    session.terminal().print(new PlanReport(study, bounds).toString());
  }

  /** Part of the report, or a note beside the JSON. */
  private void explain(String text) {
    if (json) {
      session.terminal().note(text);
    } else {
      session.terminal().print(text);
    }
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
