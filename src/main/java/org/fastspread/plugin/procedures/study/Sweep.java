package org.fastspread.plugin.procedures.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.Range;

/**
 * A parameter and the values that it takes.
 *
 * @param control as given, which may lack the parameter
 */
record Sweep(String parameter, List<? extends Number> values, Map<String, Object> control) {
  static Sweep read(Config config) {
    String parameter = config.choice("parameter", List.of("threshold", "rate", "beta", "count"));
    if (parameter.equals("beta") && config.has("fitId")) {
      throw config.error(
          "parameter",
          "is 'beta', which `fitId` sets. Leave out `fitId`, and give `speed` and `background`.");
    }
    List<? extends Number> values =
        switch (parameter) {
          case "count" -> config.integers("values", 1, Integer.MAX_VALUE);
          case "beta" -> config.numbers("values", Range.SHARE);
          default -> config.numbers("values", Range.POSITIVE);
        };
    if (values.isEmpty() || values.size() > StudyRequest.MOST_ROWS) {
      throw config.error(
          "values",
          "holds %d values, but must hold from 1 to %d."
              .formatted(values.size(), StudyRequest.MOST_ROWS));
    }
    Config given = config.section("control");
    Map<String, Object> control = new LinkedHashMap<>();
    given.keys().forEach(key -> control.put(key, given.raw(key)));
    config.setEcho("control", control);
    Sweep sweep = new Sweep(parameter, values, control);
    sweep.requireFit(config, given);
    return sweep;
  }

  private void requireFit(Config config, Config given) {
    String type = given.text("type");
    boolean fits =
        switch (parameter) {
          case "threshold" -> type.equals("feedback") && !given.has("thresholds");
          case "rate" ->
              type.equals("targeted") || (type.equals("constant") && !given.has("rates"));
          case "count" -> given.has("strategy") || given.has("nodes");
          default -> true;
        };
    if (!fits) {
      String needed =
          switch (parameter) {
            case "threshold" -> "feedback control without `thresholds`";
            case "rate" -> "targeted control, or constant control without `rates`";
            default -> "a control with a `strategy` or a list of `nodes`";
          };
      throw config.error("parameter", "is '%s', which needs %s.".formatted(parameter, needed));
    }
    if (cutsNodes()) {
      int listed = given.ids("nodes").size();
      if (values.stream().anyMatch(value -> value.intValue() > listed)) {
        throw config.error("values", "goes beyond the " + listed + " nodes of `control.nodes`.");
      }
    }
  }

  /** Without a strategy, a count takes the first nodes of the list. */
  private boolean cutsNodes() {
    return parameter.equals("count") && !control.containsKey("strategy");
  }

  Map<String, Object> controlAt(Number value) {
    Map<String, Object> varied = new LinkedHashMap<>(control);
    if (cutsNodes() && control.get("nodes") instanceof List<?> nodes) {
      varied.put("nodes", nodes.subList(0, value.intValue()));
    } else if (!parameter.equals("beta")) {
      varied.put(parameter, value);
    }
    return varied;
  }

  Scenario scenarioAt(Number value, Scenario given) {
    return parameter.equals("beta") ? given.withBeta(value.doubleValue()) : given;
  }

  String label(Number value) {
    return parameter + " " + Digits.text(value.doubleValue(), 10);
  }
}
