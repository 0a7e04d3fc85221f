package org.fastspread.core.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.InvalidInputException;

/** Refuses scenarios that could never finish. */
public final class Feasibility {
  private static final int COMPONENTS_NAMED = 3;

  private Feasibility() {}

  /** Throws unless the components that the control or the initial nodes touch hold the goal. */
  public static void requireReachable(Scenario scenario) {
    Network network = scenario.network();
    Partition components = network.components();
    if (components.count() == 1) {
      return;
    }
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    int[] controlled =
        loop != null
            ? loop.targeting().candidates(network)
            : Timetable.of(scenario.control()).nodes();
    BitSet touched = new BitSet();
    IntStream.concat(Arrays.stream(controlled), Arrays.stream(scenario.initial()))
        .forEach(node -> touched.set(components.partOf(node)));
    int reachable = touched.stream().map(components::size).sum();
    if (reachable >= scenario.goal()) {
      return;
    }
    int missed = components.count() - touched.cardinality();
    String named =
        IntStream.range(0, components.count())
            .filter(part -> !touched.get(part))
            .limit(COMPONENTS_NAMED)
            .mapToObj(part -> describe(network, components.members(part)))
            .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        ("`component` is 'all', but the network has %s components, and the spread could never"
                + " finish: it can reach %s of the %s nodes that it needs. Nothing starts in %s%s."
                + " Set `component` to 'largest', act in every component, or lower `coverage`.")
            .formatted(
                components.count(),
                reachable,
                scenario.goal(),
                named,
                missed > COMPONENTS_NAMED ? " and " + (missed - COMPONENTS_NAMED) + " more" : ""));
  }

  static void requireFinite(Scenario scenario) {
    if (scenario.network().nodeCount() == 0) {
      throw new InvalidInputException("The network has no nodes, so nothing can spread on it.");
    }
    if (scenario.maxTime() < Double.POSITIVE_INFINITY) {
      return;
    }
    if (scenario.beta() < 0.5) {
      throw new InvalidInputException(
          ("`beta` is %s. Below 0.5 the novel state loses ground and a takeover may take for ever:"
                  + " set `maxTime`, or raise `beta`.")
              .formatted(scenario.beta()));
    }
    requireReachable(scenario);
  }

  private static String describe(Network network, int[] members) {
    return "the component of '%s' (%s %s)"
        .formatted(network.id(members[0]), members.length, members.length == 1 ? "node" : "nodes");
  }
}
