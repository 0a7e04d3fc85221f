package org.fastspread.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fastspread.app.server.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copy the embedded database, while stopped, to a zip file.")
final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The zip file to make.")
  private Path file;

  BackupCommand(Session session) {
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
