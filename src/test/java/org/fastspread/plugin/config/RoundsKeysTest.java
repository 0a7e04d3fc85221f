package org.fastspread.plugin.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Scenarios;
import org.junit.jupiter.api.Test;

class RoundsKeysTest {
  /** A plan is simulated, stored and carried out by its map, so what the map lacks is lost. */
  @Test
  void theMapOfACampaignKeepsEveryRuleThatThePlannerMayChoose() {
    for (ForecastRule rule : ForecastRule.SETTINGS) {
      Rounds campaign = Rounds.of(List.of(Round.spending(0, 1)), rule);

      Map<String, Object> map = RoundsKeys.map(campaign, Scenarios.network(0, 1, 1));

      assertThat(SiteRules.read(Config.of(map))).isEqualTo(rule);
    }
  }
}
