package org.fastspread.core.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.CampaignPlan.FirstSite;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.campaign.search.FinishTimes;
import org.fastspread.core.campaign.search.Trials;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.Monitor;

/** Simulates a campaign without each of its first sites in turn. */
final class FirstSites {
  private static final int FEWEST_EACH = 4;
  private static final int MOST_EACH = 1000;

  /** With more sites, each matters too little to be measured. */
  private static final int MOST_MEASURED = 200;

  private FirstSites() {}

  static List<FirstSite> of(
      Scenario scenario, Rounds campaign, Trials trials, double share, Monitor monitor) {
    int[] sites = Objects.requireNonNull(campaign.rounds().get(0).sites());
    int[] standIns = new SiteScout(scenario.briefing(campaign)).standIns(sites);
    if (sites.length > MOST_MEASURED) {
      return IntStream.range(0, sites.length)
          .mapToObj(k -> new FirstSite(sites[k], Double.NaN, Double.NaN, standIns[k]))
          .toList();
    }
    List<Rounds> campaigns = new ArrayList<>();
    Arrays.stream(sites).forEach(site -> campaigns.add(without(campaign, sites, site)));
    campaigns.add(campaign);
    int each = Math.max(FEWEST_EACH, Math.min(MOST_EACH, trials.part(share) / campaigns.size()));
    List<FinishTimes> times = trials.times(campaigns, each, monitor);
    FinishTimes whole = times.get(sites.length);
    return IntStream.range(0, sites.length)
        .mapToObj(
            k ->
                new FirstSite(
                    sites[k],
                    Math.max(0, times.get(k).mean() - whole.mean()),
                    StrictMath.hypot(times.get(k).error(), whole.error()),
                    standIns[k]))
        .toList();
  }

  private static Rounds without(Rounds campaign, int[] sites, int site) {
    List<Round> rounds = new ArrayList<>(campaign.rounds());
    int[] others = Arrays.stream(sites).filter(other -> other != site).toArray();
    rounds.set(0, Round.at(rounds.get(0).time(), others));
    return campaign.withRounds(rounds);
  }
}
