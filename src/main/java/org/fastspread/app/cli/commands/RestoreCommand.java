package org.fastspread.app.cli.commands;

import java.nio.file.Path;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.server.Backup;
import org.fastspread.app.server.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Unpack a backup into a new home folder.")
public final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A zip file that backup made.")
  private Path file;

  public RestoreCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    if (session.options().uri != null) {
      throw wrongUse("restore fills the embedded database. For a server, use neo4j-admin.");
    }
    Home home = session.openHome();
    Backup.restore(file, home);
    session.terminal().print("Restored " + file + " to " + home.directory() + ".");
  }
}
