package org.fastspread.plugin.procedures.analysis;

import static org.neo4j.procedure.Mode.READ;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.network.Partition;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.core.world.World;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlContext;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.Strategies;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.StatsColumns;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.targets.stream} */
public final class TargetProcedure extends Procedures {
  private static final List<String> GREEDY_KEYS =
      List.of(
          "beta",
          "speed",
          "background",
          "sizeProperty",
          "initial",
          "coverage",
          "rate",
          "replicates");

  private static final List<String> KEYS =
      Config.names(
          List.of("strategy", "count", "nodes", "property", "randomSeed", "concurrency"),
          GREEDY_KEYS,
          TimeKeys.NAMES,
          NetworkKeys.NAMES);

  /** The score is null for a node that only fills up the list. */
  public record TargetRow(long rank, String id, @Nullable Double score, long communityId) {}

  @Procedure(name = "spread.targets.stream", mode = READ)
  @Description("The best nodes to release at, by a strategy.")
  public Stream<TargetRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, KEYS, call -> targets(call, call.open(network)));
  }

  private static Stream<TargetRow> targets(Call call, OpenNetwork open) {
    Config config = call.config();
    String strategy =
        config.choice(
            "strategy", Strategies.names(), config.has("property") ? "property" : "community");
    int count = (int) config.integer("count", 1, Integer.MAX_VALUE, Strategies.DEFAULT_COUNT);
    ControlContext setting = call.setting(open);
    if (!strategy.equals("greedy")) {
      refuseWhatOnlyGreedyHonours(config, setting.uncontrolled().world(), strategy);
    }
    long seed = config.has("randomSeed") ? setting.seed() : Strategies.DEFAULT_SEED;
    call.monitor().phase("Ranking the nodes");
    Ranking ranking = new Strategies(config, setting, count, seed).rank(strategy).top(count);
    Partition communities = Strategies.communities(setting);
    return IntStream.range(0, ranking.nodes().length)
        .mapToObj(
            k -> {
              int node = ranking.nodes()[k];
              Double score = StatsColumns.orNull(ranking.scores()[k]);
              return new TargetRow(k + 1, open.network().id(node), score, communities.partOf(node));
            });
  }

  private static void refuseWhatOnlyGreedyHonours(Config config, World world, String strategy) {
    if (world.sizes() != null || world.background() > 0) {
      throw config.error(
          world.sizes() != null ? "sizeProperty" : "background",
          "cannot be honoured by the strategy '%s'. Use 'greedy', or leave it out."
              .formatted(strategy));
    }
  }
}
