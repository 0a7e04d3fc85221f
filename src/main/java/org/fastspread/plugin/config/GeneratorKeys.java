package org.fastspread.plugin.config;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.LimitException;

/** The models of {@code spread.network.generate}. A new model is one entry in {@link #MODELS}. */
public final class GeneratorKeys {
  /**
   * A network that is described but not yet made.
   *
   * @param links the expected number
   */
  public record Blueprint(double nodes, double links, Supplier<Network> make) {
    /** The heap that building it takes at its peak. */
    public long bytes() {
      return (long) (160 * nodes + 90 * links);
    }
  }

  private record Model(List<String> keys, Function<Config, Blueprint> read) {}

  private static final SortedMap<String, Model> MODELS =
      new TreeMap<>(
          Map.ofEntries(
              entry("complete", model(GeneratorKeys::complete, "n")),
              entry("ring", model(GeneratorKeys::ring, "n")),
              entry("path", model(GeneratorKeys::path, "n")),
              entry("barbell", model(GeneratorKeys::barbell, "n")),
              entry("grid", model(GeneratorKeys::grid, "rows", "columns")),
              entry("twoBlocks", model(GeneratorKeys::twoBlocks, "n", "c", "p", "L")),
              entry("blocks", model(GeneratorKeys::blocks, "sizes", "p", "L")),
              entry("erdosRenyi", model(GeneratorKeys::erdosRenyi, "n", "p")),
              entry("wattsStrogatz", model(GeneratorKeys::wattsStrogatz, "n", "k", "p")),
              entry("barabasiAlbert", model(GeneratorKeys::barabasiAlbert, "n", "m")),
              entry("randomRegular", model(GeneratorKeys::randomRegular, "n", "k"))));

  private GeneratorKeys() {}

  private static Model model(Function<Config, Blueprint> read, String... keys) {
    return new Model(List.of(keys), read);
  }

  /** The keys of a model. Those without chance take a seed too, and ignore it. */
  public static List<String> names(String model) {
    return Config.names(named(model).keys(), List.of("randomSeed", "weight"));
  }

  private static Model named(String name) {
    return Config.argument("model", name).pick("model", MODELS);
  }

  public static Blueprint read(String model, Config config) {
    config.setEcho("model", model);
    double weight = config.number("weight", Range.POSITIVE, 1);
    Blueprint plain = named(model).read().apply(config);
    if (plain.nodes() > Limits.MAX_NODES || plain.links() > Limits.MAX_LINKS) {
      throw new LimitException(
          "This network would have %d nodes and about %d links. The limits are %d and %d."
              .formatted(
                  (long) plain.nodes(), (long) plain.links(), Limits.MAX_NODES, Limits.MAX_LINKS));
    }
    return weight == 1
        ? plain
        : new Blueprint(plain.nodes(), plain.links(), () -> plain.make().get().scaled(weight));
  }

  private static Blueprint complete(Config config) {
    int n = size(config, "n", 2);
    return new Blueprint(n, pairs(n), () -> Generators.complete(n));
  }

  private static Blueprint ring(Config config) {
    int n = size(config, "n", 3);
    return new Blueprint(n, n, () -> Generators.ring(n));
  }

  private static Blueprint path(Config config) {
    int n = size(config, "n", 2);
    return new Blueprint(n, n, () -> Generators.path(n));
  }

  private static Blueprint barbell(Config config) {
    int n = size(config, "n", 4);
    return new Blueprint(n, 2 * pairs(n / 2.0), () -> Generators.barbell(n));
  }

  private static Blueprint grid(Config config) {
    int rows = size(config, "rows", 1);
    int columns = size(config, "columns", 1);
    double n = (double) rows * columns;
    return new Blueprint(n, 2 * n, () -> Generators.grid(rows, columns));
  }

  private static Blueprint twoBlocks(Config config) {
    int n = size(config, "n", 4);
    double c = config.number("c", Range.SHARE, 0.4);
    double p = config.number("p", Range.SHARE);
    int bridges = bridges(config);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(
        n,
        p * (pairs(c * n) + pairs((1 - c) * n)) + bridges,
        () -> Generators.twoBlocks(n, c, p, bridges, seed));
  }

  private static Blueprint blocks(Config config) {
    int[] sizes =
        config.integers("sizes", 1, Limits.MAX_NODES).stream().mapToInt(Long::intValue).toArray();
    if (sizes.length == 0) {
      throw config.error("sizes", "is empty, but must give the size of each block.");
    }
    double p = config.number("p", Range.SHARE);
    int bridges = bridges(config);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(
        Arrays.stream(sizes).asDoubleStream().sum(),
        p * Arrays.stream(sizes).mapToDouble(GeneratorKeys::pairs).sum()
            + bridges * pairs(sizes.length),
        () -> Generators.blocks(sizes, p, bridges, seed));
  }

  private static Blueprint erdosRenyi(Config config) {
    int n = size(config, "n", 2);
    double p = config.number("p", Range.SHARE);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(n, p * pairs(n), () -> Generators.erdosRenyi(n, p, seed));
  }

  private static Blueprint wattsStrogatz(Config config) {
    int n = size(config, "n", 3);
    double p = config.number("p", Range.PROBABILITY);
    int k = degree(config, "k", 2, n);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(n, n / 2.0 * k, () -> Generators.wattsStrogatz(n, k, p, seed));
  }

  private static Blueprint barabasiAlbert(Config config) {
    int n = size(config, "n", 2);
    int m = degree(config, "m", 1, n);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(n, (double) n * m, () -> Generators.barabasiAlbert(n, m, seed));
  }

  private static Blueprint randomRegular(Config config) {
    int n = size(config, "n", 2);
    int k = degree(config, "k", 1, n);
    long seed = SamplingKeys.seed(config);
    return new Blueprint(n, n / 2.0 * k, () -> Generators.randomRegular(n, k, seed));
  }

  private static int size(Config config, String key, int least) {
    return (int) config.integer(key, least, Limits.MAX_NODES);
  }

  private static int degree(Config config, String key, int least, int n) {
    boolean asGiven = config.raw("n") instanceof Number given && given.doubleValue() == n;
    return (int) config.integer(key, least, (asGiven ? n : Limits.MAX_NODES) - 1);
  }

  private static int bridges(Config config) {
    return (int) config.integer("L", 0, Limits.MAX_LINKS, 5);
  }

  private static double pairs(double nodes) {
    return nodes * (nodes - 1) / 2;
  }
}
