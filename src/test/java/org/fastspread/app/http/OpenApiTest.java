package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.app.http.Requests.CONTROL;
import static org.fastspread.testing.TestDatabase.unique;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fastspread.app.client.Json;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.ApiClient.Answer;
import org.fastspread.testing.CsvRows;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the OpenAPI document against the real routes, and against what they take and answer. */
class OpenApiTest {
  private final ApiClient api = TestServer.client();
  private final OpenApiDocument document = new OpenApiDocument(api.get("/openapi.json").json());
  private final Set<String> succeeded = new TreeSet<>();

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @Test
  void itDescribesExactlyTheRoutesThatExist() {
    var routes =
        TestServer.server().javalin().unsafe.internalRouter.allHttpHandlers().stream()
            .map(handler -> handler.endpoint.method.name() + " " + handler.endpoint.path)
            .filter(route -> route.matches("(GET|POST|PUT|PATCH|DELETE) /(api/.*|health)"))
            .toList();

    assertThat(document.operations()).containsExactlyInAnyOrderElementsOf(routes);
    assertThat(document.danglingReferences()).isEmpty();
  }

  @Test
  void everyRouteOfTheApiRefusesAStrangerAsDescribed() {
    for (String operation : document.operations()) {
      String[] parts = operation.replaceAll("[{}]", "").split(" ", 2);
      var answer =
          api.with("Authorization", null).send(parts[0], parts[1], BodyPublishers.noBody());

      checked(answer.expect(document.operation(operation).has("security") ? 200 : 401));
    }
  }

  @Test
  void everyOperationAnswersAsDescribed() throws Exception {
    String name = unique("described");
    String network = "networks/" + name;
    post("networks", "{'name': '%s', 'model': 'barbell', 'n': 8}".formatted(name));
    checked(api.put(network + "-file?filename=x.txt", "a b\n"));
    checked(api.post("inspect", "{'links': [['Gulu', 'Lira'], ['GULU', 'Lira', 2]]}").expect(200));
    for (String path : List.of("/health", "version", "datasets", "networks", network)) {
      checked(api.get(path));
    }
    for (String part : List.of("/nodes", "/links", "/export", "/export?format=csv")) {
      checked(api.get(network + part));
    }
    analyse(network);
    run(name);
    study(name);
    fit(name);
    campaign(name);
    checked(api.delete(network).expect(409));
    checked(api.delete(network + "?discardRuns=true"));
    checked(api.get(network).expect(404));

    assertThat(succeeded).isEqualTo(document.operations());
  }

  private void analyse(String network) throws Exception {
    for (String analysis : List.of("communities", "communities/links", "diagnose", "targets")) {
      post(network + "/" + analysis, "{}");
    }
    post(network + "/profile", "{'witnesses': true}");
    post(network + "/bounds", "{" + CONTROL + ", 'perLevel': true}");
    post(network + "/exact", "{" + CONTROL + "}");
    var boundary = post(network + "/boundary", "{'ids': [0, 1, 2, '3']}");
    assertThat(boundary.json().get("boundary").asDouble()).as("the one bridge").isEqualTo(1);
    checked(api.post(network + "/exact", "{'beta': 7}").expect(400));
  }

  private void run(String name) throws Exception {
    String done = post("runs?wait=true", Requests.quickRun(name)).header("Location");
    for (String part : List.of("", "/replicates", "/curve", "/nodes", "/trace")) {
      checked(api.get(done + part));
      checked(api.with("Accept", "text/csv").get(done + part));
    }
    var endless = post("runs", Requests.endlessRun(Requests.ring(api, 500)));
    checked(api.await("jobs/" + endless.text("id"), progress -> progress.status() == 200));
    checked(api.get("runs?limit=5"));
    checked(api.post(endless.header("Location") + "/cancel", ""));
    checked(api.delete(endless.header("Location")));
  }

  private void fit(String name) throws Exception {
    String body =
        "{'network': '%s', 'kind': 'fit', 'effort': 0.01, 'history': [{'id': 0, 'time': 0, 'event': 'release'}, {'id': 1, 'time': 1, 'event': 'novel'}, {'id': 7, 'time': 3, 'event': 'original'}]}";
    String path = post("studies?wait=true", body.formatted(name)).header("Location");

    assertThat(checked(api.get(path + "/rows")).json().at("/0/fitId").asText())
        .isEqualTo(checked(api.get(path)).text("id"));
    assertThat(CsvRows.of(api.with("Accept", "text/csv").get(path + "/rows").body())).hasSize(1);
  }

  private void study(String name) throws Exception {
    for (String keys :
        List.of(
            "'kind': 'compare'",
            "'kind': 'plan', 'effort': 0.02",
            "'kind': 'sweep', 'parameter': 'beta', 'values': [0.8, 1], " + CONTROL)) {
      String body =
          "{'network': '%s', 'replicates': 10, 'randomSeed': 1, %s}".formatted(name, keys);
      var study = post("studies?wait=true", body);
      String path = study.header("Location");

      assertThat(study.json().get("rows")).as(study.body()).isNotEmpty();
      assertThat(checked(api.get(path + "/rows")).json()).isEqualTo(study.json().get("rows"));
      assertThat(CsvRows.of(api.with("Accept", "text/csv").get(path + "/rows").body()))
          .map(row -> row.get("label").asText())
          .isEqualTo(
              study
                  .json()
                  .get("rows")
                  .valueStream()
                  .map(row -> row.get("label").asText())
                  .toList());
      checked(api.get(path));
      checked(api.get("studies?network=" + name));
      assertThat(checked(api.post(path + "/cancel", "")).text("status")).isEqualTo("done");
      checked(api.delete(path));
    }
  }

  private void campaign(String name) throws Exception {
    String control =
        "{'type': 'rounds', 'rounds': [{'time': 0, 'sites': [0]}, {'time': 1, 'budget': 1}]}";
    String compare =
        "{'network': '%s', 'kind': 'compare', 'policies': [{'control': %s}], 'replicates': 10}";
    String id = post("studies?wait=true", compare.formatted(name, control)).text("id");
    for (String type : List.of("application/json", "text/csv", "application/geo+json")) {
      checked(api.with("Accept", type).get("studies/" + id + "/sites").expect(200));
      checked(api.with("Accept", type).get("studies/" + id + "/survey").expect(200));
    }
    String question =
        "{'studyId': '%s', 'survey': [{'id': 0, 'event': 'novel'}], 'partialSurvey': true}";
    assertThat(post("networks/" + name + "/next", question.formatted(id)).json()).hasSize(1);
    post("networks/" + name + "/next/summary", question.formatted(id));
  }

  /** A procedure that is given a key like no other lists the keys that it knows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CommunitiesRequest | networks/@/communities |
          BoundaryRequest    | networks/@/boundary    | 'ids': [0],
          ProfileRequest     | networks/@/profile     |
          BoundsRequest      | networks/@/bounds      |
          DiagnoseRequest    | networks/@/diagnose    |
          TargetsRequest     | networks/@/targets     |
          ExactRequest       | networks/@/exact       |
          NextRequest        | networks/@/next        |
          RunRequest         | runs                   | 'network': '@',
          CompareRequest     | studies                | 'network': '@', 'kind': 'compare',
          SweepRequest       | studies                | 'network': '@', 'kind': 'sweep',
          PlanRequest        | studies                | 'network': '@', 'kind': 'plan',
          FitRequest         | studies                | 'network': '@', 'kind': 'fit',
          LoadRequest        | networks               | 'name': 'x', 'source': 'x', 'dataset': null, 'links': null, 'nodes': null,
          DefineRequest      | networks               | 'name': 'x', 'nodeLabel': 'X',
          """)
  void aBodyIsDescribedWithTheKeysThatItsProcedureTakes(String schema, String path, String own)
      throws Exception {
    String ring = Requests.ring(api, 4);
    String body = "{" + (own == null ? "" : own.replace("@", ring)) + " 'qqqqqqqqqqqq': 1}";

    Set<String> taken = keysTaken(path.replace("@", ring), body);

    if (schema.equals("PlanRequest")) {
      taken.remove("maxTime"); // A plan knows this key only to say why it refuses it.
    }
    if (schema.equals("FitRequest")) {
      taken.remove("alpha"); // Known only to be refused with a reason.
    }
    assertDescribes(schema, taken);
  }

  @Test
  void theGeneratorsAreDescribedWithTheirModelsAndKeys() throws Exception {
    String refusal = api.post("networks", "{'name': 'x', 'model': '?'}").expect(400).text("detail");
    var models = List.of(refusal.replaceAll(".*one of '(.*)'\\..*", "$1").split("', '"));
    Set<String> taken = new TreeSet<>();
    for (String model : models) {
      taken.addAll(
          keysTaken(
              "networks", "{'name': 'x', 'model': '%s', 'qqqqqqqqqqqq': 1}".formatted(model)));
    }

    assertThat(document.schema("GenerateRequest").at("/properties/model/enum"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(models);
    assertDescribes("GenerateRequest", taken);
  }

  private Set<String> keysTaken(String path, String body) throws Exception {
    String detail = api.post(path, body).expect(400).text("detail");
    var taken =
        new TreeSet<>(List.of(detail.replaceAll("(?s).*keys are (.*)\\.", "$1").split(", ")));
    parse(body).fieldNames().forEachRemaining(taken::add);
    taken.removeAll(Set.of("qqqqqqqqqqqq", "jobId"));
    return taken;
  }

  private void assertDescribes(String schema, Set<String> taken) {
    assertThat(document.schema(schema).get("properties").properties())
        .extracting(Map.Entry::getKey)
        .filteredOn(key -> !key.equals("jobId"))
        .containsExactlyInAnyOrderElementsOf(taken);
  }

  /** Generators read a default on a property as a promise that the property is there. */
  @Test
  void noOptionalPropertyHasADefaultOfItsOwn() {
    for (JsonNode schema : api.get("/openapi.json").json().findValues("properties")) {
      assertThat(schema.properties())
          .as("give the default in the description, or in a named schema")
          .noneMatch(property -> property.getValue().has("default"));
    }
  }

  /** Generators type an answer as any of its media types, so CSV as a string spoils the JSON. */
  @Test
  void csvIsDescribedByTheSchemaOfItsRows() {
    var contents = api.get("/openapi.json").json().findParents("application/json");

    assertThat(contents)
        .filteredOn(content -> content.has("text/csv"))
        .isNotEmpty()
        .allSatisfy(
            content ->
                assertThat(content.at("/text~1csv/schema"))
                    .isEqualTo(content.at("/application~1json/schema")));
  }

  @Test
  void itsExamplesFitTheirSchemas() {
    var bodies = api.get("/openapi.json").json().findParents("examples");

    assertThat(bodies).isNotEmpty();
    for (JsonNode body : bodies) {
      for (JsonNode example : body.get("examples")) {
        assertThat(document.violations(body.get("schema"), example.get("value"))).isEmpty();
      }
    }
  }

  @Test
  void aColumnThatIsMissingAddedOrOfAnotherTypeIsNoticed() {
    var network = (ObjectNode) api.get("networks/" + Requests.ring(api, 4)).json();
    JsonNode schema = document.schema("Network");

    assertThat(document.violations(schema, network)).isEmpty();
    assertThat(document.violations(schema, network.deepCopy().without("name"))).hasSize(1);
    assertThat(document.violations(schema, network.deepCopy().put("more", 1))).hasSize(1);
    assertThat(document.violations(schema, network.deepCopy().put("nodeCount", "4"))).hasSize(1);
  }

  private Answer post(String path, String body) throws Exception {
    Answer answer = checked(api.post(path, body));
    JsonNode operation = document.operation(document.match("POST", answer.uri().getRawPath()));
    JsonNode schema = operation.at("/requestBody/content/application~1json/schema");
    assertThat(document.violations(schema, parse(body))).as(body).isEmpty();
    assertThat(answer.status()).as(answer.body()).isLessThan(300);
    return answer;
  }

  private static JsonNode parse(String body) throws Exception {
    return Json.MAPPER.readTree(body.replace('\'', '"'));
  }

  private Answer checked(Answer answer) {
    String operation = document.match(answer.method(), answer.uri().getRawPath());
    String what = operation + " " + answer.status();
    JsonNode response =
        document.resolve(document.operation(operation).at("/responses/" + answer.status()));
    String type = answer.header("Content-Type").replaceFirst(";.*", "");
    JsonNode schema = response.path("content").path(type).path("schema");

    assertThat(schema.isMissingNode())
        .as("%s as %s is undescribed: %s", what, type, answer.body())
        .isFalse();
    if (type.endsWith("json")) {
      assertThat(document.violations(schema, answer.json())).as(what).isEmpty();
    }
    for (var header : response.path("headers").properties()) {
      if (header.getValue().path("required").asBoolean()) {
        assertThat(answer.header(header.getKey())).as(what + " " + header.getKey()).isNotNull();
      }
    }
    if (answer.status() < 300) {
      succeeded.add(operation);
    }
    return answer;
  }
}
