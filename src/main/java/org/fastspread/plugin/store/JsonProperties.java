package org.fastspread.plugin.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.time.temporal.Temporal;
import java.util.Map;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.InvalidInputException;
import org.neo4j.graphdb.Node;

/** Properties cannot hold maps, so maps are stored as JSON, with sorted keys and ISO dates. */
public final class JsonProperties {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(
              new SimpleModule().addSerializer(Temporal.class, ToStringSerializer.instance))
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  private JsonProperties() {}

  public static String write(Map<String, Object> map) {
    try {
      return MAPPER.writeValueAsString(map);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException("The configuration holds a value that cannot be stored.");
    }
  }

  public static Map<String, Object> read(Node node, String property) {
    try {
      return MAPPER.readValue(
          node.getProperty(property, "{}").toString(), new TypeReference<>() {});
    } catch (JsonProcessingException e) {
      throw new ConflictException(
          "The property `%s` of stored node %s is no longer JSON. Undo the edit, or drop it."
              .formatted(property, node.getElementId()));
    }
  }
}
