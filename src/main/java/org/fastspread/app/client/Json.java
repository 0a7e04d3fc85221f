package org.fastspread.app.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.MapAccessor;
import org.neo4j.driver.types.TypeSystem;

/** Converts between database values and JSON, for the HTTP API and the command line alike. */
public final class Json {
  /** How deep JSON that is read may be nested. */
  public static final int MAX_DEPTH = 16;

  /** Reads strictly: no repeated keys, nothing after the value, at most {@link #MAX_DEPTH} deep. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final TypeSystem TYPES = TypeSystem.getDefault();

  private Json() {}

  /** An object with the row's columns, in their order. */
  public static ObjectNode of(Record row) {
    return object(row, row.keys());
  }

  /**
   * A value as JSON. Maps have their keys sorted, nodes and relationships give their properties,
   * and numbers that JSON cannot hold (NaN and the infinities) are null.
   */
  public static JsonNode of(Value value) {
    if (value.isNull()) {
      return NODES.nullNode();
    } else if (value.hasType(TYPES.FLOAT())) {
      double number = value.asDouble();
      return Double.isFinite(number) ? NODES.numberNode(number) : NODES.nullNode();
    } else if (value.hasType(TYPES.INTEGER())) {
      return NODES.numberNode(value.asLong());
    } else if (value.hasType(TYPES.STRING())) {
      return NODES.textNode(value.asString());
    } else if (value.hasType(TYPES.BOOLEAN())) {
      return NODES.booleanNode(value.asBoolean());
    } else if (value.hasType(TYPES.LIST())) {
      ArrayNode array = NODES.arrayNode(value.size());
      value.values().forEach(element -> array.add(of(element)));
      return array;
    } else if (value.hasType(TYPES.MAP())) {
      TreeSet<String> keys = new TreeSet<>();
      value.keys().forEach(keys::add);
      return object(value, keys);
    } else if (value.hasType(TYPES.PATH())) {
      ArrayNode array = NODES.arrayNode();
      value.asPath().nodes().forEach(node -> array.add(of(Values.value(node))));
      return array;
    } else if (value.hasType(TYPES.BYTES())) {
      return NODES.binaryNode(value.asByteArray());
    }
    return NODES.textNode(value.asObject().toString());
  }

  private static ObjectNode object(MapAccessor map, Iterable<String> keys) {
    ObjectNode object = NODES.objectNode();
    keys.forEach(key -> object.set(key, of(map.get(key))));
    return object;
  }

  /** JSON as a query parameter. A whole number beyond 64 bits becomes a float. */
  public static Value toValue(JsonNode json) {
    return switch (json.getNodeType()) {
      case OBJECT -> {
        Map<String, Value> entries = new LinkedHashMap<>();
        json.forEachEntry((key, element) -> entries.put(key, toValue(element)));
        yield Values.value(entries);
      }
      case ARRAY -> {
        List<Value> elements = json.valueStream().map(Json::toValue).toList();
        yield Values.value(elements.toArray(new Value[0]));
      }
      case NUMBER ->
          json.isIntegralNumber() && json.canConvertToLong()
              ? Values.value(json.longValue())
              : Values.value(json.doubleValue());
      case BOOLEAN -> Values.value(json.booleanValue());
      case NULL, MISSING -> Values.NULL;
      case STRING, BINARY, POJO ->
          json instanceof BinaryNode bytes
              ? Values.value(bytes.binaryValue())
              : Values.value(json.asText());
    };
  }
}
