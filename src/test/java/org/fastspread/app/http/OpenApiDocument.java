package org.fastspread.app.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The served OpenAPI document, read strictly: an object may hold only what it lists. */
final class OpenApiDocument {
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private final JsonNode root;

  OpenApiDocument(JsonNode served) {
    root = served.deepCopy();
    close(root);
  }

  private static void close(JsonNode node) {
    node.forEach(OpenApiDocument::close);
    if (node instanceof ObjectNode schema && schema.has("properties") && schema.has("type")) {
      schema.put("additionalProperties", false);
    }
  }

  /** Each like {@code GET /health}. */
  Set<String> operations() {
    Set<String> all = new TreeSet<>();
    for (var path : root.get("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(m -> all.add(m.toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }
    return all;
  }

  /** The operation that answers a request. */
  String match(String method, String path) {
    return operations().stream()
        .filter(
            operation -> (method + " " + path).matches(operation.replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst()
        .orElseThrow(() -> new AssertionError(method + " " + path + " is not described"));
  }

  JsonNode operation(String operation) {
    int space = operation.indexOf(' ');
    return root.get("paths")
        .get(operation.substring(space + 1))
        .get(operation.substring(0, space).toLowerCase(Locale.ROOT));
  }

  JsonNode schema(String name) {
    return root.at("/components/schemas/" + name);
  }

  JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? root.at(node.get("$ref").asText().substring(1)) : node;
  }

  List<String> danglingReferences() {
    return root.findParents("$ref").stream()
        .filter(reference -> resolve(reference).isMissingNode())
        .map(JsonNode::toString)
        .toList();
  }

  List<String> violations(JsonNode schema, JsonNode value) {
    ObjectNode whole = schema.deepCopy();
    whole.set("components", root.get("components"));
    return SCHEMAS.getSchema(whole).validate(value).stream().map(Object::toString).toList();
  }
}
