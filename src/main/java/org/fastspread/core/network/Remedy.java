package org.fastspread.core.network;

import java.util.LinkedHashMap;
import java.util.Map;

/** One way to settle a doubt: what it means, and the keys to add to the load. */
public record Remedy(String label, Map<String, Attribute> keys) {
  public static Remedy of(String label) {
    return new Remedy(label, Map.of());
  }

  public Remedy with(String key, String value) {
    return with(key, new Attribute.Text(value));
  }

  public Remedy with(String key, boolean value) {
    return with(key, new Attribute.Flag(value));
  }

  public Remedy with(String key, double value) {
    return with(
        key,
        value % 1 == 0 && value < 1e15
            ? new Attribute.Whole((long) value)
            : new Attribute.Real(value));
  }

  private Remedy with(String key, Attribute value) {
    Map<String, Attribute> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new Remedy(label, more);
  }
}
