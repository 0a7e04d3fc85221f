package org.fastspread.plugin.config;

import java.util.List;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** The keys of the process, apart from its control. */
public final class ScenarioKeys {
  public static final List<String> NAMES = List.of("beta", "initial", "coverage", "maxTime");

  private ScenarioKeys() {}

  /** The scenario without a control. */
  public static Scenario read(Config config, OpenNetwork open) {
    double beta = config.number("beta", Range.SHARE, 0.8);
    config.setEcho("initial", List.of());
    int[] initial = config.has("initial") ? NodeKeys.set(config, "initial", open) : new int[0];
    return new Scenario(
        open.network(),
        beta,
        new Control.None(),
        initial,
        config.number("coverage", Range.SHARE, 1),
        config.optionalNumber("maxTime", Range.POSITIVE).orElse(Double.POSITIVE_INFINITY));
  }
}
