package org.fastspread.app.http.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.unique;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.fastspread.app.http.Requests;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkRoutesTest {
  private static final String TRIANGLE = "from,to,trips,km\na,b,1,10\nb,c,2,20\nc,a,3,30\n";

  private final ApiClient api = TestServer.client();

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @Test
  void anUploadIsLoadedWithTheKeysOfItsQuery() {
    String path = "networks/" + unique("upload");

    var created = api.put(path + "?filename=2024.csv&weightColumn=4", TRIANGLE).expect(201);

    assertThat(created.json().get("totalWeight").asDouble()).isEqualTo(60);
    assertThat(api.get(created.header("Location")).json()).isEqualTo(created.json());
  }

  @Test
  void anInspectionStoresNothingAndItsDoubtsStayWithTheLoadedNetwork() {
    String file = "from,to,trips\n09001,9003,5\n09003,9001,7\n9001,09001,1\n";
    var before = api.get("networks").header("X-Total-Count");

    var seen = api.send("POST", "inspect", BodyPublishers.ofString(file)).expect(200).json();

    assertThat(api.get("networks").header("X-Total-Count")).isEqualTo(before);
    assertThat(seen.get("columns").findValuesAsText("role"))
        .containsExactly("source", "target", "weight");
    assertThat(seen.at("/firstLinks/1").toString())
        .isEqualTo("{\"line\":3,\"source\":\"09003\",\"target\":\"9001\",\"weight\":7.0}");
    assertThat(seen.at("/doubtDetails/0/choices/0/keys").toString()).isEqualTo("{\"idDigits\":5}");
    String path = "networks/" + unique("doubted");
    api.put(path, file).expect(201);
    for (String column : List.of("fingerprint", "doubts", "doubtDetails")) {
      assertThat(api.get(path).json().get(column)).isEqualTo(seen.get(column));
    }
    assertThat(api.put(path + "?replace=true&idDigits=5", file).json().get("doubts")).isEmpty();
    assertThat(
            api.put(path + "?replace=true&confirm=leadingZeros,dense", file).json().get("doubts"))
        .isEmpty();
  }

  @Test
  void aFormBringsTheNodeTableAndTheResultLeavesAsGeoJson() {
    String part = "--x\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
    String form =
        part.formatted("\"file\"; filename=\"roads.csv\"", "a,b,2\nb,a,4\n")
            + part.formatted("\"nodeTable\"; filename=\"n.csv\"", "id,lat,lon\na,1.5,30\nb,2,31\n")
            + part.formatted("\"merge\"", "sum")
            + "--x--\r\n";
    var sender = api.with("Content-Type", "multipart/form-data; boundary=x");
    String name = unique("form");

    var seen = sender.send("POST", "inspect", BodyPublishers.ofString(form)).expect(200).json();
    var stored = sender.put("networks/" + name, form).expect(201);

    assertThat(seen.at("/preview/nodes/0/latitude").asDouble()).isEqualTo(1.5);
    assertThat(stored.json().get("totalWeight").asDouble()).isEqualTo(6);
    String run =
        api.post(
                "runs?wait=true",
                "{'network': '%s', 'control': {'type': 'constant', 'rate': 1, 'nodes': ['a']}, 'replicates': 5, 'perNode': true}"
                    .formatted(name))
            .text("id");
    var map =
        api.get("networks/%s/export?format=geojson&runId=%s".formatted(name, run)).expect(200);
    assertThat(map.header("Content-Type")).startsWith("application/geo+json");
    assertThat(map.json().at("/features/0/geometry/coordinates").toString())
        .isEqualTo("[30.0,1.5]");
    assertThat(map.json().at("/features/1/properties/meanArrival").asDouble()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'rounds': [0, 1], 'budget': 3"})
  void aPlanRepeatsTheDoubtsBesideItsAnswer(String keys) {
    String name = unique("doubted");
    var doubts = api.put("networks/" + name, "from,to\n01,2\n2,1\n").json().get("doubts");

    var plan =
        api.post(
                "studies?wait=true",
                "{'network': '%s', 'kind': 'plan', 'effort': 0.02, 'replicates': 10%s}"
                    .formatted(name, keys))
            .json()
            .at("/rows/0");

    assertThat(plan.get("doubts")).isEqualTo(doubts);
    assertThat(plan.get("advice").asText()).contains(doubts.get(0).asText());
  }

  @Test
  void linksMayComeAsJson() {
    String body =
        "{'name': '%s', 'links': [{'source': 'a', 'target': 'b', 'weight': 2}, ['b', 7, 1]], 'nodes': ['a', 'b', 7, 'alone']}"
            .formatted(unique("json"));

    var created = api.post("networks", body).expect(201);

    assertThat(created.text("nodeCount") + " " + created.text("totalWeight")).isEqualTo("4 3.0");
    assertThat(api.post("inspect", body).text("fingerprint"))
        .isEqualTo(created.text("fingerprint"));
  }

  @Test
  void aNetworkIsReplacedOnlyOnRequest() {
    String path = "networks/" + unique("upload");
    api.put(path + "?replace=true", "1 2\n").expect(201);

    api.put(path, "1 2\n2 3\n").expect(409);
    assertThat(api.get(path).text("nodeCount")).isEqualTo("2");
    assertThat(api.put(path + "?replace=true", "1 2\n2 3\n").expect(200).text("nodeCount"))
        .isEqualTo("3");
  }

  @Test
  void aFaultyFileIsRefusedWithItsLineAndLeavesNothing() {
    String path = "networks/" + unique("faulty");

    var refusal = api.put(path, "1 2 1\n2 3 -4\n").expect(400);

    assertThat(refusal.text("detail")).contains("line 2").doesNotContain("Exception");
    api.get(path).expect(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a/b", "a b+c", "100%", "Kigali–Göteborg", "x'}) DELETE n //", "a\\b;c?d"})
  void anyNameStaysText(String name) {
    var created = api.put("networks/" + Exchange.encode(name), "1 2\n").expect(201);

    assertThat(api.get(created.header("Location")).expect(200).text("name")).isEqualTo(name);
    assertThat(api.delete(created.header("Location")).expect(200).text("name")).isEqualTo(name);
    api.get(created.header("Location")).expect(404);
  }

  @Test
  void aDatasetComesWithItsNodeTable() {
    String name = unique("flights");

    var created = api.post("networks", "{'name': '%s', 'dataset': 'flights'}".formatted(name));

    assertThat(created.expect(201).text("nodeCount")).isEqualTo("305");
    var nodes = api.get("networks/" + name + "/nodes?limit=1").json();
    assertThat(nodes).hasSize(1);
    assertThat(nodes.at("/0/attributes/latitude").isNumber()).isTrue();
    assertThat(
            api.post("networks", "{'name': 'x', 'dataset': '../pom.xml'}")
                .expect(400)
                .text("field"))
        .isEqualTo("dataset");
  }

  @Test
  void aFileOfTheImportDirectoryIsLoadedByName() throws Exception {
    Files.writeString(TestDatabase.importDirectory().resolve("posted.txt"), "1 2\n2 3\n");

    var created =
        api.post("networks", "{'name': '%s', 'source': 'posted.txt'}".formatted(unique("file")));

    assertThat(created.expect(201).text("linkCount")).isEqualTo("2");
  }

  @Test
  void aGraphOfTheUsersOwnIsDefined() {
    TestDatabase.rows("CREATE (:HttpVillage {code: 'a'})-[:HTTP_ROAD]->(:HttpVillage {code: 'b'})");
    String body =
        "{'name': '%s', 'nodeLabel': 'HttpVillage', 'relationshipType': 'HTTP_ROAD',"
            + " 'idProperty': 'code'}";

    var created = api.post("networks", body.formatted(unique("own"))).expect(201);

    assertThat(created.text("kind")).isEqualTo("defined");
    assertThat(created.text("linkCount")).isEqualTo("1");
  }

  @Test
  void theListIsPaged() {
    Requests.ring(api, 3);
    Requests.ring(api, 3);
    int total = TestDatabase.rows("CALL spread.network.list()").size();

    var page = api.get("networks?limit=1&offset=" + (total - 2));

    assertThat(page.json()).hasSize(1);
    assertThat(page.header("X-Total-Count")).isEqualTo(String.valueOf(total));
    assertThat(page.header("Link"))
        .contains("</api/v1/networks?offset=" + (total - 1) + "&limit=1>; rel=\"next\"");
    assertThat(api.get("networks?limit=1001").expect(400).text("field")).isEqualTo("limit");
  }

  @Test
  void csvIsQuotedAndHoldsNoFormula() {
    String path = "networks/" + unique("cells");
    api.put(path + "?filename=x.csv", "source,target\n=1+1,\"x,\"\"y\"\"\"\n-5,=1+1\n").expect(201);

    var links = api.with("Accept", "text/csv").get(path + "/links").expect(200);

    assertThat(links.header("Content-Type")).startsWith("text/csv");
    assertThat(links.body())
        .isEqualTo("source,target,weight\r\n-5,'=1+1,1.0\r\n'=1+1,\"x,\"\"y\"\"\",1.0\r\n");
  }

  @Test
  void theClientsPreferenceDecidesBetweenJsonAndCsv() {
    String path = "networks/" + Requests.ring(api, 3) + "/links";

    Map.of(
            "text/csv;q=0.5, application/json", "application/json",
            "application/json;q=0.5, text/csv", "text/csv",
            "*/*, text/csv", "text/csv",
            "text/csv;q=0", "application/json")
        .forEach(
            (accept, type) ->
                assertThat(api.with("Accept", accept).get(path).header("Content-Type"))
                    .as(accept)
                    .startsWith(type));
  }

  @Test
  void anExportLoadsAgainAsTheSameNetwork() {
    String path = "networks/" + unique("export");
    var original = api.put(path + "?filename=x.csv&weightColumn=trips", TRIANGLE).expect(201);

    var export = api.get(path + "/export?format=links").expect(200);

    assertThat(export.header("Content-Disposition")).startsWith("attachment").endsWith(".csv");
    assertThat(api.put(path + "-again?filename=x.csv", export.body()).text("fingerprint"))
        .isEqualTo(original.text("fingerprint"));
    assertThat(api.get(path + "/export?format=pdf").expect(400).header("Content-Disposition"))
        .isNull();
  }
}
