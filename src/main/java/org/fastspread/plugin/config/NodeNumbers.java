package org.fastspread.plugin.config;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.support.Suggestions;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Keys that name a numeric node property. The values are read from the graph in every call and are
 * never cached, so an edit is always seen.
 */
final class NodeNumbers {
  private static final Range PRICE =
      new Range(x -> x >= 1e-50 && x <= 1e50, "a price above 0 (from 1e-50 to 1e50)");
  private static final Range SIZE =
      new Range(x -> x >= 0 && x <= 1e50, "a size of at least 0 (up to 1e50)");

  private NodeNumbers() {}

  static double @Nullable [] costs(Config config, OpenNetwork open) {
    return read(config, "costProperty", PRICE, open);
  }

  static double @Nullable [] sizes(Config config, OpenNetwork open) {
    double[] sizes = read(config, "sizeProperty", SIZE, open);
    if (sizes != null && Arrays.stream(sizes).allMatch(size -> size == 0)) {
      throw config.error(
          "sizeProperty",
          "is '%s', which is 0 at every node.".formatted(config.text("sizeProperty")));
    }
    return sizes;
  }

  private static double @Nullable [] read(
      Config config, String key, Range range, OpenNetwork open) {
    String property = config.optionalText(key).orElse(null);
    if (property == null) {
      return null;
    }
    double[] values = new double[open.network().nodeCount()];
    Arrays.setAll(values, node -> number(open.node(node).getProperty(property, null)));
    int[] bad =
        IntStream.range(0, values.length).filter(node -> !range.contains(values[node])).toArray();
    if (bad.length > 0) {
      throw config.error(
          key, "is '%s', but %s".formatted(property, problem(property, bad, range, open)));
    }
    return values;
  }

  private static String problem(String property, int[] bad, Range range, OpenNetwork open) {
    if (bad.length == open.network().nodeCount()
        && Arrays.stream(bad).noneMatch(node -> open.node(node).hasProperty(property))) {
      Set<String> known = open.attributes(0).keySet();
      return "no node of network '%s' has that property.%s"
          .formatted(open.name(), Suggestions.didYouMean(property, known));
    }
    Object value = open.node(bad[0]).getProperty(property, null);
    String id = open.network().id(bad[0]);
    String name = open.node(bad[0]).getProperty("name", id).toString();
    return "node '%s'%s has %s. Every node needs %s%s."
        .formatted(
            id,
            name.equals(id) ? "" : " (" + name + ")",
            value == null
                ? "none"
                : value instanceof Number
                    ? value
                    : value instanceof String ? "'" + value + "'" : "no number there",
            range.description(),
            bad.length == 1 ? "" : ", and " + bad.length + " lack one");
  }

  /**
   * One stray word makes a whole column text, so text is read too, and the error finds the word.
   */
  private static double number(@Nullable Object value) {
    if (value instanceof String text) {
      try {
        return new BigDecimal(text.strip()).doubleValue();
      } catch (NumberFormatException noNumber) {
        return Double.NaN;
      }
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
