package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.fastspread.plugin.store.jobs.StoredFit;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** The key {@code fitId}, which stands for the rates, their draws and the unit of time. */
public final class FitKey {
  private FitKey() {}

  static Scenario read(Config config, OpenNetwork open) {
    StoredFit fit = StoredFit.find(open.transaction(), config.text("fitId"));
    if (config.has("alpha")) {
      throw config.error(
          "alpha", "does not go with `fitId`, which sets how fast links act. Leave one out.");
    }
    Draw estimate = fit.estimate();
    settle(config, "beta", estimate.beta());
    settle(config, "speed", estimate.speed());
    settle(config, "background", estimate.background());
    World world =
        new World(
            estimate.speed(),
            estimate.background(),
            null,
            null,
            fit.draws(),
            timeline(config, fit),
            cautions(fit, open));
    return Scenario.of(open.network(), estimate.beta(), new Control.None()).withWorld(world);
  }

  /** An echoed configuration holds both the fit and its values, so the same value may be given. */
  private static void settle(Config config, String key, double fitted) {
    if (config.has(key)
        && !(config.raw(key) instanceof Number given && given.doubleValue() == fitted)) {
      throw config.error(
          key,
          "does not go with `fitId`, which sets it to %s. Leave it out, or fit again with it given."
              .formatted(Digits.text(fitted, 3)));
    }
    config.setEcho(key, fitted);
  }

  private static Timeline timeline(Config config, StoredFit fit) {
    String word = fit.timeUnit();
    CalendarUnit unit = word == null ? null : CalendarUnit.valueOf(word.toUpperCase(Locale.ROOT));
    Timeline timeline = TimeKeys.timeline(config, unit);
    if (unit != null && timeline.unit() != unit) {
      throw config.error(
          "timeUnit",
          "does not go with `fitId`, whose rates are per %s. Leave it out.".formatted(word));
    }
    return timeline;
  }

  private static List<String> cautions(StoredFit fit, OpenNetwork open) {
    List<String> cautions = new ArrayList<>();
    if (fit.caution() != null) {
      cautions.add(fit.caution());
    }
    if (!fit.fingerprint().equals(open.fingerprint())) {
      cautions.add(
          (fit.network().equals(open.name())
                  ? "The network has changed since the fit was made."
                  : "The fit was made on another network, '" + fit.network() + "'.")
              + " Its speed holds here only if a link's weight means the same.");
    }
    return cautions;
  }

  /** For work that needs one value of each parameter: without the draws, and saying so. */
  public static Scenario atEstimate(Scenario scenario) {
    World world = scenario.world();
    if (world.draws().isEmpty()) {
      return scenario;
    }
    String caution =
        ("This uses the fit's best estimate alone (advantage %s, speed %s, background %s), so it"
                + " leaves out how uncertain the fit is. A campaign includes that.")
            .formatted(
                Digits.text(scenario.beta(), 3),
                Digits.text(world.speed(), 3),
                Digits.text(world.background(), 3));
    return scenario.withWorld(world.withDraws(List.of()).withCaution(caution));
  }
}
