package org.fastspread.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fastspread.app.client.Database;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * The one database that a JVM's tests share: real Neo4j with real GDS, started on first use. It is
 * never empty, so tests give their networks {@link #unique} names.
 */
public final class TestDatabase {
  public static final String USER = EmbeddedDatabase.USER;
  public static final String PASSWORD = "test-password";

  private static final AtomicInteger NAMES = new AtomicInteger();

  private TestDatabase() {}

  private static final class Running {
    static final Home HOME = Home.open(temporaryFolder());
    static final EmbeddedDatabase EMBEDDED =
        EmbeddedDatabase.start(HOME, EmbeddedDatabase.Options.of(PASSWORD));
    static final Database DATABASE = EMBEDDED.connect();
    static final Driver DRIVER =
        GraphDatabase.driver(
            EMBEDDED.boltUri(),
            AuthTokens.basic(USER, PASSWORD),
            Config.builder().withLogging(Logging.none()).build());
  }

  /** Runs one auto-commit transaction over Bolt. Failures are the driver's own exceptions. */
  public static List<Record> rows(String cypher, Map<String, ?> parameters) {
    try (var session = driver().session()) {
      return session.run(cypher, org.neo4j.driver.Values.value((Object) parameters)).list();
    }
  }

  public static List<Record> rows(String cypher) {
    return rows(cypher, Map.of());
  }

  /** The only row of a query. */
  public static Record row(String cypher, Map<String, ?> parameters) {
    var rows = rows(cypher, parameters);
    if (rows.size() != 1) {
      throw new AssertionError(rows.size() + " rows, not one, from " + cypher);
    }
    return rows.get(0);
  }

  public static Record row(String cypher) {
    return row(cypher, Map.of());
  }

  /** A name that no other test has. */
  public static String unique(String prefix) {
    return prefix + "-" + NAMES.incrementAndGet();
  }

  public static Driver driver() {
    return Running.DRIVER;
  }

  /** The application's client, whose failures have a kind and a clean message. */
  public static Database database() {
    return Running.DATABASE;
  }

  public static EmbeddedDatabase embedded() {
    return Running.EMBEDDED;
  }

  public static GraphDatabaseService graph() {
    return Running.EMBEDDED.graph();
  }

  public static URI boltUri() {
    return Running.EMBEDDED.boltUri();
  }

  public static Path importDirectory() {
    return Running.HOME.importDirectory();
  }

  public static Path logDirectory() {
    return Running.HOME.logDirectory();
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("fastspread-test");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path folder) {
    try (var files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      System.err.println("Could not delete " + folder + ": " + e);
    }
  }
}
