package org.fastspread.app.cli.session;

import java.io.Console;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.print.Progress;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.app.server.Logs;
import org.fastspread.app.server.Ports;
import org.fastspread.app.server.SparkMaster;
import org.fastspread.app.server.Tls;
import org.jspecify.annotations.Nullable;

/** One command's way to the database, embedded or remote. The cleanup closes whatever it opens. */
public record Session(CommonOptions options, Terminal terminal, Cleanup cleanup) {
  public static final String PASSWORD = "FASTSPREAD_PASSWORD";
  private static final Set<String> THIS_MACHINE = Set.of("localhost", Ports.LOOPBACK, "[::1]");

  /** A database for a command that ends by itself, and so needs no port that others know. */
  public Database database() {
    URI uri = options.uri;
    return uri != null
        ? remote(uri)
        : connect(start(openHome(), Objects.requireNonNullElse(options.boltPort, 0), null));
  }

  public Home openHome() {
    return cleanup.open(() -> Home.open(options.home(terminal)));
  }

  public EmbeddedDatabase start(Home home, int boltPort, @Nullable Tls tls) {
    Ports.requireFree(options.host, boltPort, "--bolt-port");
    SparkMaster spark = options.spark;
    if (spark != null) {
      cleanup.open(spark::select);
    }
    Home.Password password = home.password(terminal.variable(PASSWORD));
    if (password.created()) {
      terminal.note(
          "The password of the new database's user neo4j is %s%nIt is kept in %s"
              .formatted(password.value(), home.passwordFile()));
    }
    status("Starting the database in " + home.directory());
    EmbeddedDatabase.Options settings =
        EmbeddedDatabase.Options.of(password.value())
            .withHost(options.host)
            .withBoltPort(boltPort)
            .withTls(tls);
    return cleanup.open(() -> EmbeddedDatabase.start(home, settings));
  }

  public Database connect(EmbeddedDatabase embedded) {
    Database database = cleanup.open(embedded::connect);
    database.verify();
    return database;
  }

  public Database remote(URI uri) {
    options.requireNoSpark();
    Logs.toStandardError();
    Credentials credentials = new Credentials(options.user, remotePassword(uri));
    Database database = cleanup.open(() -> Database.connect(uri, credentials));
    try {
      database.verify();
    } catch (DatabaseException e) {
      if (e.kind() != DatabaseException.Kind.UNAUTHORIZED) {
        throw e;
      }
      throw new CommandFailure(
          "The database at %s refused the user %s or their password. Check --user and %s."
              .formatted(uri, options.user, PASSWORD),
          e);
    }
    return database;
  }

  /** The home folder's password serves to reach a running {@code serve}, and never goes further. */
  private String remotePassword(URI uri) {
    String given = terminal.variable(PASSWORD);
    if (given != null) {
      return given;
    }
    Path kept = options.home(terminal).resolve("password");
    if (THIS_MACHINE.contains(uri.getHost()) && Files.isReadable(kept)) {
      try {
        return Files.readString(kept).strip();
      } catch (IOException e) {
        throw new CommandFailure(kept + " cannot be read. Set " + PASSWORD + ".", e);
      }
    }
    Console console = terminal.columns() > 0 ? terminal.console() : null;
    char[] typed =
        console == null ? null : console.readPassword("Password of %s at %s: ", options.user, uri);
    if (typed == null) {
      throw new CommandFailure(
          "Set %s to the password of the user %s at %s.".formatted(PASSWORD, options.user, uri));
    }
    return new String(typed);
  }

  /** Says what is under way. */
  void status(String activity) {
    if (!options.quiet) {
      terminal.note(activity + " ...");
    }
  }

  /** Runs a long call, and shows the progress that it reports under {@code jobId}. */
  public <T> T watch(String task, Database database, String jobId, Supplier<T> call) {
    try (Progress progress = cleanup.open(() -> new Progress(terminal, task, options.quiet))) {
      return progress.during(database, jobId, call);
    }
  }
}
