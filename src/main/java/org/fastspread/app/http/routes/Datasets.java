package org.fastspread.app.http.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import org.fastspread.app.client.Json;
import org.fastspread.app.http.exchange.Answers;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.RequestKeys;
import org.fastspread.app.server.ClassPath;

/** The bundled networks. They go to the database as bytes, so a remote one needs no copy. */
final class Datasets {
  private static final String FOLDER = "datasets/";
  private static final List<String> COLUMNS =
      List.of("name", "file", "title", "description", "credit", "licence", "keys");

  private Datasets() {}

  static void list(Exchange exchange) throws IOException {
    exchange.query().requireNoMore();
    Answers.many(exchange.context(), COLUMNS, index().stream());
  }

  /** The dataset's file. The keys that it is loaded with are added to {@code keys}. */
  static byte[] open(String name, RequestKeys keys) throws IOException {
    List<JsonNode> index = index();
    List<String> names = index.stream().map(entry -> entry.path("name").asText()).toList();
    if (!names.contains(name)) {
      throw HttpProblem.invalid(
          "dataset", "is '" + name + "', but must be one of " + String.join(", ", names) + ".");
    }
    JsonNode dataset = index.get(names.indexOf(name));
    String file = dataset.path("file").asText();
    keys.fallBack("filename", TextNode.valueOf(file));
    for (var key : dataset.path("keys").properties()) {
      JsonNode value = key.getValue();
      boolean isFile = value.asText().startsWith(FOLDER);
      keys.fallBack(
          key.getKey(), isFile ? BinaryNode.valueOf(ClassPath.bytesOf(value.asText())) : value);
    }
    return ClassPath.bytesOf(FOLDER + file);
  }

  private static List<JsonNode> index() throws IOException {
    return Json.MAPPER.readTree(ClassPath.bytesOf(FOLDER + "index.json")).valueStream().toList();
  }
}
