package org.fastspread.app.client;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.fastspread.app.client.DatabaseException.Kind;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokenManager;
import org.neo4j.driver.BookmarkManager;
import org.neo4j.driver.BookmarkManagerConfig;
import org.neo4j.driver.BookmarkManagers;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.SecurityException;

/**
 * A pool of connections to a database, as one user. Each call is one transaction, sees what earlier
 * calls wrote (also in a cluster), and fails with a {@link DatabaseException}. Thread-safe.
 */
public final class Database implements AutoCloseable {
  private static final int DEADLOCK_ATTEMPTS = 5;

  private final URI uri;
  private final BookmarkManager bookmarks;
  private final Login login;
  private final Driver driver;

  private Database(URI uri, Credentials credentials, BookmarkManager bookmarks) {
    this.uri = uri;
    this.bookmarks = bookmarks;
    this.login = new Login(credentials);
    Config config =
        Config.builder()
            .withLogging(Logging.none())
            .withTelemetryDisabled(true)
            .withUserAgent("fastspread")
            .withConnectionTimeout(5, SECONDS)
            .withConnectionAcquisitionTimeout(15, SECONDS)
            .withEventLoopThreads(2)
            .build();
    try {
      this.driver = GraphDatabase.driver(uri, login, config);
    } catch (IllegalArgumentException e) {
      throw new DatabaseException(
          Kind.INVALID,
          uri
              + " is not a database's address. Give one like neo4j://host:7687 or bolt://host:7687.",
          e);
    }
  }

  /** Connects when first used. {@link #verify} finds out sooner whether that works. */
  public static Database connect(URI uri, Credentials credentials) {
    if (uri.getRawUserInfo() != null) {
      throw new DatabaseException(
          Kind.INVALID,
          "The database's address must not hold a password. Set FASTSPREAD_PASSWORD instead.",
          null);
    }
    return new Database(
        uri, credentials, BookmarkManagers.defaultManager(BookmarkManagerConfig.builder().build()));
  }

  /** Another pool to the same database, as another user. The caller closes it. */
  public Database as(Credentials credentials) {
    return new Database(uri, credentials, bookmarks);
  }

  public URI uri() {
    return uri;
  }

  public String user() {
    return login.credentials.user();
  }

  /** Logs in with this password from now on. */
  public void usePassword(String password) {
    login.use(new Credentials(user(), password));
  }

  /** Fails unless the database answers, accepts the login, and has a plugin that reads its data. */
  public void verify() {
    read("CALL spread.version()");
  }

  /** Whether the database accepts these credentials now. Asks over a pooled connection. */
  public boolean accepts(Credentials credentials) {
    try {
      return driver.verifyAuthentication(credentials.token());
    } catch (Neo4jException e) {
      throw DriverFailures.translate(e, uri);
    }
  }

  public List<Record> read(String cypher) {
    return read(cypher, Values.EmptyMap);
  }

  /** Runs a read transaction, which a cluster may route to any member. */
  public List<Record> read(String cypher, Value parameters) {
    return stream(AccessMode.READ, cypher, parameters, Result::list);
  }

  /** Reads on the member that takes writes, which alone knows the progress of a job. */
  public List<Record> readOnLeader(String cypher, Value parameters) {
    return stream(AccessMode.WRITE, cypher, parameters, Result::list);
  }

  public List<Record> write(String cypher) {
    return write(cypher, Values.EmptyMap);
  }

  /** Runs a write transaction, and runs it again if it was rolled back to end a deadlock. */
  public List<Record> write(String cypher, Value parameters) {
    for (int attempt = 1; ; attempt++) {
      try {
        return stream(AccessMode.WRITE, cypher, parameters, Result::list);
      } catch (DatabaseException e) {
        if (attempt == DEADLOCK_ATTEMPTS || !isDeadlock(e)) {
          throw e;
        }
      }
    }
  }

  /** Hands rows to {@code reader} as they arrive. The transaction commits after the last one. */
  public <T> T stream(
      AccessMode mode, String cypher, Value parameters, Function<Result, T> reader) {
    SessionConfig config =
        SessionConfig.builder().withDefaultAccessMode(mode).withBookmarkManager(bookmarks).build();
    try (Session session = driver.session(config)) {
      Result result = session.run(cypher, parameters);
      T answer = reader.apply(result);
      result.consume();
      return answer;
    } catch (Neo4jException e) {
      throw DriverFailures.translate(e, uri);
    }
  }

  private static boolean isDeadlock(DatabaseException failure) {
    return failure.kind() == Kind.UNAVAILABLE
        && failure.getCause() instanceof Neo4jException cause
        && (cause.code() + Objects.toString(cause.getMessage())).contains("DeadlockDetected");
  }

  @Override
  public void close() {
    driver.close();
  }

  /** The credentials that the pool's connections log in with. */
  private static final class Login implements AuthTokenManager {
    private volatile Credentials credentials;

    Login(Credentials credentials) {
      this.credentials = credentials;
    }

    void use(Credentials changed) {
      credentials = changed;
    }

    @Override
    public CompletionStage<AuthToken> getToken() {
      return CompletableFuture.completedFuture(credentials.token());
    }

    @Override
    public boolean handleSecurityException(AuthToken token, SecurityException exception) {
      return false;
    }
  }
}
