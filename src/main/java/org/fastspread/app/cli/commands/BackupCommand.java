package org.fastspread.app.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.server.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copy the embedded database, while stopped, to a zip file.")
public final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The zip file to make.")
  private Path file;

  public BackupCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    if (session.options().uri != null) {
      throw wrongUse("backup copies the embedded database. For a server, use neo4j-admin.");
    }
    Path home = session.options().home(session.terminal());
    if (Files.notExists(home)) {
      throw new CommandFailure("There is no home folder " + home + ". Name one with --home.");
    }
    Backup.create(session.openHome(), file);
    session.terminal().print("Backed up " + home + " to " + file + ".");
  }
}
