package org.fastspread.app.cli.commands;

import java.nio.file.Path;
import java.util.Objects;
import org.fastspread.app.cli.print.ReadingReport;
import org.fastspread.app.cli.session.FileOptions;
import org.fastspread.app.cli.session.NetworkFile;
import org.fastspread.app.cli.session.Networks;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "load",
    description = "Store a network from a file.",
    footer = "%nExample: fastspread load datasets/us-flights.csv --name flights")
public final class LoadCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
  private Path path;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The network's name. Default: the file's, without extensions.")
  private @Nullable String name;

  @Option(names = "--replace", description = "Replace a network of that name.")
  private boolean replace;

  @Option(names = "--discard-runs", description = "With --replace: also if it has stored runs.")
  private boolean discardRuns;

  @Option(names = "--dry-run", description = "Show how the file is read, and store nothing.")
  private boolean dryRun;

  @Option(names = "--json", description = "Print the network as the HTTP API does.")
  private boolean json;

  @ArgGroup(validate = false, heading = FileOptions.HEADING)
  private FileOptions fileOptions = new FileOptions();

  public LoadCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    if (discardRuns && !replace) {
      throw wrongUse("--discard-runs needs --replace.");
    }
    NetworkFile file = NetworkFile.read(path, fileOptions, session.terminal());
    file.keys().put("replace", replace).put("discardRuns", discardRuns);
    String chosen = Objects.requireNonNullElse(name, file.stem());
    Networks networks = new Networks(session, session.database());
    if (dryRun) {
      Record inspection = networks.inspect(file);
      session
          .terminal()
          .print(
              json
                  ? Json.of(inspection).toPrettyString()
                  : ReadingReport.of(inspection)
                      + Networks.describe(inspection, optionNames())
                      + "Nothing was stored.");
      return;
    }
    Record network =
        replace
            ? networks.load(file, chosen)
            : networks.unchanged(file, chosen).orElseGet(() -> networks.load(file, chosen));
    session
        .terminal()
        .print(
            json ? Json.of(network).toPrettyString() : Networks.describe(network, optionNames()));
  }
}
