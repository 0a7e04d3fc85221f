package org.fastspread.plugin.config;

import java.util.List;
import java.util.Map;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.control.SiteRule;

/** The keys of the rule that chooses a campaign's sites. */
final class SiteRules {
  static final List<String> NAMES = List.of("patience");

  private static final Range PATIENCE =
      new Range(x -> x >= 0.01 && x <= 100, "a number from 0.01 to 100");

  private SiteRules() {}

  static SiteRule read(Config config) {
    return new ForecastRule(config.number("patience", PATIENCE, ForecastRule.USUAL.patience()));
  }

  /** The keys that give this rule. */
  static Map<String, Object> map(SiteRule rule) {
    return rule instanceof ForecastRule forecast
        ? Map.of("patience", forecast.patience())
        : Map.of();
  }
}
