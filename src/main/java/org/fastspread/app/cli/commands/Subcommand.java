package org.fastspread.app.cli.commands;

import java.util.Set;
import org.fastspread.app.cli.session.OptionNames;
import org.fastspread.app.cli.session.Session;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share. */
abstract class Subcommand implements Runnable {
  final Session session;
  @Spec private CommandSpec spec;

  Subcommand(Session session) {
    this.session = session;
  }

  final OptionNames optionNames() {
    return new OptionNames(spec);
  }

  /** The options that the user gave. */
  final Set<OptionSpec> matchedOptions() {
    return spec.commandLine().getParseResult().matchedOptionsSet();
  }

  /** A failure with exit code 2. */
  final ParameterException wrongUse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
