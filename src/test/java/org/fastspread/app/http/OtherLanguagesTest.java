package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.app.http.Requests.CONTROL;
import static org.fastspread.testing.Calls.failure;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;
import static org.fastspread.testing.TestDatabase.unique;

import java.util.Map;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs send that people would not type. */
class OtherLanguagesTest {
  private final ApiClient api = TestServer.client();
  private final String ring = Requests.ring(api, 5);

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          runs | 'network': '@', 'alpha': 0, 'beta': 7, 'replicates': 0, 'perNode': 1, 'control': {'type': 'feedback', 'threshold': -1} | alpha beta replicates perNode control.threshold
          runs | 'network': '@', 'component': 'big', 'coverage': 2                             | component coverage control
          studies | 'network': '@', 'kind': 'plan', 'budget': -1, 'effort': 0, 'beta': 2        | budget effort beta
          networks/@/diagnose | 'beta': 2, 'count': -1, 'effort': -1                            | beta count effort
          networks | 'name': '@-2', 'model': 'wattsStrogatz', 'n': 1, 'k': 4, 'p': 2, 'weight': 0 | n p weight
          networks | 'name': '@-2', 'model': 'ring', 'n': 4, 'replace': 'yes'                   | replace
          """)
  void everyWrongValueIsListedAndNothingIsStored(String path, String keys, String fields) {
    var problem = api.post(path.replace("@", ring), "{" + keys.replace("@", ring) + "}");

    assertThat(problem.expect(400).json().get("errors").findValuesAsText("field"))
        .containsExactlyInAnyOrder(fields.split(" ", -1));
    assertThat(api.get("runs?network=" + ring).json()).isEmpty();
    assertThat(api.get("studies?network=" + ring).json()).isEmpty();
    api.get("networks/" + ring + "-2").expect(404);
  }

  @Test
  void aQuotedIdempotencyKeyIsTheSameAsTheBareOne() {
    String key = unique("say \"hi\"");
    String quoted = "\"" + key.replace("\"", "\\\"") + "\"";
    String body = "{'network': '%s', %s}".formatted(ring, CONTROL);

    assertThat(api.with("Idempotency-Key", quoted).post("runs", body).expect(202).text("id"))
        .isEqualTo(api.with("Idempotency-Key", key).post("runs", body).text("id"));
  }

  @Test
  void wholeFloatsAreIdsAndOtherFloatsAreNot() {
    rows("CREATE (:Floating {n: 1.0})-[:NEXT]->(:Floating {n: 2.0})-[:NEXT]->(:Floating {n: 3})");
    var name = Map.of("n", unique("floating"));
    rows(
        "CALL spread.network.define($n, {nodeLabel: 'Floating', relationshipType: 'NEXT', idProperty: 'n'})",
        name);

    assertThat(row("RETURN spread.boundary($n, [2.0, '1'])", name).get(0).asDouble()).isEqualTo(1);
    assertThat(failure("RETURN spread.boundary($n, [1.5])", ring)).hasMessageContaining("1.5");
    assertThat(failure("RETURN spread.boundary($n, [1e16])", ring))
        .hasMessageContaining("must be a node id");
  }
}
