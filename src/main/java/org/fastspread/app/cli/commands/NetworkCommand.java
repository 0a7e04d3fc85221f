package org.fastspread.app.cli.commands;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.fastspread.app.cli.session.FileOptions;
import org.fastspread.app.cli.session.NetworkFile;
import org.fastspread.app.cli.session.Networks;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.client.Database;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that stores a study of one network, from a file or from the database. */
abstract class NetworkCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Links, or places with coordinates; - for standard input.")
  @Nullable Path path;

  @Option(
      names = "--network",
      paramLabel = "NAME",
      description = "Use this stored network instead of a file.")
  private @Nullable String stored;

  @Option(names = "--json", description = "Print the study as the HTTP API does.")
  boolean json;

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 9)
  FileOptions fileOptions = new FileOptions();

  NetworkCommand(Session session) {
    super(session);
  }

  /** Does the work on the network's row, between its summary and its doubts. */
  final void onNetwork(BiConsumer<Database, Record> work) {
    if ((path == null) == (stored == null)) {
      throw wrongUse("Give either a FILE, such as datasets/east-africa-towns.csv, or --network.");
    } else if (path == null
        && (!fileOptions.keys().value().isEmpty() || fileOptions.nodeTable != null)) {
      throw wrongUse("--network is loaded already, so it takes no options for reading a file.");
    }
    NetworkFile file =
        path == null ? null : NetworkFile.read(path, fileOptions, session.terminal());
    Database database = session.database();
    Networks networks = new Networks(session, database);
    Record network =
        file == null ? networks.get(String.valueOf(stored)) : networks.reuseOrAdd(file);
    explain(Networks.summary(network, optionNames()));
    work.accept(database, network);
    String doubts = Networks.doubts(network, optionNames());
    explain(doubts.isEmpty() ? "" : "\n" + doubts);
  }

  /** Part of the report, or a note beside the JSON. */
  final void explain(String text) {
    if (json) {
      session.terminal().note(text);
    } else {
      session.terminal().print(text);
    }
  }
}
