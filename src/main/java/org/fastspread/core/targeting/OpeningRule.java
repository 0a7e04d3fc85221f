package org.fastspread.core.targeting;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.network.Network;

/**
 * Takes the first original node of a list while fewer nodes are novel than it holds, and follows
 * another rule otherwise.
 */
public record OpeningRule(int[] opening, TargetRule later) implements TargetRule {
  @Override
  public Selector selector(Network network, int[] candidates) {
    int[] sites =
        Arrays.stream(opening).filter(node -> Arrays.binarySearch(candidates, node) >= 0).toArray();
    Selector afterwards = later.selector(network, candidates);
    return new Selector() {
      @Override
      public void reset() {
        afterwards.reset();
      }

      @Override
      public void flipped(int node, boolean novel) {
        afterwards.flipped(node, novel);
      }

      @Override
      public int select(NodeStates states, UniformRandomProvider random) {
        if (states.novelCount() >= sites.length) {
          return afterwards.select(states, random);
        }
        int next = 0;
        while (states.isNovel(sites[next])) {
          next++;
        }
        return sites[next];
      }

      @Override
      public void addChances(NodeStates states, double[] chances) {
        if (states.novelCount() >= sites.length) {
          afterwards.addChances(states, chances);
        } else {
          Selector.super.addChances(states, chances);
        }
      }
    };
  }
}
