package org.fastspread.app.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.neo4j.configuration.GraphDatabaseSettings.DEFAULT_DATABASE_NAME;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.dbms.DatabaseStateService;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Neo4j with GDS and the plugin, inside this process, and reached over Bolt like any other. */
public final class EmbeddedDatabase implements AutoCloseable {
  /** The user that people and programs log in as. */
  public static final String USER = "neo4j";

  /**
   * This process's own login, with a password that lives as long as it does. Queued work therefore
   * goes on when the password of {@link #USER} is changed, or guessed at until it locks.
   */
  private final Credentials own = new Credentials("fastspread", Home.randomPassword());

  private final Options options;
  private final DatabaseManagementService neo4j;
  private volatile Predicate<URI> origins = origin -> false;

  /** The password of {@link #USER} from this start on, and where Bolt listens (0: a free port). */
  public record Options(String password, String host, int boltPort, @Nullable Tls tls) {
    /** On a free port of the loopback address. */
    public static Options of(String password) {
      return new Options(password, Ports.LOOPBACK, 0, null);
    }

    public Options withHost(String host) {
      return new Options(password, host, boltPort, tls);
    }

    public Options withBoltPort(int boltPort) {
      return new Options(password, host, boltPort, tls);
    }

    public Options withTls(@Nullable Tls tls) {
      return new Options(password, host, boltPort, tls);
    }

    @Override
    public String toString() {
      return "Options[" + host + ":" + boltPort + "]";
    }
  }

  private EmbeddedDatabase(Home home, Options options) {
    this.options = options;
    List<Credentials> logins = List.of(new Credentials(USER, options.password()), own);
    this.neo4j =
        new Neo4jBuilder(home.directory(), logins, origin -> origins.test(origin))
            .setConfigRaw(Settings.of(home, options))
            .build();
  }

  /** Returns once the database answers queries. */
  public static EmbeddedDatabase start(Home home, Options options) {
    Ports.requireFree(options.host(), options.boltPort(), "--bolt-port");
    if (options.tls() != null) {
      options.tls().keyStore();
    }
    Logs.toFile(home.logDirectory().resolve("fastspread.log"));
    // To size its first projection, GDS would attach a debugger, which halts the JVM for seconds.
    System.setProperty("jol.skipHotspotSAAttach", "true");
    copyDatasets(home);
    EmbeddedDatabase database;
    try {
      database = new EmbeddedDatabase(home, options);
    } catch (RuntimeException e) {
      Ports.requireFree(options.host(), options.boltPort(), "--bolt-port");
      throw failure(home, e);
    }
    Throwable cause =
        database
            .part(DatabaseStateService.class)
            .causeOfFailure(database.api().databaseId())
            .orElse(null);
    if (cause != null) {
      database.close();
      throw failure(home, cause);
    }
    return database;
  }

  private static StartupException failure(Home home, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new StartupException(
        "The database in %s did not start: %s%nThe details are in %s."
            .formatted(
                home.directory(), root.getMessage(), home.logDirectory().resolve("debug.log")),
        failure);
  }

  private static void copyDatasets(Home home) {
    Path folder = home.importDirectory().resolve("datasets");
    try {
      Files.createDirectories(folder);
      for (String name : ClassPath.filesIn("datasets")) {
        byte[] content = ClassPath.bytesOf("datasets/" + name);
        Path file = folder.resolve(name);
        if (Files.notExists(file) || !Arrays.equals(content, Files.readAllBytes(file))) {
          Files.move(Files.write(folder.resolve(name + ".tmp"), content), file, ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      throw new StartupException("The datasets cannot be copied to " + folder + " (" + e + ").", e);
    }
  }

  /** Where clients on this machine reach Bolt. */
  public URI boltUri() {
    return uri(options.tls() == null ? "bolt" : "bolt+s");
  }

  /** Connects as this process's own user. The caller closes the connection. */
  public Database connect() {
    // The certificate names the public host, and the other end is this very process.
    return Database.connect(uri(options.tls() == null ? "bolt" : "bolt+ssc"), own);
  }

  /** Lets web pages of these origins open Bolt over WebSocket. At first none may. */
  public void allowOrigins(Predicate<URI> allowed) {
    origins = allowed;
  }

  /** The database without Bolt in between. */
  public GraphDatabaseService graph() {
    return neo4j.database(DEFAULT_DATABASE_NAME);
  }

  private URI uri(String scheme) {
    int port = part(ConnectorPortRegister.class).getLocalAddress(ConnectorType.BOLT).getPort();
    return Ports.uri(scheme, options.host(), port);
  }

  private GraphDatabaseAPI api() {
    return (GraphDatabaseAPI) graph();
  }

  private <T> T part(Class<T> type) {
    return ((GraphDatabaseAPI) neo4j.database("system"))
        .getDependencyResolver()
        .resolveDependency(type);
  }

  @Override
  public void close() {
    neo4j.shutdown();
  }
}
