package org.fastspread.app.http.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;

/**
 * A network's file in a request's body: the body itself, or a form that may hold a node table too.
 */
public final class Upload {
  private static final String NODE_TABLE = "nodeTable";

  private Upload() {}

  /** The file. The rest of a form is added to the exchange's query. */
  public static byte[] of(Exchange exchange) throws IOException {
    byte[] body = exchange.bodies().file(exchange.context());
    if (!Bodies.mediaType(exchange.context()).startsWith("multipart/")) {
      return body;
    }
    RequestKeys keys = exchange.query();
    byte[] file = null;
    String filename = null;
    for (FormParts.FormPart part :
        FormParts.of(String.valueOf(exchange.context().contentType()), body)) {
      // A browser sends an empty part for a file input that was left empty.
      if (part.content().length == 0 && "".equals(part.filename())) {
        continue;
      }
      if (part.name().equals(NODE_TABLE) || part.name().equals("nodes")) {
        keys.add(NODE_TABLE, BinaryNode.valueOf(part.content()));
      } else if (part.filename() == null && !part.name().equals("file")) {
        keys.add(part.name(), RequestKeys.typed(part.name(), new String(part.content(), UTF_8)));
      } else if (file == null) {
        file = part.content();
        filename = part.filename();
      } else {
        throw HttpProblem.invalid(
            "file", "is given twice. Call the network's part `file`, and the table's `nodeTable`.");
      }
    }
    if (file == null) {
      throw HttpProblem.invalid(
          "file", "is missing. The form needs the network's file in a part of that name.");
    }
    if (filename != null && !filename.isBlank()) {
      keys.fallBack("filename", TextNode.valueOf(filename));
    }
    return file;
  }

  /**
   * Whether the body is JSON with one of these keys, and not a file. If so, its keys join the
   * query.
   */
  public static boolean addsKeys(Exchange exchange, byte[] body, List<String> members)
      throws IOException {
    if (Bodies.mediaType(exchange.context()).equals(Answers.JSON)
        && body.length <= Bodies.MAX_JSON_BYTES
        && Bodies.parse(body) instanceof ObjectNode object
        && members.stream().anyMatch(object::has)) {
      object.forEachEntry(exchange.query()::add);
      return true;
    }
    return false;
  }
}
