package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Suggestions;
import org.fastspread.plugin.store.networks.NodeIds;
import org.jspecify.annotations.Nullable;

/**
 * A typed view of a configuration map. Every value that is read, defaults included, goes into the
 * {@linkplain #echo() echo}. A null counts as absent. Errors start with the key's full path.
 */
public final class Config {
  private static final int LONGEST_SHOWN = 60;

  private final String path;
  private final KeyFaults faults;
  private final Map<String, Object> given = new TreeMap<>();
  private final List<String> named = new ArrayList<>();
  private final Map<String, @Nullable Object> read = new LinkedHashMap<>();

  private Config(String path, Map<?, ?> values, KeyFaults faults) {
    this.path = path;
    this.faults = faults;
    values.forEach(
        (key, value) -> {
          named.add(key.toString());
          if (value != null) {
            given.put(key.toString(), value);
          }
        });
  }

  public static Config of(@Nullable Map<String, ?> values) {
    return new Config("", values == null ? Map.of() : values, new KeyFaults());
  }

  /** A procedure's argument, to be checked like a key. */
  public static Config argument(String name, @Nullable Object value) {
    return of(value == null ? Map.of() : Map.of(name, value));
  }

  /** Joins groups of key names. */
  @SafeVarargs
  public static List<String> names(List<String>... groups) {
    List<String> all = new ArrayList<>();
    for (List<String> group : groups) {
      all.addAll(group);
    }
    return all.stream().distinct().toList();
  }

  /** Refuses all other keys at once, each with a suggestion. */
  public void allowOnly(Collection<String> known) {
    String problems =
        named.stream()
            .filter(key -> !known.contains(key))
            .sorted()
            .map(key -> "`" + path + key + "` " + refusal(key, known))
            .collect(Collectors.joining("\n"));
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  /** The keys of the world go wherever {@code beta} goes, so there they are no slip of the pen. */
  private static String refusal(String key, Collection<String> known) {
    return known.contains("beta") && ScenarioKeys.WORLD.contains(key)
        ? "cannot be honoured by this call. Leave it out."
        : "is not a known key." + hint(key, known);
  }

  private static String hint(String key, Collection<String> known) {
    return Suggestions.nearest(key, known)
        .map(name -> " Did you mean `" + name + "`?")
        .orElse(known.isEmpty() ? "" : " The keys are " + String.join(", ", known) + ".");
  }

  /** The wrong values read so far, here and in nested maps. */
  public KeyFaults faults() {
    return faults;
  }

  /** A file's content: bytes, or the list of numbers that JavaScript makes of a Buffer. */
  public static Optional<byte[]> bytesOf(@Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return value instanceof byte[] bytes ? Optional.of(bytes) : Optional.empty();
    }
    byte[] bytes = new byte[items.size()];
    int count = 0;
    for (Object item : items) {
      if (!(item instanceof Number number) || !isWhole(number, Byte.MIN_VALUE, 255)) {
        return Optional.empty();
      }
      bytes[count++] = (byte) number.intValue();
    }
    return Optional.of(bytes);
  }

  public boolean has(String key) {
    return given.containsKey(key);
  }

  /** The keys that have a value, sorted. */
  public List<String> keys() {
    return List.copyOf(given.keySet());
  }

  /** The value as given, or null. It is not echoed. */
  public @Nullable Object raw(String key) {
    return given.get(key);
  }

  public double number(String key, Range range) {
    return echoed(key, toNumber(key, required(key, range.description()), range));
  }

  public double number(String key, Range range, double fallback) {
    return has(key) ? number(key, range) : echoed(key, fallback);
  }

  public OptionalDouble optionalNumber(String key, Range range) {
    read.put(key, null);
    return has(key) ? OptionalDouble.of(number(key, range)) : OptionalDouble.empty();
  }

  public List<Double> numbers(String key, Range range) {
    return list(key, "a list of numbers", (at, value) -> toNumber(at, value, range));
  }

  public long integer(String key, long min, long max) {
    return echoed(key, toInteger(key, required(key, "a whole number"), min, max));
  }

  public long integer(String key, long min, long max, long fallback) {
    return has(key) ? integer(key, min, max) : echoed(key, fallback);
  }

  public List<Long> integers(String key, long min, long max) {
    return list(key, "a list of whole numbers", (at, value) -> toInteger(at, value, min, max));
  }

  public boolean flag(String key, boolean fallback) {
    Object value = given.getOrDefault(key, fallback);
    if (value instanceof Boolean flag) {
      return echoed(key, flag);
    }
    return faults.standIn(mismatch(key, value, "true or false"), fallback);
  }

  public String text(String key) {
    Object value = required(key, "a string");
    if (value instanceof String text) {
      return echoed(key, text);
    }
    throw faults.last(mismatch(key, value, "a string"));
  }

  public Optional<String> optionalText(String key) {
    read.put(key, null);
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  public String choice(String key, Collection<String> choices) {
    Object value = required(key, oneOf(choices));
    if (value instanceof String text && choices.contains(text)) {
      return echoed(key, text);
    }
    throw faults.last(noChoice(key, value, choices));
  }

  public String choice(String key, Collection<String> choices, String fallback) {
    Object value = given.get(key);
    if (value == null) {
      return echoed(key, fallback);
    }
    return value instanceof String text && choices.contains(text)
        ? echoed(key, text)
        : faults.standIn(noChoice(key, value, choices), fallback);
  }

  private InvalidInputException noChoice(String key, Object value, Collection<String> choices) {
    String hint = Suggestions.didYouMean(value.toString(), choices);
    return error(key, "is %s, but must be %s.%s".formatted(shown(value), oneOf(choices), hint));
  }

  private static String oneOf(Collection<String> choices) {
    return choices.stream().map(Config::shown).collect(Collectors.joining(", ", "one of ", ""));
  }

  /** The entry of a registry that the key names. */
  public <T> T pick(String key, Map<String, T> registry) {
    return Objects.requireNonNull(registry.get(choice(key, registry.keySet())));
  }

  /** Node ids. An integer stands for its decimal string. */
  public List<String> ids(String key) {
    return list(key, "a list of node ids", this::toId);
  }

  /** A nested map. */
  public Config section(String key) {
    return echoed(key, toSection(key, required(key, "a map")));
  }

  /** A list of nested maps. */
  public List<Config> sections(String key) {
    return list(key, "a list of maps", this::toSection);
  }

  /** Gives an absent key a value, where a call has a default of its own for a shared key. */
  public void assume(String key, Object value) {
    given.putIfAbsent(key, value);
  }

  /** Puts a value into the echo, for a key that is read in a way of its own. */
  public void setEcho(String key, @Nullable Object value) {
    read.put(key, value);
  }

  /** What was read, complete with defaults. Nested maps leave out what is absent. */
  public Map<String, Object> echo() {
    Map<String, Object> echo = new LinkedHashMap<>();
    read.forEach(
        (key, value) -> {
          if (value != null || path.isEmpty()) {
            echo.put(key, plain(value));
          }
        });
    return echo;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Config section) {
      return section.echo();
    }
    return value instanceof List<?> list ? list.stream().map(Config::plain).toList() : value;
  }

  /** An error about a key; the problem continues a sentence that starts with the key. */
  public InvalidInputException error(String key, String problem) {
    return new InvalidInputException("`" + path + key + "` " + problem);
  }

  private Object required(String key, String expected) {
    Object value = given.get(key);
    if (value == null) {
      throw faults.last(error(key, "is missing. It must be " + expected + "."));
    }
    return value;
  }

  private <T> T echoed(String key, T value) {
    read.put(key, value);
    return value;
  }

  private <T> List<T> list(String key, String expected, BiFunction<String, Object, T> convert) {
    Object value = required(key, expected);
    if (!(value instanceof List<?> items)) {
      throw faults.last(mismatch(key, value, expected));
    }
    List<T> converted = new ArrayList<>();
    for (Object item : items) {
      String at = key + "[" + converted.size() + "]";
      if (item == null) {
        throw error(at, "is null, in what must be " + expected + ".");
      }
      converted.add(convert.apply(at, item));
    }
    return echoed(key, converted);
  }

  private double toNumber(String key, Object value, Range range) {
    if (value instanceof Number number && range.contains(number.doubleValue())) {
      return number.doubleValue();
    }
    InvalidInputException fault = mismatch(key, value, range.description());
    return faults.standIn(fault, range.example().orElseThrow(() -> faults.last(fault)));
  }

  private long toInteger(String key, Object value, long min, long max) {
    if (value instanceof Number number && isWhole(number, min, max)) {
      return number.longValue();
    }
    String range = min == Long.MIN_VALUE ? "" : " from " + min + " to " + max;
    return faults.standIn(mismatch(key, value, "a whole number" + range), min);
  }

  private static boolean isWhole(Number number, long min, long max) {
    long whole = number.longValue();
    return number.doubleValue() == (double) whole && whole >= min && whole <= max;
  }

  private String toId(String key, Object value) {
    return NodeIds.of(value)
        .orElseThrow(() -> faults.last(mismatch(key, value, "a node id: a string or an integer")));
  }

  private Config toSection(String key, Object value) {
    if (value instanceof Map<?, ?> map) {
      return new Config(path + key + ".", map, faults);
    }
    throw faults.last(mismatch(key, value, "a map"));
  }

  private InvalidInputException mismatch(String key, Object value, String expected) {
    return error(key, "is " + shown(value) + ", but must be " + expected + ".");
  }

  private static String shown(Object value) {
    String text = value instanceof byte[] ? "bytes" : value.toString();
    String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    return value instanceof String ? "'" + cut + "'" : cut;
  }
}
