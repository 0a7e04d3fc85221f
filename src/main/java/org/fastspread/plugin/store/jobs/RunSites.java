package org.fastspread.plugin.store.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.SiteChance;
import org.fastspread.core.world.World;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Where a stored campaign releases. The relationships are for queries and drawing. The arrays of
 * the detail node say the same, and stay whole when a node is deleted.
 */
public final class RunSites {
  private RunSites() {}

  /**
   * A site of one round.
   *
   * @param round counted from 0
   * @param cost the price when the run was made
   * @param node null if it has been deleted since
   */
  public record StoredSite(
      int round, double time, String id, double chance, double cost, @Nullable Node node) {}

  static void write(Job job, OpenNetwork open, FinishedRun run) {
    List<Round> rounds = run.scenario().control().inRounds().map(Rounds::rounds).orElse(List.of());
    List<SiteChance> sites = run.result().sites();
    if (sites.isEmpty()) {
      return;
    }
    World world = run.scenario().world();
    Node detail = RunDetails.detail(job);
    detail.setProperty("siteRound", sites.stream().mapToLong(SiteChance::round).toArray());
    detail.setProperty(
        "siteId",
        sites.stream().map(site -> open.network().id(site.node())).toArray(String[]::new));
    RunDetails.column(detail, "siteTime", sites, site -> rounds.get(site.round()).time());
    RunDetails.column(detail, "siteChance", sites, SiteChance::chance);
    RunDetails.column(detail, "siteCost", sites, site -> world.cost(site.node()));
    for (SiteChance site : sites) {
      double time = rounds.get(site.round()).time();
      Relationship release =
          job.node().createRelationshipTo(open.node(site.node()), Schema.RELEASES_AT);
      release.setProperty("id", open.network().id(site.node()));
      release.setProperty("round", (long) site.round());
      release.setProperty("time", time);
      StoredProperties.set(release, "date", world.timeline().isoDate(time));
      release.setProperty("chance", site.chance());
      release.setProperty("cost", world.cost(site.node()));
    }
  }

  /**
   * By round: fixed sites in their order, others likeliest first. Empty unless it is a campaign.
   */
  public static List<StoredSite> of(Job run) {
    Node detail = RunDetails.detail(run);
    if (!detail.hasProperty("siteId")) {
      return List.of();
    }
    Map<String, Node> nodes = new HashMap<>();
    for (Relationship release : run.outgoing(Schema.RELEASES_AT)) {
      nodes.put(StoredProperties.text(release, "id"), release.getEndNode());
    }
    String[] id = (String[]) detail.getProperty("siteId");
    long[] round = StoredProperties.integers(detail, "siteRound");
    double[] time = StoredProperties.numbers(detail, "siteTime");
    double[] chance = StoredProperties.numbers(detail, "siteChance");
    double[] cost = StoredProperties.numbers(detail, "siteCost");
    return IntStream.range(0, id.length)
        .mapToObj(
            k ->
                new StoredSite(
                    (int) round[k], time[k], id[k], chance[k], cost[k], nodes.get(id[k])))
        .toList();
  }
}
