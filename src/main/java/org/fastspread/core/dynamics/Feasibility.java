package org.fastspread.core.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Quota;

/** Refuses scenarios that could never finish. */
public final class Feasibility {
  private static final int COMPONENTS_NAMED = 3;

  private Feasibility() {}

  /** Whether the components that the control or the initial nodes touch hold the goal. */
  public static boolean isReachable(Scenario scenario) {
    return scenario.network().components().count() == 1
        || scenario.possibleDraws().stream().allMatch(draw -> draw.background() > 0)
        || units(scenario, touched(scenario)) >= scenario.quota().needed();
  }

  private static BitSet touched(Scenario scenario) {
    Partition components = scenario.network().components();
    BitSet touched = new BitSet();
    IntStream.concat(controlled(scenario), Arrays.stream(scenario.initial()))
        .forEach(node -> touched.set(components.partOf(node)));
    return touched;
  }

  private static long units(Scenario scenario, BitSet parts) {
    Partition components = scenario.network().components();
    Quota quota = scenario.quota();
    return parts.stream().mapToLong(part -> quota.units(components.members(part))).sum();
  }

  /** Throws unless the goal {@linkplain #isReachable is reachable}. */
  public static void requireReachable(Scenario scenario) {
    if (isReachable(scenario)) {
      return;
    }
    Network network = scenario.network();
    Partition components = network.components();
    BitSet touched = touched(scenario);
    Quota quota = scenario.quota();
    long reachable = units(scenario, touched);
    String shortfall =
        scenario.world().sizes() == null
            ? "%s of the %s nodes that it needs".formatted(reachable, quota.needed())
            : "a share of %s of the sizes, and needs %s"
                .formatted(
                    Math.floor(1e4 * ((double) reachable / (double) quota.total())) / 1e4,
                    scenario.coverage());
    int missed = components.count() - touched.cardinality();
    String named =
        IntStream.range(0, components.count())
            .filter(part -> !touched.get(part))
            .limit(COMPONENTS_NAMED)
            .mapToObj(part -> describe(network, components.members(part)))
            .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        ("`component` is 'all', but the network has %s components, and the spread could never"
                + " finish: it can reach %s. Nothing starts in %s%s."
                + " Set `component` to 'largest', act in every component, or lower `coverage`.")
            .formatted(
                components.count(),
                shortfall,
                named,
                missed > COMPONENTS_NAMED ? " and " + (missed - COMPONENTS_NAMED) + " more" : ""));
  }

  private static IntStream controlled(Scenario scenario) {
    Control control = scenario.control();
    Rounds plan = control.inRounds().orElse(null);
    if (plan != null) {
      return plan.rounds().stream()
          .map(Round::sites)
          .flatMapToInt(
              sites -> Arrays.stream(sites != null ? sites : plan.candidates(scenario.network())));
    }
    ClosedLoop loop = ClosedLoop.of(control);
    return Arrays.stream(
        loop != null
            ? loop.targeting().candidates(scenario.network())
            : Timetable.of(control).nodes());
  }

  static void requireFinite(Scenario scenario) {
    if (scenario.network().nodeCount() == 0) {
      throw new InvalidInputException("The network has no nodes, so nothing can spread on it.");
    }
    if (scenario.maxTime() < Double.POSITIVE_INFINITY) {
      return;
    }
    // After its last round a campaign dies out or takes over, unless a background keeps it going.
    boolean ends = scenario.control().inRounds().isPresent();
    for (Draw draw : scenario.possibleDraws()) {
      if (draw.beta() < 0.5 && (!ends || draw.background() > 0)) {
        boolean fitted = !scenario.world().draws().isEmpty();
        throw new InvalidInputException(
            "%s %s. Below 0.5 the novel state loses ground and a takeover may take for ever: set `maxTime`%s."
                .formatted(
                    fitted ? "`fitId` names a fit that allows a `beta` of" : "`beta` is",
                    draw.beta(),
                    fitted ? "" : ", or raise `beta`"));
      }
    }
    requireReachable(scenario);
  }

  private static String describe(Network network, int[] members) {
    return "the component of '%s' (%s %s)"
        .formatted(network.id(members[0]), members.length, members.length == 1 ? "node" : "nodes");
  }
}
