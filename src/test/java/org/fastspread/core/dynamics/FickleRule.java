package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.SiteChooser;
import org.fastspread.core.control.SiteRule;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;

/**
 * Buys what it can in an order that is a hash of the history. So a history that differs in any
 * finding, release or order of entries leads to other sites, and a test notices.
 */
record FickleRule() implements SiteRule {
  @Override
  public SiteChooser chooser(Briefing briefing) {
    return (round, purse, history) -> {
      List<Integer> order =
          new ArrayList<>(
              Arrays.stream(briefing.rounds().candidates(briefing.network())).boxed().toList());
      Collections.shuffle(order, new Random((hash(history) * 0x9e3779b97f4a7c15L) >>> 16));
      List<Integer> sites = new ArrayList<>();
      Purse left = purse;
      for (int node : order) {
        if (sites.size() < briefing.rounds().maxSites()
            && left.affords(briefing.world().cost(node))) {
          sites.add(node);
          left = left.minus(briefing.world().cost(node));
        }
      }
      return sites.stream().mapToInt(Integer::intValue).toArray();
    };
  }

  private static long hash(History history) {
    long hash = 1;
    for (History.Happening entry : history.entries()) {
      hash =
          1_000_003 * hash
              + (entry instanceof History.Survey survey
                  ? survey.novel().hashCode()
                  : Arrays.hashCode(((History.Release) entry).nodes()));
    }
    return hash;
  }
}
