package org.fastspread.core.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.support.LimitException;

/** Parses a JSON file whole, within the limits of nesting, length and memory. */
final class JsonTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int VALUE_BYTES = 48;

  /** Python writes NaN for a missing number, and people leave commas and comments. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.MAX_LINE_LENGTH).build())
          .build();

  private final Input input;
  private final NetworkDraft draft;
  private final JsonParser parser;

  private JsonTree(Input input, NetworkDraft draft, JsonParser parser) {
    this.input = input;
    this.draft = draft;
    this.parser = parser;
  }

  /** The file's value. Several, as in JSON Lines, come as one list. */
  static JsonNode parse(Input input, NetworkDraft draft) throws IOException {
    JsonTree tree = new JsonTree(input, draft, FACTORY.createParser(input.reader()));
    try {
      ArrayNode all = NODES.arrayNode();
      while (tree.parser.nextToken() != null) {
        all.add(tree.value(1));
      }
      return all.size() == 1 ? all.get(0) : all;
    } catch (StreamConstraintsException e) {
      throw new LimitException(
          input.place(tree.line()) + "a text, a name or a number exceeds the limit of its length.");
    } catch (JsonProcessingException e) {
      // Jackson goes on to name its own classes and settings.
      String reason =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)(: | \\(start marker| \\(for | in null).*", "");
      throw input.error(
          tree.line(),
          "the JSON is not well formed at column %s. %s."
              .formatted(tree.parser.currentLocation().getColumnNr(), Phrases.shortened(reason)));
    }
  }

  private JsonNode value(int depth) throws IOException {
    JsonToken token = parser.currentToken();
    draft.reserve(VALUE_BYTES, line());
    if (token.isStructStart() && depth > Limits.MAX_DEPTH) {
      throw input.overLimit(line(), Limits.MAX_DEPTH, "levels of nesting");
    }
    return switch (token) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_STRING -> NODES.textNode(text());
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? NODES.numberNode(parser.getBigIntegerValue())
              : NODES.numberNode(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
      default -> NODES.nullNode();
    };
  }

  private JsonNode object(int depth) throws IOException {
    ObjectNode object = NODES.objectNode();
    draft.reserve(3L * VALUE_BYTES, line());
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = text();
      parser.nextToken();
      if (object.replace(name, value(depth + 1)) != null) {
        throw input.error(
            line(), "the JSON has the name %s twice in one object.".formatted(Phrases.quote(name)));
      }
    }
    return object;
  }

  private JsonNode array(int depth) throws IOException {
    ArrayNode array = NODES.arrayNode(2);
    draft.reserve(VALUE_BYTES, line());
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value(depth + 1));
    }
    return array;
  }

  private String text() throws IOException {
    String text = parser.getText();
    draft.reserve(2L * VALUE_BYTES + 2L * text.length(), line());
    return text;
  }

  private int line() {
    return parser.currentLocation().getLineNr();
  }
}
