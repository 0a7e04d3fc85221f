package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;

/**
 * Takes the strongest original candidate of the community with the least share of novel nodes, and
 * in ties of the largest. A flip costs O(1), and a choice one look at each community.
 */
public record LeastInvadedRule(Partition communities) implements TargetRule {
  @Override
  public Selector selector(Network network, int[] candidates) {
    return new LeastInvadedSelector(communities, network, candidates);
  }

  private static final class LeastInvadedSelector implements Selector {
    private final Partition communities;
    private final boolean[] isCandidate;
    private final int[][] strongestFirst;
    private final int[] novel;
    private final int[] novelCandidates;

    LeastInvadedSelector(Partition communities, Network network, int[] candidates) {
      this.communities = communities;
      isCandidate = new boolean[network.nodeCount()];
      IntStream.Builder[] members = new IntStream.Builder[communities.count()];
      Arrays.setAll(members, unused -> IntStream.builder());
      for (int node : Ranking.byStrength(network).among(candidates).nodes()) {
        isCandidate[node] = true;
        members[communities.partOf(node)].add(node);
      }
      strongestFirst = Arrays.stream(members).map(m -> m.build().toArray()).toArray(int[][]::new);
      novel = new int[communities.count()];
      novelCandidates = new int[communities.count()];
    }

    @Override
    public void reset() {
      Arrays.fill(novel, 0);
      Arrays.fill(novelCandidates, 0);
    }

    @Override
    public void flipped(int node, boolean nowNovel) {
      int change = nowNovel ? 1 : -1;
      novel[communities.partOf(node)] += change;
      novelCandidates[communities.partOf(node)] += isCandidate[node] ? change : 0;
    }

    @Override
    public int select(NodeStates states, UniformRandomProvider random) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int community = 0; community < novel.length && least > 0; community++) {
        double share = (double) novel[community] / communities.size(community);
        if (share < least && novelCandidates[community] < strongestFirst[community].length) {
          least = share;
          best = community;
        }
      }
      int rank = 0;
      while (states.isNovel(strongestFirst[best][rank])) {
        rank++;
      }
      return strongestFirst[best][rank];
    }
  }
}
