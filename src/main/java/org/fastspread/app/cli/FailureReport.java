package org.fastspread.app.cli;

import java.util.List;
import org.fastspread.app.cli.commands.CypherCommand;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.cli.session.OptionNames;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.server.StartupException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure into one message and an exit code. */
record FailureReport(Session session)
    implements IParameterExceptionHandler, IExecutionExceptionHandler {
  static final int FAILED = 1;
  static final int WRONG_USE = 2;
  static final String OUT_OF_MEMORY =
      "Java ran out of memory. Give it more, for example with JAVA_OPTS=-Xmx8g.";

  @Override
  public int handleParseException(ParameterException failure, String[] arguments) {
    CommandLine command = failure.getCommandLine();
    if (arguments.length == 0) {
      command.usage(command.getErr());
      return WRONG_USE;
    }
    Terminal terminal = session.terminal();
    terminal.note("fastspread: " + failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unmatched) {
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty()) {
        terminal.note("Did you mean " + String.join(" or ", near) + "?");
      }
    }
    terminal.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_USE;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    if (session.cleanup().interrupted()) {
      return FAILED;
    }
    Terminal terminal = session.terminal();
    String message = String.valueOf(failure.getMessage());
    boolean foreseen =
        failure instanceof DatabaseException
            || failure instanceof StartupException
            || failure instanceof CommandFailure;
    // In a query, the user wrote keys and not options.
    boolean hasKeys = !(command.getCommand() instanceof CypherCommand);
    if (!foreseen) {
      terminal.note("fastspread: Unexpected failure: " + failure + "\n--debug shows where.");
    } else {
      terminal.note(
          "fastspread: "
              + (hasKeys ? new OptionNames(command.getCommandSpec()).apply(message) : message));
    }
    if (session.options().debug) {
      failure.printStackTrace(terminal.err());
    }
    boolean blamesKey =
        failure instanceof DatabaseException refusal
            && refusal.kind() == DatabaseException.Kind.INVALID
            && refusal.field() != null;
    return hasKeys && blamesKey ? WRONG_USE : FAILED;
  }
}
