package org.fastspread.plugin.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.read.DateOrder;
import org.fastspread.core.history.read.HistoryOptions;
import org.fastspread.core.history.read.HistoryReader;
import org.fastspread.core.history.read.PlaceIndex;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;

/** The key {@code history}, and those that say how to read it. */
public final class HistoryKeys {
  private static final List<String> FOR_FILES =
      List.of(
          "filename",
          "sheet",
          "encoding",
          "delimiter",
          "decimal",
          "header",
          "comments",
          "skipLines");
  private static final List<String> READING =
      Config.names(
          List.of(
              "threshold", "dateOrder", "idColumn", "timeColumn", "eventColumn", "adoptionColumn"),
          FOR_FILES);
  public static final List<String> NAMES = Config.names(List.of("history"), READING);

  private static final int MOST_FIELDS = 1000;

  /** A copy of the keys, so that reading them leaves no trace in the echo. */
  private final Config reading;

  private final Config config;
  private final PlaceIndex places;
  private final Function<String, Path> importFile;

  /**
   * @param importFile finds a file in the import directory, or throws
   */
  public HistoryKeys(Config config, OpenNetwork open, Function<String, Path> importFile) {
    this.config = config;
    this.importFile = importFile;
    reading =
        Config.of(
            READING.stream()
                .filter(config::has)
                .collect(Collectors.toMap(key -> key, config::raw)));
    places =
        new PlaceIndex(
            open.network(),
            open.whole(),
            node -> open.node(node).getProperty("name", null) instanceof String name ? name : null);
  }

  /**
   * Reads all of {@link #NAMES}. The echo gets the history as a plain list, which needs none of the
   * other keys, and the {@code start} that it may have fixed.
   */
  public static FieldHistory read(
      Config config, OpenNetwork open, Function<String, Path> importFile, Timeline timeline) {
    HistoryKeys keys = new HistoryKeys(config, open, importFile);
    keys.refuseFileKeysWithout("history");
    FieldHistory history = keys.read("history", timeline, false, Monitor.NONE);
    Network network = open.network();
    config.setEcho(
        "history",
        Stream.concat(
                history.entries().stream().map(entry -> item(entry, network)),
                history.adoptions().stream().map(adoption -> item(adoption, network)))
            .toList());
    config.setEcho("start", Objects.toString(history.timeline().start(), null));
    return history;
  }

  /** An entry as a list holds it. */
  public static Map<String, Object> item(HistoryEntry entry, Network network) {
    return Map.of(
        "id", network.id(entry.node()), "time", entry.time(), "event", entry.event().key());
  }

  private static Map<String, Object> item(Adoption adoption, Network network) {
    Object time = Double.isFinite(adoption.time()) ? adoption.time() : "never";
    return Map.of("id", network.id(adoption.node()), "adopted", time);
  }

  /** Refuses the keys that describe a file, unless one of these keys holds one. */
  public void refuseFileKeysWithout(String... keys) {
    if (Stream.of(keys).noneMatch(key -> config.has(key) && !isList(config.raw(key)))) {
      for (String key : FOR_FILES) {
        if (config.has(key)) {
          throw config.error(key, "says how to read a file, but no history is given as a file.");
        }
      }
    }
  }

  /**
   * The history under one key, without an echo.
   *
   * @param undated whether it may be a sheet without times
   */
  public FieldHistory read(String key, Timeline timeline, boolean undated, Monitor monitor) {
    Object given = config.raw(key);
    HistoryOptions options =
        new HistoryOptions(
            timeline,
            reading.has("dateOrder") ? dateOrder() : null,
            reading.has("threshold") ? reading.number("threshold", Range.SHARE) : null,
            new HistoryOptions.HistoryColumnKeys(
                LoadKeys.column(reading, "idColumn"),
                LoadKeys.column(reading, "timeColumn"),
                LoadKeys.column(reading, "eventColumn"),
                LoadKeys.column(reading, "adoptionColumn")),
            undated);
    HistoryReader reader = new HistoryReader(places, options, monitor);
    return given instanceof List<?> items && isList(items)
        ? list(key, items, reader)
        : reader.read(file(key, given), LoadKeys.dialect(reading));
  }

  private DateOrder dateOrder() {
    return reading.choice("dateOrder", List.of("dayFirst", "monthFirst")).equals("dayFirst")
        ? DateOrder.DAY_FIRST
        : DateOrder.MONTH_FIRST;
  }

  /** JavaScript's driver sends a file's bytes as a list of numbers. */
  private static boolean isList(@Nullable Object given) {
    return given instanceof List<?> items && (items.isEmpty() || !(items.get(0) instanceof Number));
  }

  private ByteSource file(String key, @Nullable Object given) {
    String name = reading.optionalText("filename").orElse("The " + key);
    if (given instanceof String path && !path.contains("\n")) {
      return ByteSource.of(importFile.apply(path));
    } else if (given instanceof String text) {
      return ByteSource.of(text.getBytes(UTF_8)).named(name);
    } else if (given instanceof Map<?, ?>) {
      Config file = Config.argument(key, given).section(key);
      file.allowOnly(List.of("text", "base64", "filename"));
      return ByteSource.of(content(file)).named(file.optionalText("filename").orElse(name));
    }
    byte[] bytes = Config.bytesOf(given).orElse(null);
    if (bytes == null) {
      throw config.error(
          key,
          (given == null ? "is missing. It must" : "must")
              + " be a list of {id, time, event}, or a file: its name in the import directory, its"
              + " bytes, {text: …} or {base64: …}.");
    }
    return ByteSource.of(bytes).named(name);
  }

  private static byte[] content(Config file) {
    if (!file.has("base64")) {
      return file.text("text").getBytes(UTF_8);
    } else if (file.has("text")) {
      throw file.error("text", "cannot be used with `base64`.");
    }
    try {
      return Base64.getDecoder().decode(file.text("base64").replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw file.error("base64", "is not Base64.");
    }
  }

  private FieldHistory list(String key, List<?> items, HistoryReader reader) {
    List<Map<?, ?>> maps = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof Map<?, ?> map)) {
        throw config.error(key + "[" + maps.size() + "]", "must be a map: {id, time, event}.");
      }
      maps.add(map);
    }
    List<String> header =
        maps.stream()
            .flatMap(map -> map.keySet().stream())
            .map(Object::toString)
            .distinct()
            .sorted()
            .toList();
    if (header.size() > MOST_FIELDS) {
      throw config.error(key, "has more than " + MOST_FIELDS + " different keys in its items.");
    }
    List<List<String>> cells =
        maps.stream()
            .map(map -> header.stream().map(name -> cell(map.get(name))).toList())
            .toList();
    return reader.read(key, header, cells);
  }

  /** A whole float is written as an integer, since it may be an id. */
  private static String cell(@Nullable Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }
}
