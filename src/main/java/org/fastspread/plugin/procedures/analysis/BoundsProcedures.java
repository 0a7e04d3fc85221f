package org.fastspread.plugin.procedures.analysis;

import static org.neo4j.procedure.Mode.READ;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fastspread.core.bounds.Bounds;
import org.fastspread.core.bounds.profile.Bottlenecks;
import org.fastspread.core.bounds.profile.Diagnosis;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.bounds.profile.SetBoundary;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.UnavailableException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.FitKey;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.NodeKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.gds.Communities;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.analysis.BoundsRows.BoundsRow;
import org.fastspread.plugin.procedures.analysis.BoundsRows.ProfileRow;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** {@code spread.boundary}, {@code spread.profile}, {@code spread.bounds} and the diagnosis. */
public final class BoundsProcedures extends Procedures {
  private static final double USUAL_EFFORT = 1;
  private static final Range EFFORT = new Range(x -> x >= 0 && x <= 100, "a number in [0, 100]");

  @UserFunction("spread.boundary")
  @Description("The total weight of the links between these nodes and the rest of the network.")
  public double boundary(
      @Name("network") String network,
      @Name("ids") @Nullable List<Object> ids,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    try (Call call = begin(configuration, NetworkKeys.NAMES)) {
      OpenNetwork open = call.open(network);
      return SetBoundary.of(open.network(), NodeKeys.set(Config.argument("ids", ids), "ids", open));
    }
  }

  @Procedure(name = "spread.profile.stream", mode = READ)
  @Description("Brackets the least and the greatest boundary of a set of each size.")
  public Stream<ProfileRow> profile(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        Config.names(List.of("sizes", "points", "witnesses", "effort"), NetworkKeys.NAMES),
        call -> {
          Config config = call.config();
          Network graph = call.open(network).network();
          if (config.has("sizes") && config.has("points")) {
            throw config.error("points", "cannot be given together with `sizes`. Leave one out.");
          }
          List<Long> sizes =
              config.has("sizes") ? config.integers("sizes", 1, graph.nodeCount() - 1L) : null;
          int points = (int) config.integer("points", 2, Integer.MAX_VALUE, Integer.MAX_VALUE);
          boolean witnesses = config.flag("witnesses", false);
          Profile profile = analyse(call, graph, effort(config));
          Stream<Integer> chosen =
              sizes != null
                  ? sizes.stream().map(Long::intValue)
                  : Arrays.stream(profile.sampleSizes(points)).boxed();
          return chosen.map(size -> ProfileRow.of(profile, size, witnesses, graph));
        });
  }

  @Procedure(name = "spread.bounds", mode = READ)
  @Description("Proved bounds on the expected time and cost of a policy, each by name.")
  public Stream<BoundsRow> bounds(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(RunRequest.KEYS, List.of("f", "perLevel", "effort")),
        call -> {
          Config config = call.config();
          Scenario scenario =
              FitKey.atEstimate(RunRequest.read(call, network, Keeping.NOTHING).scenario())
                  .atUnitSpeed();
          Network graph = scenario.network();
          double[] claimed = claimedFloor(config, graph.nodeCount());
          boolean perLevel = config.flag("perLevel", false);
          double effort = effort(config);
          Bounds bounds =
              Bounds.of(
                  scenario,
                  () -> analyse(call, graph, effort),
                  claimed,
                  call.monitor().slice(0.7, 1));
          return BoundsRow.of(bounds, perLevel, scenario.world().cautions(), config.echo());
        });
  }

  @Procedure(name = "spread.diagnose", mode = READ)
  @Description("Whether spreading is easy, needs feedback or is hard, and the bottlenecks.")
  public Stream<DiagnosisRow> diagnose(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(
            List.of("beta", "speed", "count", "maxListed", "effort"),
            TimeKeys.NAMES,
            NetworkKeys.NAMES),
        call -> {
          Config config = call.config();
          Scenario scenario = ScenarioKeys.readRates(config, call.open(network)).atUnitSpeed();
          Network graph = scenario.network();
          double beta = scenario.beta();
          TimeKeys.timeline(config); // Echoed, to name the unit of the delays.
          int count = (int) config.integer("count", 0, Bottlenecks.MOST, 10);
          long maxListed = config.integer("maxListed", 0, Integer.MAX_VALUE, 1000);
          Diagnosis diagnosis = Diagnosis.of(analyse(call, graph, effort(config)), beta);
          var listing = new DiagnosisRow.Listing(graph, beta, count, maxListed);
          return DiagnosisRow.of(diagnosis, listing, config.echo());
        });
  }

  private static double effort(Config config) {
    return config.number("effort", EFFORT, USUAL_EFFORT);
  }

  /** The key {@code f}: one number for all levels, or one for each from 0 to n - 1. */
  private static double @Nullable [] claimedFloor(Config config, int nodeCount) {
    if (!(config.raw("f") instanceof List)) {
      return config.optionalNumber("f", Range.POSITIVE).stream()
          .mapToObj(value -> LongStream.range(0, nodeCount).mapToDouble(unused -> value).toArray())
          .findAny()
          .orElse(null);
    }
    List<Double> values = config.numbers("f", Range.POSITIVE);
    if (values.size() != nodeCount) {
      throw config.error(
          "f",
          "has %s values, but must have %s: one for each number of novel nodes from 0 to %s."
              .formatted(values.size(), nodeCount, nodeCount - 1));
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The network's profile, which at the usual effort is computed once. */
  private static Profile analyse(Call call, Network network, double effort) {
    if (network.nodeCount() == 0) {
      throw new InvalidInputException("The network has no nodes, so there is nothing to analyse.");
    }
    return effort == USUAL_EFFORT
        ? network.derived(Profile.class, same -> compute(call, same, effort))
        : compute(call, network, effort);
  }

  private static Profile compute(Call call, Network network, double effort) {
    call.requireMemory(
        Profile.bytes(network.nodeCount(), network.linkCount()), "Use a smaller network");
    return Profile.of(network, communities(call, network), effort, call.monitor().slice(0.1, 0.7));
  }

  /** Without GDS the components stand in. Any partition leaves the bounds true. */
  private static Partition communities(Call call, Network network) {
    try {
      call.monitor().phase("Finding communities");
      return Communities.of(call.database(), network, call.monitor().slice(0, 0.1));
    } catch (UnavailableException withoutGds) {
      return network.components();
    }
  }
}
