package org.fastspread.plugin.config;

import java.util.Arrays;
import java.util.List;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.World;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** The keys of the process, apart from its control. */
public final class ScenarioKeys {
  static final List<String> WORLD =
      Config.names(
          List.of("speed", "background", "costProperty", "sizeProperty", "fitId"), TimeKeys.NAMES);

  public static final List<String> NAMES =
      Config.names(List.of("beta"), WORLD, List.of("initial", "coverage", "maxTime"));

  /** These keep sums of rates far from overflow. */
  public static final Range SPEED =
      new Range(x -> x >= 1e-50 && x <= 1e50, "a number from 1e-50 to 1e50");

  public static final Range BACKGROUND =
      new Range(x -> x >= 0 && x <= 1e50, "a number from 0 to 1e50");

  private ScenarioKeys() {}

  /** The scenario without a control. */
  public static Scenario read(Config config, OpenNetwork open) {
    config.setEcho("fitId", null);
    Scenario rates = config.has("fitId") ? FitKey.read(config, open) : given(config, open);
    World world =
        rates
            .world()
            .withCosts(NodeNumbers.costs(config, open))
            .withSizes(NodeNumbers.sizes(config, open));
    config.setEcho("initial", List.of());
    int[] initial = config.has("initial") ? NodeKeys.set(config, "initial", open) : new int[0];
    double coverage = config.number("coverage", Range.SHARE, 1);
    config.setEcho("maxTime", null);
    double maxTime =
        config.has("maxTime")
            ? TimeKeys.time(config, "maxTime", Range.POSITIVE, world.timeline())
            : Double.POSITIVE_INFINITY;
    return new Scenario(
        open.network(), rates.beta(), new Control.None(), initial, coverage, maxTime, world);
  }

  private static Scenario given(Config config, OpenNetwork open) {
    Scenario rates = readRates(config, open);
    double background = config.number("background", BACKGROUND, 0);
    return rates.withWorld(
        rates
            .world()
            .withRates(rates.world().speed(), background)
            .withTimeline(TimeKeys.timeline(config)));
  }

  /** Only {@code beta} and {@code speed}. */
  public static Scenario readRates(Config config, OpenNetwork open) {
    if (config.has("alpha") && config.has("speed")) {
      throw config.error(
          "speed", "does not go with `alpha`, which also sets how fast links act. Leave one out.");
    }
    double beta = config.number("beta", Range.SHARE, 0.8);
    double speed = config.number("speed", SPEED, 1);
    requireInRange(config, speed, open.network());
    if (config.has("alpha")) {
      // The echo must be fit to be sent again.
      config.setEcho("speed", null);
    }
    return Scenario.of(open.network(), beta, new Control.None())
        .withWorld(World.PLAIN.withRates(speed, 0));
  }

  /**
   * The scenario as the search for continuous policies needs it: the paper's, at unit speed. A
   * fitted background passes, since it is never exactly 0, and the search simulates it.
   *
   * @param search what is refused otherwise, and the way out, as the end of a sentence
   */
  public static Scenario forContinuousSearch(Config config, Scenario scenario, String search) {
    String key = scenario.keyBeyondThePaper().orElse(null);
    if (key != null && !(key.equals("background") && config.has("fitId"))) {
      throw config.error(key, "cannot be honoured by " + search);
    }
    return scenario.atUnitSpeed();
  }

  private static void requireInRange(Config config, double speed, Network network) {
    if (speed != 1
        && (Double.isInfinite(2 * speed * network.totalWeight())
            || (speed < 1
                && Arrays.stream(network.weights()).anyMatch(weight -> speed * weight == 0)))) {
      throw config.error(
          "speed",
          "is %s, which takes weights out of the range of numbers. Choose one nearer 1."
              .formatted(speed));
    }
  }
}
