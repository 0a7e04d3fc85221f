package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.SiteChooser;
import org.fastspread.core.control.SiteRule;
import org.fastspread.core.world.Purse;

/** The keys of the rule that chooses a campaign's sites. */
final class SiteRules {
  static final List<String> NAMES = List.of();

  private SiteRules() {}

  static SiteRule read(Config config, ControlContext setting) {
    return new InNodeOrder();
  }

  /** The first candidates that the last survey did not find novel. */
  private record InNodeOrder() implements SiteRule {
    @Override
    public SiteChooser chooser(Briefing briefing) {
      return (round, purse, history) -> {
        BitSet novel =
            history.surveys().stream()
                .reduce((a, b) -> b)
                .map(s -> s.novel())
                .orElseGet(BitSet::new);
        List<Integer> sites = new ArrayList<>();
        Purse left = purse;
        for (int node : briefing.rounds().candidates(briefing.network())) {
          if (!novel.get(node)
              && sites.size() < briefing.rounds().maxSites()
              && left.affords(briefing.world().cost(node))) {
            sites.add(node);
            left = left.minus(briefing.world().cost(node));
          }
        }
        return sites.stream().mapToInt(Integer::intValue).toArray();
      };
    }
  }
}
