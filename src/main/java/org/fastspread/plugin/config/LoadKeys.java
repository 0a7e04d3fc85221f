package org.fastspread.plugin.config;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Format;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Merge;
import org.fastspread.plugin.store.networks.NodeIds;
import org.jspecify.annotations.Nullable;

/** The keys that say how to read a file. */
public final class LoadKeys {
  public static final List<String> NAMES =
      List.of(
          "format",
          "filename",
          "entry",
          "sheet",
          "encoding",
          "delimiter",
          "decimal",
          "header",
          "comments",
          "skipLines",
          "skipInvalidRows",
          "sourceColumn",
          "targetColumn",
          "weightColumn",
          "weighted",
          "bipartite",
          "merge",
          "idColumn",
          "latitudeColumn",
          "longitudeColumn",
          "nodeTable",
          "nodeTableIdColumn",
          "radiusKm",
          "kernel",
          "scaleKm",
          "exponent",
          "neighbours",
          "joinParts",
          "borders",
          "populationColumn",
          "units",
          "distances",
          "missingValues",
          "missingWeight",
          "idDigits",
          "confirm");

  /** Other names of formats, without case and punctuation. */
  private static final Map<String, String> FORMAT_ALIASES =
      Map.of(
          "matrixmarket",
          "mtx",
          "net",
          "pajek",
          "edges",
          "edgelist",
          "snap",
          "edgelist",
          "konect",
          "edgelist",
          "adjacency",
          "matrix",
          "excel",
          "xlsx");

  private static final Map<String, Units> UNIT_ALIASES =
      Map.of("m", Units.METRES, "meters", Units.METRES);

  private static final int MOST_NEIGHBOURS = 1000;
  private static final int MOST_DIGITS = 40;

  private LoadKeys() {}

  /**
   * Reads all of {@link #NAMES}.
   *
   * @param importFile finds a file in the import directory, or throws
   */
  public static LoadOptions read(Config config, Function<String, Path> importFile) {
    return new LoadOptions(
        format(config),
        config.optionalText("filename").orElse(null),
        config.optionalText("entry").orElse(null),
        dialect(config),
        links(config),
        new LoadOptions.Nodes(
            column(config, "idColumn"),
            column(config, "latitudeColumn"),
            column(config, "longitudeColumn"),
            nodeTable(config, importFile),
            column(config, "nodeTableIdColumn")),
        places(config),
        checks(config));
  }

  private static LoadOptions.Checks checks(Config config) {
    return new LoadOptions.Checks(
        confirmed(config),
        config.has("missingValues") ? Set.copyOf(words(config, "missingValues")) : null,
        config.has("missingWeight") ? config.number("missingWeight", Range.NON_NEGATIVE) : null,
        config.has("idDigits") ? (int) config.integer("idDigits", 1, MOST_DIGITS) : 0);
  }

  /** The doubts that the key `confirm` names. */
  public static Set<DoubtKind> confirmed(Config config) {
    Set<DoubtKind> kinds = EnumSet.noneOf(DoubtKind.class);
    for (String code : config.has("confirm") ? words(config, "confirm") : List.<String>of()) {
      kinds.add(Config.argument("confirm", code).pick("confirm", DoubtKind.byCode()));
    }
    return kinds;
  }

  /** A list, which a query string or an option gives as one text with commas. */
  private static List<String> words(Config config, String key) {
    Object given = config.raw(key);
    if (!(given instanceof String || given instanceof Number)) {
      return config.ids(key);
    }
    List<String> words =
        Stream.of(NodeIds.of(given).orElse(given.toString()).split(",", -1))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    config.setEcho(key, words);
    return words;
  }

  private static @Nullable Format format(Config config) {
    if (!config.has("format")) {
      return null;
    }
    Map<String, Format> formats = byName(Format.values());
    String name = config.text("format").toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    Format format = formats.get(FORMAT_ALIASES.getOrDefault(name, name));
    return format != null ? format : config.pick("format", formats);
  }

  static LoadOptions.Dialect dialect(Config config) {
    return new LoadOptions.Dialect(
        config.raw("sheet") instanceof Number year && year.doubleValue() == year.intValue()
            ? Integer.toString(year.intValue())
            : config.optionalText("sheet").orElse(null),
        encoding(config),
        delimiter(config),
        config.has("decimal") ? config.choice("decimal", List.of(".", ",")).charAt(0) : null,
        flag(config, "header"),
        flag(config, "comments"),
        (int) config.integer("skipLines", 0, Integer.MAX_VALUE, 0),
        config.flag("skipInvalidRows", false));
  }

  private static LoadOptions.LinkOptions links(Config config) {
    boolean weighted = config.flag("weighted", true);
    for (String key : List.of("weightColumn", "missingWeight", "distances")) {
      if (!weighted && config.has(key)) {
        throw config.error(key, "cannot be used with `weighted: false`.");
      }
    }
    return new LoadOptions.LinkOptions(
        column(config, "sourceColumn"),
        column(config, "targetColumn"),
        column(config, "weightColumn"),
        weighted,
        flag(config, "bipartite"),
        config.has("merge") ? config.pick("merge", byName(Merge.values())) : null,
        flag(config, "distances"));
  }

  private static LoadOptions.Places places(Config config) {
    Kernel given = config.has("kernel") ? config.pick("kernel", byName(Kernel.values())) : null;
    Kernel kernel =
        given != null
            ? given
            : Boolean.TRUE.equals(flag(config, "distances")) ? Kernel.POWER : Kernel.FLAT;
    if (kernel == Kernel.FLAT && config.has("scaleKm")) {
      throw config.error("scaleKm", "needs `kernel` to be 'exponential', 'power' or 'gravity'.");
    }
    if (kernel != Kernel.POWER && kernel != Kernel.GRAVITY && config.has("exponent")) {
      throw config.error("exponent", "needs `kernel` to be 'power' or 'gravity'.");
    }
    if (kernel != Kernel.GRAVITY && config.has("populationColumn")) {
      throw config.error("populationColumn", "needs `kernel` to be 'gravity'.");
    }
    for (String key : List.of("radiusKm", "neighbours")) {
      if (config.has(key) && Boolean.TRUE.equals(flag(config, "borders"))) {
        throw config.error(
            key, "cannot be used with `borders: true`. To link islands, set `joinParts: true`.");
      }
    }
    return new LoadOptions.Places(
        positive(config, "radiusKm"),
        given,
        positive(config, "scaleKm"),
        config.number("exponent", Range.POSITIVE, LoadOptions.Places.AUTO.exponent()),
        config.has("neighbours") ? (int) config.integer("neighbours", 1, MOST_NEIGHBOURS) : null,
        column(config, "populationColumn"),
        flag(config, "borders"),
        flag(config, "joinParts"),
        units(config));
  }

  private static @Nullable Units units(Config config) {
    if (!config.has("units")) {
      return null;
    }
    Units alias = UNIT_ALIASES.get(config.text("units"));
    return alias != null ? alias : config.pick("units", byName(Units.values()));
  }

  private static @Nullable Charset encoding(Config config) {
    if (!config.has("encoding")) {
      return null;
    }
    String name = config.text("encoding");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw config.error(
          "encoding",
          "is '%s', but must be a known encoding, such as 'UTF-8' or 'windows-1250'."
              .formatted(name));
    }
  }

  private static @Nullable Character delimiter(Config config) {
    if (!config.has("delimiter")) {
      return null;
    }
    String given = config.text("delimiter");
    String delimiter = Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(given, given);
    if (delimiter.length() != 1 || "\"\r\n".contains(delimiter)) {
      throw config.error(
          "delimiter",
          "is '%s', but must be 'tab', 'space', or one character other than a quote."
              .formatted(given));
    }
    return delimiter.charAt(0);
  }

  private static @Nullable ByteSource nodeTable(Config config, Function<String, Path> importFile) {
    Object table = config.raw("nodeTable");
    Optional<byte[]> bytes = Config.bytesOf(table);
    if (bytes.isPresent()) {
      return ByteSource.of(bytes.get()).named("The node table");
    }
    if (table != null && !(table instanceof String)) {
      throw config.error(
          "nodeTable", "must be the name of a file in the import directory, or bytes.");
    }
    return table == null ? null : ByteSource.of(importFile.apply(config.text("nodeTable")));
  }

  static @Nullable ColumnKey column(Config config, String key) {
    if (config.raw(key) instanceof Number) {
      return new ColumnKey.At((int) config.integer(key, 1, Limits.MAX_COLUMNS));
    }
    return config.optionalText(key).map(ColumnKey.Named::new).orElse(null);
  }

  private static @Nullable Boolean flag(Config config, String key) {
    return config.has(key) ? config.flag(key, false) : null;
  }

  private static @Nullable Double positive(Config config, String key) {
    return config.has(key) ? config.number(key, Range.POSITIVE) : null;
  }

  private static <T extends Enum<T>> Map<String, T> byName(T[] values) {
    Map<String, T> named = new LinkedHashMap<>();
    for (T value : values) {
      named.put(value.name().toLowerCase(Locale.ROOT), value);
    }
    return named;
  }
}
