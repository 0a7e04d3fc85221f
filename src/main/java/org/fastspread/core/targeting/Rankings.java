package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.bounds.profile.Bottleneck;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;

/** Rankings of candidates, which are given in ascending order. Each ranks them all. */
public record Rankings(Network network, int[] candidates) {
  public Ranking strength() {
    return Ranking.byStrength(network).among(candidates);
  }

  /** By scores in node order. */
  public Ranking byScore(double[] scores) {
    return Ranking.byScore(network, scores).among(candidates);
  }

  /**
   * Covers the communities: the strongest candidate of each, largest community first. Further ones
   * go where a pick serves the most nodes, and that number is the score.
   */
  public Ranking community(Partition communities) {
    int[] picked = new int[communities.count()];
    double[] scores = new double[network.nodeCount()];
    double[] keys = new double[network.nodeCount()];
    int[] strongestFirst = strength().nodes();
    for (int node : strongestFirst) {
      int community = communities.partOf(node);
      picked[community]++;
      scores[node] = (double) communities.size(community) / picked[community];
      keys[node] = scores[node] + (picked[community] == 1 ? network.nodeCount() : 0);
    }
    int[] nodes = Ranking.descending(strongestFirst, keys).nodes();
    return new Ranking(nodes, Arrays.stream(nodes).mapToDouble(node -> scores[node]).toArray());
  }

  /**
   * The far end of each bottleneck, worst first: the candidate on its smaller side that has the
   * heaviest crossing link, or else the strongest there. The score is the number of nodes behind
   * the bottleneck. The rest follow as in {@link #community}.
   */
  public Ranking bridge(List<Bottleneck> bottlenecks, Partition communities) {
    Map<Integer, Double> ends = new LinkedHashMap<>();
    Ranking strongest = strength();
    for (Bottleneck bottleneck : bottlenecks) {
      bottleneck.links().stream()
          .map(Bottleneck.Crossing::inside)
          .filter(node -> Arrays.binarySearch(candidates, node) >= 0)
          .findFirst()
          .or(() -> Arrays.stream(strongest.among(bottleneck.nodes()).nodes()).boxed().findFirst())
          .ifPresent(node -> ends.putIfAbsent(node, (double) bottleneck.nodes().length));
    }
    return new Ranking(
            ends.keySet().stream().mapToInt(Integer::intValue).toArray(),
            ends.values().stream().mapToDouble(Double::doubleValue).toArray())
        .then(community(communities));
  }

  /**
   * {@code count} sites from which, together, a spread reaches its last node soonest. The score is
   * an estimate of that time for a spread that never loses, from the sites so far. The rest follow
   * by strength.
   */
  public Ranking farApart(int count, Monitor monitor) {
    Placement placement = new Placement(Outposts.remote(network, monitor), candidates, monitor);
    int[] sites = placement.together(count);
    return new Ranking(sites, placement.longestTimes(sites)).then(strength());
  }

  /** A uniformly drawn order, without scores. */
  public Ranking random(long seed) {
    int[] nodes = ArraySampler.shuffle(RandomSource.SPLIT_MIX_64.create(seed), candidates.clone());
    double[] scores = new double[nodes.length];
    Arrays.fill(scores, Double.NaN);
    return new Ranking(nodes, scores);
  }
}
