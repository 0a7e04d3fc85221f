package org.fastspread.plugin.store.networks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;
import org.fastspread.plugin.store.JsonProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Doubts as the columns of a row, and as the properties of a network's node. */
public final class DoubtProperties {
  private static final String DETAILS = "doubtDetails";

  private DoubtProperties() {}

  public static List<String> texts(List<Doubt> doubts) {
    return doubts.stream().map(Doubt::text).toList();
  }

  public static List<Map<String, Object>> details(List<Doubt> doubts) {
    return doubts.stream()
        .map(
            doubt ->
                Map.<String, Object>of(
                    "code", doubt.kind().code(),
                    "text", doubt.text(),
                    "lines", doubt.lines().stream().map(Integer::longValue).toList(),
                    "key", doubt.key(),
                    "choices", doubt.remedies().stream().map(DoubtProperties::choice).toList()))
        .toList();
  }

  private static Map<String, Object> choice(Remedy remedy) {
    Map<String, Object> keys = new LinkedHashMap<>();
    remedy.keys().forEach((key, value) -> keys.put(key, AttributeProperties.toProperty(value)));
    return Map.of("label", remedy.label(), "keys", keys);
  }

  static void write(Node network, List<Doubt> doubts) {
    network.setProperty("doubts", texts(doubts).toArray(String[]::new));
    network.setProperty(DETAILS, JsonProperties.write(Map.of("doubts", details(doubts))));
  }

  /** None for a network that an earlier release stored. */
  static List<Doubt> read(Node network) {
    return maps(JsonProperties.read(network, DETAILS).get("doubts"))
        .map(DoubtProperties::doubt)
        .toList();
  }

  private static Doubt doubt(Map<?, ?> stored) {
    List<Integer> lines =
        items(stored.get("lines"))
            .filter(Long.class::isInstance)
            .map(line -> ((Long) line).intValue())
            .toList();
    return new Doubt(
        DoubtKind.byCode().getOrDefault(String.valueOf(stored.get("code")), DoubtKind.LAYOUT),
        String.valueOf(stored.get("text")),
        lines,
        maps(stored.get("choices")).map(DoubtProperties::remedy).toList());
  }

  private static Remedy remedy(Map<?, ?> stored) {
    Map<String, Attribute> keys = new LinkedHashMap<>();
    if (stored.get("keys") instanceof Map<?, ?> given) {
      given.forEach(
          (key, value) -> keys.put(key.toString(), AttributeProperties.fromProperty(value)));
    }
    return new Remedy(String.valueOf(stored.get("label")), keys);
  }

  private static Stream<?> items(@Nullable Object list) {
    return list instanceof List<?> items ? items.stream() : Stream.empty();
  }

  private static Stream<Map<?, ?>> maps(@Nullable Object list) {
    return items(list).filter(Map.class::isInstance).<Map<?, ?>>map(item -> (Map<?, ?>) item);
  }
}
