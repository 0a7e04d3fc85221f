package org.fastspread.plugin.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.testing.Calls.generate;
import static org.fastspread.testing.TestDatabase.graph;
import static org.fastspread.testing.TestDatabase.rows;
import static org.fastspread.testing.TestDatabase.unique;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Community has no roles, but its kernel enforces any access mode that a transaction is given. */
class RolesTest {
  private static final String FACTS =
      "CALL spread.network.get($n) YIELD nodeCount, totalWeight RETURN [nodeCount, totalWeight] AS v";

  /** Answers some of the kernel's questions, by method and arguments. Null leaves one allowed. */
  private interface Denial extends BiFunction<String, Object[], Object> {}

  private final String ring = generate("ring", Map.of("n", 6, "weight", 2));

  @ParameterizedTest(name = "admin first: {0}")
  @ValueSource(booleans = {true, false})
  void aDeniedLabelStaysHiddenAndHidesNothingFromOthers(boolean adminFirst) {
    rows("MATCH (p:SpreadNode {network: $n, id: '0'}) SET p:Secret", Map.of("n", ring));
    int secret = token(tokens -> tokens.nodeLabel("Secret"));

    assertEachSeesTheirOwn(
        adminFirst,
        List.of(5L, 8.0),
        (method, arguments) ->
            switch (method) {
              case "allowsTraverseAllLabels", "allowsTraverseAllNodesWithLabel" -> false;
              case "disallowsTraverseLabel" -> arguments[0].equals(secret);
              case "allowsTraverseNode" ->
                  Arrays.stream((int[]) arguments[0]).noneMatch(label -> label == secret);
              default -> null;
            });
  }

  @ParameterizedTest(name = "admin first: {0}")
  @ValueSource(booleans = {true, false})
  void soDoesADeniedWeight(boolean adminFirst) {
    int weight = token(tokens -> tokens.propertyKey("weight"));

    assertEachSeesTheirOwn(
        adminFirst,
        List.of(6L, 6.0),
        (method, arguments) ->
            switch (method) {
              case "allowsReadPropertyAllRelTypes" -> !arguments[0].equals(weight);
              case "allowsReadRelationshipProperty" -> !arguments[1].equals(weight);
              default -> null;
            });
  }

  private void assertEachSeesTheirOwn(boolean adminFirst, List<Number> part, Denial denial) {
    for (boolean admin : List.of(adminFirst, !adminFirst, adminFirst)) {
      assertThat(as(admin ? RolesTest::nothing : denial, FACTS, ring))
          .isEqualTo(admin ? List.of(6L, 12.0) : part);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'roles.csv'", "'absent.csv'", "[97, 32, 98], {nodeTable: 'roles.csv'}"})
  void aUserWhoIsDeniedLoadReadsNoFileOfTheServer(String source) throws Exception {
    Files.writeString(TestDatabase.importDirectory().resolve("roles.csv"), "a,b\nb,c\n");
    Denial noLoad =
        (method, arguments) ->
            method.startsWith("allowsLoad") ? PermissionState.EXPLICIT_DENY : null;
    String load = "CALL spread.network.load($n, %s) YIELD nodeCount RETURN nodeCount AS v";

    assertThatThrownBy(() -> as(noLoad, load.formatted(source), unique("denied")))
        .hasMessageContainingAll("LOAD on URL 'file:///", "denied");
    assertThat(as(noLoad, load.formatted("[97, 32, 98]"), unique("sent"))).isEqualTo(2L);
    String inspect = "CALL spread.network.inspect(%s) YIELD nodeCount RETURN nodeCount AS v";
    assertThatThrownBy(() -> as(noLoad, inspect.formatted(source), ""))
        .hasMessageContainingAll("LOAD on URL 'file:///", "denied");
    assertThat(as(noLoad, inspect.formatted("[97, 32, 98]"), "")).isEqualTo(2L);
    assertThat(as(RolesTest::nothing, load.formatted("'roles.csv'"), unique("allowed")))
        .isEqualTo(3L);
  }

  @Test
  void aUserWhoSeesAllIsServedFromTheCacheAndOthersReadOnceForAListOfRuns() {
    for (int run = 0; run < 4; run++) {
      rows(
          "CALL spread.simulate.write($n, {control: {type: 'targeted', rate: 1}, replicates: 1})",
          Map.of("n", ring));
    }
    String list =
        "CALL spread.run.list({network: $n}) YIELD networkChanged RETURN collect(networkChanged) AS v";
    int once = weightsRead(false, FACTS);

    assertThat(once).isPositive();
    assertThat(weightsRead(false, list)).isEqualTo(once);
    assertThat(weightsRead(true, list)).isZero();
  }

  private int weightsRead(boolean seesAll, String query) {
    AtomicInteger reads = new AtomicInteger();
    as(
        (method, arguments) -> {
          if (method.equals("allowsReadRelationshipProperty")) {
            reads.incrementAndGet();
          }
          return method.equals("allowsTraverseAllLabels") ? seesAll : null;
        },
        query,
        ring);
    return reads.get();
  }

  private static Object nothing(String method, Object[] arguments) {
    return null;
  }

  private static int token(Function<TokenRead, Integer> find) {
    try (var tx = (InternalTransaction) graph().beginTx()) {
      return find.apply(tx.kernelTransaction().tokenRead());
    }
  }

  private static Object as(Denial denial, String query, String name) {
    var mode =
        (AccessMode)
            Proxy.newProxyInstance(
                AccessMode.class.getClassLoader(),
                new Class<?>[] {AccessMode.class},
                (proxy, method, arguments) -> {
                  if (method.getName().startsWith("shouldBoost")) {
                    return PermissionState.NOT_GRANTED;
                  }
                  Object answer = denial.apply(method.getName(), arguments);
                  return answer != null ? answer : method.invoke(AccessMode.Static.FULL, arguments);
                });
    SecurityContext full = SecurityContext.AUTH_DISABLED;
    var user =
        new SecurityContext(full.subject(), mode, full.connectionInfo(), graph().databaseName());
    try (var tx =
        ((GraphDatabaseAPI) graph()).beginTransaction(KernelTransaction.Type.EXPLICIT, user)) {
      return tx.execute(query, Map.of("n", name)).next().get("v");
    }
  }
}
