package org.fastspread.app.cli.commands;

import static org.neo4j.driver.Values.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fastspread.app.cli.print.NextReport;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.HistoryFileOptions;
import org.fastspread.app.cli.session.Networks;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.cli.session.SheetFile;
import org.fastspread.app.cli.session.ShellCommand;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "next",
    description = {
      "Name the sites of a campaign's next round, from a survey.",
      "Earlier rounds count as carried out as advised, unless --history says otherwise."
    },
    footer = "%nExample: fastspread next STUDY survey.csv --save history.csv")
public final class NextCommand extends Subcommand {
  private static final List<String> SITE_COLUMNS =
      List.of(
          "round",
          "time",
          "date",
          "id",
          "name",
          "latitude",
          "longitude",
          "cost",
          "attributes",
          "label");

  /** The options that the following round will need as well. */
  private static final Set<String> LASTING =
      Set.of("--date-order", "--threshold", "--time-column", "--event-column", "--set");

  @Parameters(index = "0", paramLabel = "STUDY", description = "The id that plan --rounds printed.")
  private String studyId = "";

  @Parameters(
      index = "1..*",
      paramLabel = "SURVEY",
      description =
          "A table with a place and yes or no in each row. Without --history, give every survey"
              + " so far, oldest first.")
  private List<Path> surveys = new ArrayList<>();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "All releases and surveys before this one: a table of id, time and event.")
  private @Nullable Path history;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write the history for next time, with the releases that are now advised.")
  private @Nullable Path save;

  @Option(
      names = "--round",
      paramLabel = "N",
      description = "The round, counted from 0: 1 is the second. Default: worked out.")
  private @Nullable Integer round;

  @Option(names = "--partial-survey", description = "Advise even if the survey lacks places.")
  private boolean partial;

  @Option(names = "--json", description = "Print the answer as the HTTP API does.")
  private boolean json;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any key of spread.next, such as sheet or idColumn. May be repeated.")
  private Map<String, String> others = new LinkedHashMap<>();

  @ArgGroup(validate = false, heading = SheetOptions.HEADING, order = 1)
  private SheetOptions sheets = new SheetOptions();

  @ArgGroup(validate = false, heading = HistoryFileOptions.HEADING, order = 2)
  private HistoryFileOptions reading = new HistoryFileOptions();

  public NextCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    Terminal terminal = session.terminal();
    List<@Nullable Path> files = new ArrayList<>(surveys);
    files.add(history);
    SheetFile.checked(save, files);
    files.add(save);
    sheets.check(files);
    Object past = history == null ? null : HistoryFileOptions.content(history, terminal);
    List<Map<String, String>> contents =
        surveys.stream().map(file -> HistoryFileOptions.content(file, terminal)).toList();

    Database database = session.database();
    Record study = database.read("CALL spread.study.get($id)", parameters("id", studyId)).get(0);
    String network = study.get("network").asString();
    ObjectNode answer = advise(database, network, past, contents);
    List<String> written = write(database, answer);
    String doubts = Networks.doubts(new Networks(session, database).get(network), optionNames());
    if (json) {
      terminal.print(answer.toPrettyString());
      terminal.note(doubts);
    } else {
      NextReport report =
          new NextReport(Json.toValue(answer), optionNames()::apply, terminal.width());
      terminal.print(
          report.text(written, following(answer)) + (doubts.isEmpty() ? "" : "\n" + doubts));
    }
  }

  /** Each survey but the last adds its round, as it was advised then, to the history. */
  private ObjectNode advise(
      Database database,
      String network,
      @Nullable Object past,
      List<Map<String, String>> contents) {
    ArrayNode assumptions = Json.MAPPER.createArrayNode();
    ArrayNode warnings = Json.MAPPER.createArrayNode();
    Object known = past;
    for (int k = 0; ; k++) {
      boolean last = k >= contents.size() - 1;
      CallKeys keys =
          reading
              .addTo(new CallKeys())
              .put("studyId", studyId)
              .put("history", known)
              .put("survey", contents.isEmpty() ? null : contents.get(k))
              .put("round", last ? round : null)
              .put("partialSurvey", partial)
              .putTyped(others);
      Record row =
          database
              .read(
                  "CALL spread.next.summary($name, $keys)",
                  parameters("name", network, "keys", keys.value()))
              .get(0);
      ObjectNode answer = Json.of(row);
      assumptions.addAll(answer.withArray("assumptions"));
      warnings.addAll(answer.withArray("warnings"));
      if (last) {
        answer.set("assumptions", assumptions);
        return answer.set("warnings", warnings);
      }
      assumptions.add(NextReport.asAdvised(row));
      known = row.get("history");
    }
  }

  /** Gives a sentence for each file. */
  private List<String> write(Database database, ObjectNode answer) {
    List<String> written = new ArrayList<>();
    if (sheets.sites != null) {
      List<ObjectNode> rows = new ArrayList<>();
      for (JsonNode site : answer.get("sites")) {
        ObjectNode row = answer.objectNode();
        SITE_COLUMNS.forEach(name -> row.set(name, (site.has(name) ? site : answer).get(name)));
        rows.add(row);
      }
      new SheetFile(sheets.sites).write(SITE_COLUMNS, rows);
      written.add("The sites are in %s.".formatted(sheets.sites));
    }
    if (save != null) {
      new SheetFile(save)
          .write(List.of("id", "time", "event"), answer.get("history").valueStream().toList());
      written.add(
          "The history is in %s, with these releases. If you release elsewhere or at another time, change its last lines."
              .formatted(save));
    }
    if (sheets.survey != null && answer.hasNonNull("nextSurveyTime")) {
      CallKeys keys =
          new CallKeys()
              .put("round", answer.get("nextRound").asLong())
              .put("time", answer.get("nextSurveyTime").asDouble());
      SheetOptions.write(database, "survey", studyId, keys, sheets.survey);
      written.add("The blank sheet for the next survey is in %s.".formatted(sheets.survey));
    } else if (sheets.survey != null) {
      written.add("No survey follows, so %s was not written.".formatted(sheets.survey));
    }
    return written;
  }

  private String following(ObjectNode answer) {
    long next = answer.get("nextRound").asLong();
    List<String> words = new ArrayList<>(List.of("next", studyId));
    if (save == null) {
      surveys.forEach(file -> words.add(file.toString()));
    }
    if (answer.hasNonNull("nextSurveyTime")) {
      words.add(surveyName(sheets.survey, next));
    }
    Path past = save != null ? save : history;
    if (past != null) {
      words.addAll(List.of("--history", past.toString()));
    }
    if (!answer.hasNonNull("nextSurveyTime")) {
      words.addAll(List.of("--round", Long.toString(next)));
    }
    for (OptionSpec option : matchedOptions()) {
      if (LASTING.contains(option.longestName())) {
        option.originalStringValues().forEach(v -> words.addAll(List.of(option.longestName(), v)));
      }
    }
    if (partial && save == null) {
      words.add("--partial-survey");
    }
    return ShellCommand.of(session, withFiles(words, next, answer.get("roundCount").asLong()));
  }

  /** The command for a plan's first round with a survey. */
  static String afterPlan(
      Session session, String studyId, @Nullable Path sheet, long round, long roundCount) {
    List<String> words = List.of("next", studyId, surveyName(sheet, round));
    return ShellCommand.of(session, withFiles(words, round, roundCount));
  }

  /** Unless the round is the last, it saves a history and the next blank sheet. */
  private static List<String> withFiles(List<String> command, long round, long roundCount) {
    List<String> words = new ArrayList<>(command);
    if (round + 1 < roundCount) {
      words.addAll(List.of("--save", unused("history", round)));
      words.addAll(List.of("--survey-sheet", unused("survey", round + 1)));
    }
    return words;
  }

  private static String surveyName(@Nullable Path sheet, long round) {
    return sheet != null ? sheet.toString() : unused("survey", round);
  }

  /** Files are numbered as people count rounds, from 1. */
  private static String unused(String stem, long round) {
    String name = stem + "-" + (round + 1) + ".csv";
    for (int copy = 2; Files.exists(Path.of(name)); copy++) {
      name = stem + "-" + (round + 1) + "-" + copy + ".csv";
    }
    return name;
  }
}
