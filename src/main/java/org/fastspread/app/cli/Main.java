package org.fastspread.app.cli;

import java.util.Objects;
import org.fastspread.app.cli.commands.BackupCommand;
import org.fastspread.app.cli.commands.CypherCommand;
import org.fastspread.app.cli.commands.FitCommand;
import org.fastspread.app.cli.commands.LoadCommand;
import org.fastspread.app.cli.commands.NextCommand;
import org.fastspread.app.cli.commands.PlanCommand;
import org.fastspread.app.cli.commands.RestoreCommand;
import org.fastspread.app.cli.commands.ServeCommand;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.cli.session.Cleanup;
import org.fastspread.app.cli.session.CommonOptions;
import org.fastspread.app.cli.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point. It exits with 0, with 1 for a failure, or with 2 for wrong use. */
@Command(
    name = "fastspread",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Where, when and how hard to intervene so that something new takes over a network fast.",
    footer = {
      "%nThe launcher adds:",
      "  warm-up    Prepare for quicker starts.",
      "  benchmark  Run a benchmark, in a checkout of the sources.",
      "%nTo begin: fastspread plan datasets/east-africa-towns.csv --budget 20 --rounds 4"
    })
public final class Main {
  private static final int NARROWEST_HELP = 60;

  @Mixin private final CommonOptions options = new CommonOptions();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Session session;
  private final ServeCommand serve;
  private final CommandLine commandLine;

  Main(Terminal terminal) {
    session = new Session(options, terminal, new Cleanup(terminal));
    serve = new ServeCommand(session);
    FailureReport failures = new FailureReport(session);
    commandLine =
        new CommandLine(this)
            .addSubcommand(new PlanCommand(session))
            .addSubcommand(new NextCommand(session))
            .addSubcommand(new FitCommand(session))
            .addSubcommand(serve)
            .addSubcommand(new LoadCommand(session))
            .addSubcommand(new CypherCommand(session))
            .addSubcommand(new BackupCommand(session))
            .addSubcommand(new RestoreCommand(session))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpWidth(Math.max(NARROWEST_HELP, terminal.width()))
            .setUsageHelpLongOptionsMaxWidth(26)
            .setParameterExceptionHandler(failures)
            .setExecutionExceptionHandler(failures);
    String release = Main.class.getPackage().getImplementationVersion();
    commandLine
        .getCommandSpec()
        .version("fastspread " + Objects.requireNonNullElse(release, "(not packaged)"));
    layOutHelp(commandLine.getCommandSpec());
  }

  private static void layOutHelp(CommandSpec command) {
    command
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    command.subcommands().values().forEach(child -> layOutHelp(child.getCommandSpec()));
  }

  @Command(name = "help", hidden = true)
  void help(@Parameters(paramLabel = "COMMAND", arity = "0..1") @Nullable String name) {
    commandLine.getSubcommands().getOrDefault(name, commandLine).usage(commandLine.getOut());
  }

  public static void main(String[] arguments) {
    Main main = new Main(Terminal.ofProcess());
    Runtime.getRuntime().addShutdownHook(new Thread(main::onSignal, "fastspread-stop"));
    int exitCode = FailureReport.FAILED;
    try {
      exitCode = main.run(arguments);
    } catch (OutOfMemoryError e) {
      main.session.terminal().note("fastspread: " + FailureReport.OUT_OF_MEMORY);
    }
    // After a signal, the exit code is the shutdown's to choose.
    if (!main.session.cleanup().interrupted()) {
      System.exit(exitCode);
    }
  }

  /** A signal is how a server is meant to end, so that is a success. Other commands exit 128+n. */
  private void onSignal() {
    if (interrupt() && serve.isServing()) {
      Runtime.getRuntime().halt(0);
    }
  }

  /** Stops the command as Ctrl-C does, and says whether it was still at work. */
  boolean interrupt() {
    return session.cleanup().interrupt();
  }

  int run(String... arguments) {
    try {
      int exitCode = commandLine.execute(arguments);
      if (exitCode == 0 && session.terminal().out().checkError()) {
        session.terminal().note("fastspread: " + CommandFailure.OUTPUT_LOST);
        return FailureReport.FAILED;
      }
      return exitCode;
    } finally {
      session.terminal().out().flush();
      session.terminal().err().flush();
      session.cleanup().close();
    }
  }
}
