package org.fastspread.plugin.config;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.Policy;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.targeting.OpeningRule;

/** Writes control maps, which {@link ControlKeys} reads. */
public final class ControlMaps {
  private static final Set<String> INTENSITIES = Set.of("rate", "rates", "threshold");

  private ControlMaps() {}

  /** The map that gives a planned policy back. */
  public static Map<String, Object> of(Policy policy, Network network) {
    Map<String, Object> map = new LinkedHashMap<>();
    Control control = policy.control();
    return control.accept(
        new Control.Visitor<Map<String, Object>>() {
          @Override
          public Map<String, Object> none(Control.None none) {
            throw new IllegalArgumentException("No plan holds a policy of no control.");
          }

          @Override
          public Map<String, Object> constant(Control.Constant constant) {
            map.put("type", "constant");
            map.put("rate", Digits.withoutNoise(constant.rates().total()));
            map.put("nodes", ids(constant.rates().nodes(), network));
            return map;
          }

          @Override
          public Map<String, Object> schedule(Control.Schedule schedule) {
            throw new IllegalArgumentException("No plan holds a schedule.");
          }

          @Override
          public Map<String, Object> feedback(Control.Feedback feedback) {
            map.put("type", "feedback");
            Threshold threshold = feedback.threshold();
            if (threshold.values().length == 1) {
              map.put("threshold", threshold.values()[0]);
            } else {
              map.put("thresholds", stages(threshold));
            }
            addTargeting(map, policy, feedback.targeting(), network);
            return map;
          }

          @Override
          public Map<String, Object> targeted(Control.Targeted targeted) {
            map.put("type", "targeted");
            map.put("rate", targeted.rate());
            addTargeting(map, policy, targeted.targeting(), network);
            return map;
          }

          @Override
          public Map<String, Object> rounds(Rounds rounds) {
            return RoundsKeys.map(rounds, network);
          }
        });
  }

  /** A control map with all its rates and thresholds multiplied, to four digits. */
  public static Map<String, Object> scaled(Map<?, ?> control, double factor) {
    Map<String, Object> map = new LinkedHashMap<>();
    control.forEach(
        (key, value) ->
            map.put(
                key.toString(),
                INTENSITIES.contains(key.toString())
                    ? multiplied(value, factor)
                    : within(value, factor)));
    return map;
  }

  /** A few words that tell a control map from others, with or without its rate or threshold. */
  public static String label(Map<String, Object> control, boolean withIntensity) {
    StringBuilder label = new StringBuilder(String.valueOf(control.get("type")));
    for (String key : List.of("target", "strategy", "property", "count", "threshold", "rate")) {
      Object value = control.get(key);
      if (value != null && (withIntensity || !INTENSITIES.contains(key))) {
        label.append(", ").append(key).append(' ');
        label.append(value instanceof Double number ? Digits.text(number, 6) : value);
      }
    }
    if (control.get("rounds") instanceof List<?> rounds) {
      label.append(", ").append(rounds.size()).append(rounds.size() == 1 ? " date" : " dates");
    }
    if (control.get("nodes") instanceof List<?> nodes) {
      label.append(", at ").append(nodes.size() == 1 ? nodes.get(0) : nodes.size() + " nodes");
    }
    return label.toString();
  }

  private static void addTargeting(
      Map<String, Object> map, Policy policy, Targeting targeting, Network network) {
    map.put("target", policy.aim().target());
    if (targeting.rule() instanceof OpeningRule rule) {
      map.put("opening", ids(rule.opening(), network));
    }
    int[] allowed = targeting.allowed();
    if (allowed != null) {
      map.put("nodes", ids(allowed, network));
    }
  }

  private static Object multiplied(Object value, double factor) {
    if (value instanceof Map<?, ?> rates) {
      Map<String, Object> byId = new LinkedHashMap<>();
      rates.forEach((id, rate) -> byId.put(id.toString(), multiplied(rate, factor)));
      return byId;
    }
    return Digits.rate(((Number) value).doubleValue() * factor);
  }

  private static Object within(Object value, double factor) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> within(item, factor)).toList();
    }
    return value instanceof Map<?, ?> map ? scaled(map, factor) : value;
  }

  private static List<Map<String, Double>> stages(Threshold threshold) {
    return IntStream.range(0, threshold.values().length)
        .mapToObj(
            k -> Map.of("from", threshold.fromShares()[k], "threshold", threshold.values()[k]))
        .toList();
  }

  static List<String> ids(int[] nodes, Network network) {
    return Arrays.stream(nodes).mapToObj(network::id).toList();
  }
}
