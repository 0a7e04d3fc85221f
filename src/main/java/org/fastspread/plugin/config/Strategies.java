package org.fastspread.plugin.config;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.profile.Bottleneck;
import org.fastspread.core.bounds.profile.Bottlenecks;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.Greedy;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.core.targeting.Rankings;
import org.fastspread.plugin.gds.Centralities;
import org.fastspread.plugin.gds.Communities;

/** The strategies that rank nodes. A new one is one entry in {@link #ALL}. */
public final class Strategies {
  public static final int DEFAULT_COUNT = 10;

  /** The seed of a strategy inside a control, so that the control alone says where it acts. */
  public static final long DEFAULT_SEED = 0;

  private static final int GREEDY_REPLICATES = 30;

  private static final SortedMap<String, Function<Strategies, Ranking>> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("strength", it -> it.rankings.strength()),
              Map.entry("pageRank", it -> it.rankings.byScore(it.centralities().pageRank())),
              Map.entry("eigenvector", it -> it.rankings.byScore(it.centralities().eigenvector())),
              Map.entry(
                  "betweenness", it -> it.rankings.byScore(it.centralities().betweenness(it.seed))),
              Map.entry(
                  "celf", it -> it.rankings.byScore(it.centralities().celf(it.count, it.seed))),
              Map.entry("community", it -> it.rankings.community(communities(it.setting))),
              Map.entry("bridge", Strategies::bridge),
              Map.entry("farApart", it -> it.rankings.farApart(it.count, it.setting.monitor())),
              Map.entry("greedy", Strategies::greedy),
              Map.entry("random", it -> it.rankings.random(it.seed)),
              Map.entry("property", Strategies::property)));

  /** Those that choose a set of a given size, where the others rank all nodes. */
  static final Set<String> COUNTED = Set.of("celf", "farApart", "greedy");

  private final Config config;
  private final ControlContext setting;
  private final Rankings rankings;
  private final int count;
  private final long seed;

  /** Ranks the nodes that the key {@code nodes} lists, or all. */
  public Strategies(Config config, ControlContext setting, int count, long seed) {
    this.config = config;
    this.setting = setting;
    this.rankings = new Rankings(setting.open().network(), candidates(config, setting));
    this.count = count;
    this.seed = seed;
  }

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  public static Partition communities(ControlContext setting) {
    return Communities.of(setting.database(), setting.open().network(), setting.monitor());
  }

  static int[] candidates(Config config, ControlContext setting) {
    return config.has("nodes")
        ? NodeKeys.nonEmptySet(config, "nodes", setting.open())
        : IntStream.range(0, setting.open().network().nodeCount()).toArray();
  }

  /** Every candidate, best first. */
  public Ranking rank(String name) {
    boolean byProperty = name.equals("property");
    if (!byProperty && config.has("property")) {
      throw config.error("property", "goes only with 'property', not with '" + name + "'.");
    }
    double beta = setting.uncontrolled().beta();
    if (name.equals("greedy") && beta <= 0.5) {
      throw Config.of(Map.of())
          .error("beta", "is " + beta + ", but the strategy 'greedy' needs more than 0.5.");
    }
    // With several components, it depends on the very nodes whether a control can finish.
    return setting.checkOnly() && !byProperty && rankings.network().components().count() == 1
        ? rankings.strength()
        : Objects.requireNonNull(ALL.get(name)).apply(this);
  }

  private Centralities centralities() {
    return new Centralities(setting.database(), rankings.network(), setting.monitor());
  }

  private record Found(List<Bottleneck> bottlenecks) {}

  private Ranking bridge() {
    Partition communities = communities(setting);
    Found found =
        rankings
            .network()
            .derived(
                Found.class,
                network ->
                    new Found(Bottlenecks.find(network, communities, setting.monitor().silent())));
    return rankings.bridge(found.bottlenecks, communities);
  }

  /** Inside a control, {@code rate} is the control's own, and greedy keeps to its defaults. */
  private Ranking greedy() {
    Scenario unlimited = setting.uncontrolled().atUnitSpeed().withMaxTime(Double.POSITIVE_INFINITY);
    PlanningProblem problem =
        new PlanningProblem(
            unlimited, communities(setting), rankings.candidates(), Double.POSITIVE_INFINITY);
    double rate = problem.meanStrength() * Math.min(count, rankings.candidates().length);
    int replicates = GREEDY_REPLICATES;
    if (!config.has("type")) {
      rate = config.number("rate", Range.POSITIVE, rate);
      replicates = (int) config.integer("replicates", 1, 100_000, replicates);
    }
    Sampling sampling = new Sampling(seed, 0, replicates, setting.concurrency());
    return Greedy.rank(problem, count, rate, sampling, setting.monitor());
  }

  private Ranking property() {
    String name = config.text("property");
    Network network = rankings.network();
    double[] scores = new double[network.nodeCount()];
    Arrays.fill(scores, Double.NaN);
    for (int node : rankings.candidates()) {
      Object value = setting.open().node(node).getProperty(name, null);
      if (value instanceof Number number) {
        scores[node] = number.doubleValue();
      } else if (value != null) {
        throw config.error(
            "property",
            "is '%s', which is not a number on node '%s'.".formatted(name, network.id(node)));
      }
    }
    if (Arrays.stream(scores).allMatch(Double::isNaN)) {
      throw config.error(
          "property",
          "is '%s', which no node has that may be chosen. spread.network.nodes lists the attributes."
              .formatted(name));
    }
    return rankings.byScore(scores);
  }
}
