package org.fastspread.testing;

import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fastspread.testing.TestDatabase.row;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.fastspread.app.client.DatabaseException;
import org.neo4j.driver.Values;

/** Short ways to call the procedures of the {@link TestDatabase}. */
public final class Calls {
  private Calls() {}

  /** Generates a network under a new name, which it returns. */
  public static String generate(String model, Map<String, ?> keys) {
    return row(
            "CALL spread.network.generate($name, $model, $keys)",
            Map.of("name", TestDatabase.unique(model), "model", model, "keys", keys))
        .get("name")
        .asString();
  }

  /** The failure of a query in which {@code $n} is this name. */
  public static DatabaseException failure(String cypher, String name) {
    DatabaseException failure =
        catchThrowableOfType(
            DatabaseException.class,
            () -> TestDatabase.database().write(cypher, Values.parameters("n", name)));
    if (failure == null) {
      throw new AssertionError("No failure from " + cypher);
    }
    return failure;
  }

  /** The one number that a query returns. */
  public static long count(String cypher, String name) {
    return row(cypher, Map.of("n", name)).get(0).asLong();
  }

  /** Waits for something that is sure to come. */
  public static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plusSeconds(60);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Waited in vain for " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }
}
