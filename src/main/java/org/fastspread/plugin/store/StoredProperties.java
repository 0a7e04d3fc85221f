package org.fastspread.plugin.store;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/** Typed access to properties. An absent property stands for null, and for NaN. */
public final class StoredProperties {
  private StoredProperties() {}

  public static void set(Entity entity, String key, @Nullable Object value) {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      entity.removeProperty(key);
    } else {
      entity.setProperty(key, value);
    }
  }

  public static void stamp(Entity entity, String key) {
    entity.setProperty(key, ZonedDateTime.now(ZoneOffset.UTC));
  }

  public static String text(Entity entity, String key) {
    return entity.getProperty(key).toString();
  }

  public static @Nullable String optionalText(Entity entity, String key) {
    Object value = entity.getProperty(key, null);
    return value == null ? null : value.toString();
  }

  public static double number(Entity entity, String key) {
    return ((Number) entity.getProperty(key, Double.NaN)).doubleValue();
  }

  public static long integer(Entity entity, String key) {
    return ((Number) entity.getProperty(key, 0L)).longValue();
  }

  public static double[] numbers(Entity entity, String key) {
    return (double[]) entity.getProperty(key);
  }

  public static long[] integers(Entity entity, String key) {
    return (long[]) entity.getProperty(key);
  }
}
