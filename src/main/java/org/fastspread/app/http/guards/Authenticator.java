package org.fastspread.app.http.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.javalin.http.HttpStatus;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.fastspread.app.http.exchange.HttpProblem;
import org.jspecify.annotations.Nullable;

/**
 * Checks Basic credentials with the database, and gives connections that are logged in with them,
 * so that the database's own permissions apply. A verdict is kept for at most a second: a busy
 * client costs one check a second, and a changed password takes effect as quickly.
 */
public final class Authenticator implements AutoCloseable {
  private static final String SCHEME = "Basic ";
  private static final long VERDICT_NANOS = SECONDS.toNanos(1);

  private final Database own;
  private final Map<String, Database> pools = new ConcurrentHashMap<>();
  private final Map<Credentials, CompletableFuture<Database>> verdicts = new HashMap<>();
  private long verdictsSince = System.nanoTime();

  public Authenticator(Database own) {
    this.own = own;
  }

  public Database authenticate(@Nullable String authorization) {
    Credentials credentials = parse(authorization);
    CompletableFuture<Database> mine = new CompletableFuture<>();
    CompletableFuture<Database> verdict = claim(credentials, mine);
    if (verdict == mine) {
      try {
        mine.complete(check(credentials));
      } catch (RuntimeException | Error e) {
        mine.completeExceptionally(e);
      }
    }
    try {
      return verdict.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** The verdict that is known or under way, or else {@code mine}, for the caller to complete. */
  private synchronized CompletableFuture<Database> claim(
      Credentials credentials, CompletableFuture<Database> mine) {
    if (System.nanoTime() - verdictsSince > VERDICT_NANOS) {
      verdicts.values().removeIf(CompletableFuture::isDone);
      verdictsSince = System.nanoTime();
    }
    return verdicts.computeIfAbsent(credentials, unused -> mine);
  }

  private Database check(Credentials credentials) {
    if (!own.accepts(credentials)) {
      throw new HttpProblem(HttpStatus.UNAUTHORIZED, "The user name or the password is wrong.");
    }
    if (credentials.user().equals(own.user())) {
      own.usePassword(credentials.password()); // It may have changed since this process started.
    }
    Database pool = pools.computeIfAbsent(credentials.user(), user -> own.as(credentials));
    pool.usePassword(credentials.password());
    return pool;
  }

  private static Credentials parse(@Nullable String header) {
    String text = header == null ? "" : decode(header);
    int colon = text.indexOf(':');
    if (colon < 1 || colon == text.length() - 1) {
      throw new HttpProblem(
          HttpStatus.UNAUTHORIZED,
          "Send the database's user name and password, with Basic authentication.");
    }
    return new Credentials(text.substring(0, colon), text.substring(colon + 1));
  }

  private static String decode(String header) {
    if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return "";
    }
    try {
      return new String(
          Base64.getDecoder().decode(header.substring(SCHEME.length()).strip()), UTF_8);
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  @Override
  public void close() {
    pools.values().forEach(Database::close);
  }
}
