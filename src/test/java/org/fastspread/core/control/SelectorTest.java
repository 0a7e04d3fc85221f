package org.fastspread.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.fastspread.core.generators.Generators;
import org.junit.jupiter.api.Test;

class SelectorTest {
  private static final int NODES = 10_000;
  private static final int[] CANDIDATES =
      IntStream.range(0, NODES).filter(n -> n % 5 > 0).toArray();

  private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
  private final BitSet novel = new BitSet();
  private final NodeStates states =
      new NodeStates() {
        @Override
        public boolean isNovel(int node) {
          return novel.get(node);
        }

        @Override
        public int novelCount() {
          return novel.cardinality();
        }
      };

  private void flip(Selector selector, int node) {
    novel.flip(node);
    selector.flipped(node, novel.get(node));
  }

  @Test
  void aRankedRuleTakesTheBestOriginalCandidateAsNodesComeAndGo() {
    Selector selector =
        new RankedRule(new int[] {9001, 5, 77}).selector(Generators.path(NODES), CANDIDATES);
    int[] order =
        IntStream.concat(IntStream.of(9001, 77), Arrays.stream(CANDIDATES)).distinct().toArray();
    for (int step = 0; step < 9000; step++) {
      int rank = 0;
      while (novel.get(order[rank])) {
        rank++;
      }
      assertThat(selector.select(states, random)).isEqualTo(order[rank]);
      flip(selector, step % 10 == 9 ? random.nextInt(NODES) : order[rank]);
      if (step == 7000) {
        novel.clear();
        selector.reset();
      }
    }
  }

  /** False alarm: 1e-6. */
  @Test
  void aRandomRuleStaysUniformWhenFewCandidatesAreLeft() {
    Selector selector = new RandomRule().selector(Generators.path(NODES), CANDIDATES);
    for (int left = CANDIDATES.length; left > 10; left--) {
      int node = selector.select(states, random);
      assertThat(node % 5 > 0 && !novel.get(node)).isTrue();
      flip(selector, node);
    }
    IntStream.of(0, 5, 5, 11, 12, 13, 12).forEach(node -> flip(selector, node));
    int[] original = Arrays.stream(CANDIDATES).filter(node -> !novel.get(node)).toArray();
    long[] counts = new long[original.length];
    for (int draw = 0; draw < 20_000; draw++) {
      counts[Arrays.binarySearch(original, selector.select(states, random))]++;
    }
    assertThat(ChiSquareTest.withDefaults().test(counts).getPValue()).isGreaterThan(1e-6);
  }
}
