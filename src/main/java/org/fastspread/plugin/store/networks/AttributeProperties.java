package org.fastspread.plugin.store.networks;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.plugin.store.Schema;

/** Node attributes as properties, and back. */
public final class AttributeProperties {
  private AttributeProperties() {}

  /** The property for an attribute, which must not be one of those that place a node. */
  static String property(String attribute) {
    return attribute.isBlank() || attribute.equals("id") || attribute.equals(Schema.OWNER)
        ? "attribute_" + attribute.strip()
        : attribute.replace('\0', ' ');
  }

  /** The source's warnings, and one for each attribute that is stored under another name. */
  public static List<String> warnings(AttributedNetwork source) {
    Stream<String> renamings =
        source.attributes().values().stream()
            .map(Map::keySet)
            .flatMap(names -> names.stream().filter(name -> !property(name).equals(name)))
            .distinct()
            .sorted()
            .map(name -> "The attribute '%s' is stored as '%s'.".formatted(name, property(name)));
    return Stream.concat(source.warnings().stream(), renamings).toList();
  }

  public static Object toProperty(Attribute attribute) {
    if (attribute instanceof Attribute.Whole whole) {
      return whole.value();
    } else if (attribute instanceof Attribute.Real real) {
      return real.value();
    } else if (attribute instanceof Attribute.Flag flag) {
      return flag.value();
    }
    return ((Attribute.Text) attribute).value();
  }

  /** Lists, points and dates become text. */
  public static Attribute fromProperty(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return new Attribute.Real(((Number) value).doubleValue());
    } else if (value instanceof Number whole) {
      return new Attribute.Whole(whole.longValue());
    } else if (value instanceof Boolean flag) {
      return new Attribute.Flag(flag);
    } else if (value.getClass().isArray()) {
      return new Attribute.Text(
          IntStream.range(0, Array.getLength(value))
              .mapToObj(k -> String.valueOf(Array.get(value, k)))
              .collect(Collectors.joining(", ")));
    }
    return new Attribute.Text(value.toString());
  }
}
