package org.fastspread.core.control;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fastspread.core.network.Network;

/** Draws uniformly among the original candidates. */
public record RandomRule() implements TargetRule {
  @Override
  public Selector selector(Network network, int[] candidates) {
    return new Selector() {
      @Override
      public int select(NodeStates states, UniformRandomProvider random) {
        while (true) {
          int node = candidates[random.nextInt(candidates.length)];
          if (!states.isNovel(node)) {
            return node;
          }
        }
      }

      @Override
      public void addChances(NodeStates states, double[] chances) {
        int[] original = Arrays.stream(candidates).filter(node -> !states.isNovel(node)).toArray();
        for (int node : original) {
          chances[node] += 1.0 / original.length;
        }
      }
    };
  }
}
