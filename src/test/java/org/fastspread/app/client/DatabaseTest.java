package org.fastspread.app.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.neo4j.driver.Values.parameters;

import java.net.URI;
import org.fastspread.app.client.DatabaseException.Kind;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;

class DatabaseTest {
  private final Database database = TestDatabase.database();

  @Test
  void aReadIsSentAsAReadTransaction() {
    assertThat(failureOf(() -> database.read("CREATE (:NeverWritten)")))
        .hasMessageContaining("read access mode");
  }

  @Test
  void aProceduresRefusalKeepsItsKindAndFieldAndLosesItsWrapping() {
    var invalid =
        failureOf(() -> database.write("CALL spread.network.generate('x', 'ring', {n: -1})"));
    var missing = failureOf(() -> database.read("RETURN spread.boundary('no-such', [])"));

    assertThat(invalid.kind()).isEqualTo(Kind.INVALID);
    assertThat(invalid.field()).isEqualTo("n");
    assertThat(invalid.getMessage()).startsWith("`n` is -1");
    assertThat(missing.kind()).isEqualTo(Kind.NOT_FOUND);
    assertThat(missing.field()).isNull();
  }

  @Test
  void aWrongPasswordIsToldApartFromAWrongQuery() {
    try (var stranger = database.as(new Credentials("stranger", "some-password"))) {
      assertThat(failureOf(stranger::verify).kind()).isEqualTo(Kind.UNAUTHORIZED);
    }
    assertThat(failureOf(() -> database.read("RETRUN 1")).kind()).isEqualTo(Kind.INVALID);
  }

  @Test
  void anAddressThatCannotWorkIsRefusedWithoutShowingAPassword() {
    var login = new Credentials("neo4j", "unused-password");
    String server = TestDatabase.boltUri().getAuthority();

    assertThatThrownBy(() -> Database.connect(URI.create("http://" + server), login))
        .hasMessageContaining("bolt://");
    assertThatThrownBy(() -> Database.connect(URI.create("bolt://neo4j:secret@" + server), login))
        .hasMessageContaining("FASTSPREAD_PASSWORD")
        .hasMessageNotContaining("secret");
  }

  @Test
  void theRoutingTableNamesTheAddressThatBoltListensOn() {
    String server = TestDatabase.boltUri().getAuthority();

    var table =
        database.read(
            "CALL dbms.routing.getRoutingTable({address: $server})", parameters("server", server));

    assertThat(Json.of(table.get(0)).findValues("addresses"))
        .isNotEmpty()
        .allMatch(addresses -> addresses.get(0).asText().equals(server));
  }

  @Test
  void jsonHoldsNoNaNAndKeepsWholeNumbersWhole() throws Exception {
    var sent = Json.MAPPER.readTree("{\"a\":[9007199254740993,1.0,null,true],\"b\":\"é\\\"\"}");

    var row =
        database.read(
            "RETURN 0.0 / 0.0 AS nan, [1.0 / 0.0] AS infinite, $sent AS sent",
            parameters("sent", Json.toValue(sent)));

    assertThat(Json.of(row.get(0)).toString())
        .isEqualTo("{\"nan\":null,\"infinite\":[null],\"sent\":" + sent + "}");
  }

  private static DatabaseException failureOf(Runnable call) {
    return catchThrowableOfType(DatabaseException.class, call::run);
  }
}
