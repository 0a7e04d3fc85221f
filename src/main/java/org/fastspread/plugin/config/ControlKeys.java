package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * Reads a control map. A new policy needs a reader in {@link #TYPES}, which the compiler does not
 * ask for. It does ask for the rest: the methods of {@link Control}, and a case in every {@link
 * Control.Visitor}.
 */
public final class ControlKeys {
  private static final SortedMap<String, BiFunction<Config, ControlContext, Control>> TYPES =
      new TreeMap<>(
          Map.of(
              "constant",
              ControlKeys::constant,
              "schedule",
              ControlKeys::schedule,
              "feedback",
              ControlKeys::feedback,
              "targeted",
              ControlKeys::targeted,
              "rounds",
              RoundsKeys::read,
              "none",
              (config, setting) -> none(config)));

  /** Keeps sums of rates, and their products with times, far from overflow. */
  private static final double LARGEST_RATE = 1e100;

  private static final Range RATE =
      new Range(x -> x >= 1 / LARGEST_RATE && x <= LARGEST_RATE, "a number from 1e-100 to 1e100");
  private static final Range RATE_OR_ZERO =
      new Range(x -> x == 0 || RATE.contains(x), "0 or " + RATE.description());

  private ControlKeys() {}

  public static Control read(Config config, ControlContext setting) {
    return config.pick("type", TYPES).apply(config, setting);
  }

  private static Control none(Config config) {
    config.allowOnly(List.of("type"));
    return new Control.None();
  }

  private static Control constant(Config config, ControlContext setting) {
    config.allowOnly(
        Config.names(List.of("type", "rates", "rate", "nodes"), TargetRules.STRATEGY_NAMES));
    if (config.has("rates")) {
      for (String key : config.keys()) {
        if (!key.equals("type") && !key.equals("rates")) {
          throw config.error(key, "does not go with `rates`. Give one or the other.");
        }
      }
      return new Control.Constant(rates(config, setting.open()));
    }
    double rate = config.number("rate", RATE);
    if (config.has("strategy")) {
      return new Control.Constant(NodeRates.even(rate, TargetRules.nodes(config, setting)));
    }
    if (!config.has("nodes")) {
      throw config.error("nodes", "is missing. Give the `nodes` to release at, or a `strategy`.");
    }
    for (String key : TargetRules.STRATEGY_NAMES) {
      if (config.has(key)) {
        throw config.error(key, "needs a `strategy`.");
      }
    }
    return new Control.Constant(
        NodeRates.even(rate, NodeKeys.nonEmptySet(config, "nodes", setting.open())));
  }

  private static NodeRates rates(Config config, OpenNetwork open) {
    Config byId = config.section("rates");
    SortedMap<Integer, Double> rates = new TreeMap<>();
    for (String id : byId.keys()) {
      int node = NodeKeys.node(config, "rates", id, open);
      double rate = byId.number(id, RATE_OR_ZERO);
      if (rate > 0) {
        rates.put(node, rate);
      }
    }
    return new NodeRates(
        rates.keySet().stream().mapToInt(Integer::intValue).toArray(),
        rates.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Control schedule(Config config, ControlContext setting) {
    config.allowOnly(List.of("type", "steps", "period"));
    List<Control.Step> steps = new ArrayList<>();
    double last = -1;
    for (Config step : config.sections("steps")) {
      step.allowOnly(List.of("from", "rates"));
      Timeline timeline = setting.uncontrolled().world().timeline();
      last = ascending(step, TimeKeys.time(step, "from", Range.NON_NEGATIVE, timeline), last);
      steps.add(new Control.Step(last, rates(step, setting.open())));
    }
    if (steps.isEmpty()) {
      throw config.error("steps", "is empty, but must hold at least one step.");
    }
    OptionalDouble period = config.optionalNumber("period", Range.POSITIVE);
    if (period.isPresent() && period.getAsDouble() <= last) {
      throw config.error(
          "period",
          "is %s, but must be later than the last step, at %s."
              .formatted(period.getAsDouble(), last));
    }
    return new Control.Schedule(steps, period);
  }

  private static Control feedback(Config config, ControlContext setting) {
    config.allowOnly(
        Config.names(List.of("type", "threshold", "thresholds", "nodes"), TargetRules.RULE_NAMES));
    return new Control.Feedback(threshold(config), targeting(config, setting));
  }

  private static Threshold threshold(Config config) {
    if (!config.has("thresholds")) {
      return Threshold.of(config.number("threshold", RATE));
    }
    if (config.has("threshold")) {
      throw config.error("threshold", "does not go with `thresholds`. Give one or the other.");
    }
    List<Config> stages = config.sections("thresholds");
    double[] shares = new double[stages.size()];
    double[] values = new double[stages.size()];
    for (int k = 0; k < shares.length; k++) {
      stages.get(k).allowOnly(List.of("from", "threshold"));
      shares[k] =
          ascending(
              stages.get(k),
              stages.get(k).number("from", Range.BELOW_ONE),
              k == 0 ? -1 : shares[k - 1]);
      values[k] = stages.get(k).number("threshold", k == 0 ? RATE : RATE_OR_ZERO);
    }
    if (shares.length == 0 || shares[0] != 0) {
      throw config.error("thresholds", "must start with a stage whose `from` is 0.");
    }
    return new Threshold(shares, values);
  }

  private static double ascending(Config step, double from, double previous) {
    if (from <= previous) {
      throw step.error(
          "from", "is %s, but must be greater than the one before, %s.".formatted(from, previous));
    }
    return from;
  }

  private static Control targeted(Config config, ControlContext setting) {
    config.allowOnly(Config.names(List.of("type", "rate", "nodes"), TargetRules.RULE_NAMES));
    return new Control.Targeted(config.number("rate", RATE), targeting(config, setting));
  }

  private static Targeting targeting(Config config, ControlContext setting) {
    int[] allowed =
        config.has("nodes") ? NodeKeys.nonEmptySet(config, "nodes", setting.open()) : null;
    return new Targeting(TargetRules.rule(config, setting), allowed);
  }
}
