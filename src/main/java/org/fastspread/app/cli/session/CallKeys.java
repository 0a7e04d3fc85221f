package org.fastspread.app.cli.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** The configuration of a procedure call. What the user left out is left to the procedure. */
public final class CallKeys {
  private final SortedMap<String, Value> values = new TreeMap<>();

  public CallKeys put(String key, @Nullable Object value) {
    if (value != null) {
      values.put(key, Values.value(value));
    }
    return this;
  }

  /** Takes each text as JSON if it is that, and otherwise as a string. */
  public CallKeys putTyped(Map<String, String> texts) {
    texts.forEach((key, text) -> values.put(key, typed(text)));
    return this;
  }

  private static Value typed(String text) {
    try {
      return text.isBlank() ? Values.value(text) : Json.toValue(Json.MAPPER.readTree(text));
    } catch (JsonProcessingException notJson) {
      return Values.value(text);
    }
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public Value value() {
    return Values.value(values);
  }
}
