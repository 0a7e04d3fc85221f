package org.fastspread.app.http.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fastspread.app.client.Json;
import org.neo4j.driver.Value;

/**
 * The keys of a JSON body or of a query string. A route takes those that are its own, and hands the
 * rest to a procedure, which checks them.
 */
public final class RequestKeys {
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,17})");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Query parameters that are text even where they look like a number. */
  private static final Set<String> TEXT =
      Set.of(
          "filename", "entry", "sheet", "nodeTable", "jobId", "runId", "network", "idempotencyKey");

  private final ObjectNode keys;

  RequestKeys(ObjectNode keys) {
    this.keys = keys;
  }

  public static RequestKeys ofQuery(Context context) {
    ObjectNode keys = JsonNodeFactory.instance.objectNode();
    context
        .queryParamMap()
        .forEach(
            (name, values) -> {
              if (values.size() != 1) {
                throw HttpProblem.invalid(name, "must be given once, and URL-encoded.");
              }
              if (!name.isEmpty()) {
                keys.set(name, typed(name, values.get(0)));
              }
            });
    return new RequestKeys(keys);
  }

  static JsonNode typed(String name, String text) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (TEXT.contains(name)) {
      return nodes.textNode(text);
    } else if (text.equals("true") || text.equals("false")) {
      return nodes.booleanNode(text.equals("true"));
    } else if (INTEGER.matcher(text).matches()) {
      return nodes.numberNode(Long.parseLong(text));
    } else if (DECIMAL.matcher(text).matches()) {
      return nodes.numberNode(Double.parseDouble(text));
    }
    return nodes.textNode(text);
  }

  public boolean has(String key) {
    return keys.hasNonNull(key);
  }

  public boolean isTrue(String key) {
    return keys.path(key).booleanValue();
  }

  public String takeText(String key) {
    JsonNode value = take(key, "a string");
    if (!value.isTextual()) {
      throw mismatch(key, value, "a string");
    }
    return value.textValue();
  }

  public Value takeList(String key) {
    JsonNode value = take(key, "a list");
    if (!value.isArray()) {
      throw mismatch(key, value, "a list");
    }
    return Json.toValue(value);
  }

  public boolean takeFlag(String key) {
    JsonNode value = keys.remove(key);
    if (value != null && !value.isBoolean()) {
      throw mismatch(key, value, "true or false");
    }
    return value != null && value.booleanValue();
  }

  int takeInteger(String key, int min, int max, int fallback) {
    JsonNode value = keys.remove(key);
    if (value == null) {
      return fallback;
    }
    if (!value.isIntegralNumber() || value.longValue() < min || value.longValue() > max) {
      throw mismatch(key, value, "a whole number from " + min + " to " + max);
    }
    return value.intValue();
  }

  /** Adds a key that came in another part of the request. */
  void add(String key, JsonNode value) {
    if (keys.replace(key, value) != null) {
      throw HttpProblem.invalid(key, "must be given once.");
    }
  }

  /** Takes those of these keys that are there, as the bytes of a JSON object. */
  public byte[] takeAsJson(List<String> names) throws IOException {
    ObjectNode taken = JsonNodeFactory.instance.objectNode();
    names.stream().filter(keys::has).forEach(name -> taken.set(name, keys.remove(name)));
    return Json.MAPPER.writeValueAsBytes(taken);
  }

  /** Gives a key a value unless the client gave it one. */
  public void fallBack(String key, JsonNode value) {
    if (!has(key)) {
      keys.set(key, value);
    }
  }

  /** What has not been taken, as a procedure's configuration. */
  public Value rest() {
    return Json.toValue(keys);
  }

  /** Refuses the query parameters that have not been taken. */
  public void requireNoMore() {
    if (!keys.isEmpty()) {
      throw new HttpProblem(
          HttpStatus.BAD_REQUEST,
          keys.propertyStream()
              .map(entry -> "`" + entry.getKey() + "` is not a query parameter of this route.")
              .collect(Collectors.joining("\n")));
    }
  }

  private JsonNode take(String key, String expected) {
    if (!has(key)) {
      throw HttpProblem.invalid(key, "is missing. It must be " + expected + ".");
    }
    return keys.remove(key);
  }

  private static HttpProblem mismatch(String key, JsonNode value, String expected) {
    String shown = value.toString();
    String cut = shown.length() > 60 ? shown.substring(0, 60) + "…" : shown;
    return HttpProblem.invalid(key, "is " + cut + ", but must be " + expected + ".");
  }
}
