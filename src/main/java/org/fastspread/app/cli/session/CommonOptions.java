package org.fastspread.app.cli.session;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Ports;
import org.fastspread.app.server.SparkMaster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that every command takes, before its name or after it. */
public final class CommonOptions {
  private static final int LAST = 1000;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      scope = INHERIT,
      order = LAST,
      description =
          "The folder of the embedded database. Default: FASTSPREAD_HOME, or "
              + ".fastspread in the checkout or in your home folder.")
  private @Nullable Path home;

  @Option(
      names = "--uri",
      paramLabel = "URI",
      scope = INHERIT,
      order = LAST + 1,
      converter = Converters.DatabaseUri.class,
      description =
          "Use this Neo4j server in place of the embedded one, such as "
              + "neo4j://host:7687, with the password in FASTSPREAD_PASSWORD.")
  public @Nullable URI uri;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      scope = INHERIT,
      order = LAST + 2,
      description = "The user on the server of --uri. Default: neo4j.")
  String user = EmbeddedDatabase.USER;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      scope = INHERIT,
      order = LAST - 1,
      converter = Converters.Master.class,
      description =
          "Simulate large runs, plans and fits on this Apache Spark cluster, "
              + "such as spark://host:7077. The results are the same.")
  @Nullable SparkMaster spark;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      scope = INHERIT,
      order = LAST + 3,
      description = "Where to listen. Default: 127.0.0.1, which only this machine can reach.")
  public String host = Ports.LOOPBACK;

  @Option(
      names = "--bolt-port",
      paramLabel = "PORT",
      scope = INHERIT,
      order = LAST + 4,
      converter = Converters.Port.class,
      description = "0 takes a free port. Default: 7687 for serve, otherwise a free one.")
  public @Nullable Integer boltPort;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      scope = INHERIT,
      order = LAST + 5,
      converter = Converters.Port.class,
      description = "For serve. 0 takes a free port. Default: 7474.")
  public int httpPort = 7474;

  @Option(
      names = {"-q", "--quiet"},
      scope = INHERIT,
      order = LAST + 6,
      description = "Show no progress.")
  boolean quiet;

  @Option(
      names = "--debug",
      scope = INHERIT,
      order = LAST + 7,
      description = "Show the stack trace of a failure.")
  public boolean debug;

  @Option(
      names = {"-h", "--help"},
      scope = INHERIT,
      order = LAST + 8,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** The simulations run inside the database, so only its own settings can move them. */
  void requireNoSpark() {
    if (spark != null) {
      throw new ParameterException(
          command.commandLine(),
          "--spark works with the embedded database, not with --uri. Start that server with --spark,"
              + " or set fastspread.spark.master on it: see docs/reference/spark.md.");
    }
  }

  /** The options that say which database is meant, as they were given. */
  List<String> whereabouts() {
    List<String> words = new ArrayList<>();
    if (home != null) {
      words.addAll(List.of("--home", home.toString()));
    }
    if (uri != null) {
      words.addAll(List.of("--uri", uri.toString()));
    }
    if (!user.equals(EmbeddedDatabase.USER)) {
      words.addAll(List.of("--user", user));
    }
    return words;
  }

  public Path home(Terminal terminal) {
    if (home != null) {
      return home;
    }
    String variable = terminal.variable("FASTSPREAD_HOME");
    return variable != null
        ? Path.of(variable)
        : Path.of(System.getProperty("user.home"), ".fastspread");
  }
}
