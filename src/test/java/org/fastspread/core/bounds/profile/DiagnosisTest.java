package org.fastspread.core.bounds.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.Samples;
import org.fastspread.core.bounds.profile.Diagnosis.NetworkClass;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  private static Diagnosis diagnose(Network network) {
    return Diagnosis.of(Profile.of(network, network.components(), 0.02, Monitor.NONE), 0.8);
  }

  private static void assertKind(NetworkClass kind, Network... networks) {
    for (Network network : networks) {
      for (Network scaled : List.of(network, network.scaled(1e-3))) {
        Diagnosis diagnosis = diagnose(scaled);
        assertThat(diagnosis.kind()).as("%s", diagnosis.evidence()).isEqualTo(kind);
      }
    }
  }

  @Test
  void completeRegularAndPreferentialNetworksAreEasy() {
    assertKind(
        NetworkClass.EASY,
        Generators.complete(2),
        Generators.complete(5),
        Generators.complete(12),
        Generators.randomRegular(30, 3, 1),
        Generators.complete(100),
        Generators.randomRegular(100, 3, 1),
        Generators.randomRegular(1000, 3, 2),
        Generators.randomRegular(40, 4, 3),
        Generators.randomRegular(400, 8, 4),
        Generators.barabasiAlbert(50, 2, 1),
        Generators.barabasiAlbert(1000, 2, 2),
        Generators.barabasiAlbert(400, 5, 3));
  }

  @Test
  void blocksAndBarbellsNeedFeedback() {
    assertKind(
        NetworkClass.FEEDBACK,
        Generators.barbell(8),
        Generators.barbell(10),
        Generators.barbell(20),
        Generators.barbell(100),
        Generators.twoBlocks(60, 0.4, 0.5, 2, 1),
        Generators.twoBlocks(400, 0.4, 0.1, 5, 2),
        Generators.blocks(new int[] {40, 60, 80, 100}, 0.3, 2, 3));
  }

  @Test
  void ringsPathsAndLatticesAreHard() {
    assertKind(
        NetworkClass.HARD,
        Generators.ring(6),
        Generators.ring(12),
        Generators.ring(30),
        Generators.ring(1000),
        Generators.path(6),
        Generators.path(1000),
        Generators.wattsStrogatz(300, 6, 0, 1),
        Generators.grid(20, 20));
  }

  @Test
  void theBridgeOfABarbellIsItsOnlyBottleneck() {
    Diagnosis diagnosis = diagnose(Generators.barbell(40));
    assertThat(diagnosis.bottlenecks()).hasSize(1);
    Bottleneck bridge = diagnosis.bottlenecks().get(0);
    assertThat(bridge.nodes()).hasSize(20);
    assertThat(bridge.links()).hasSize(1);
    assertThat(bridge.delay(0.8)).isEqualTo(1.25);
    assertThat(bridge.conductance()).isEqualTo(1.0 / (20 * 19 + 1));
    assertThat(diagnosis.advice()).contains("both sides", "20 places behind 1 link", "1.25");
    assertThat(diagnose(Generators.complete(40)).bottlenecks()).isEmpty();
  }

  @Test
  void theAdviceSaysWhyTheWorstBottleneckIsNotTheSlowest() {
    NetworkBuilder builder = new NetworkBuilder();
    for (int[] clique : new int[][] {{0, 30}, {30, 50}, {50, 54}}) {
      for (int node = clique[0]; node < clique[1]; node++) {
        for (int other = clique[0]; other < node; other++) {
          builder.link("" + node, "" + other, 1);
        }
      }
    }
    builder.link("0", "30", 0.125);
    builder.link("1", "50", 0.0625);

    assertThat(diagnose(builder.build()).advice())
        .containsSubsequence(
            "20 places", "at least 10 ", "at least 20,", "only 4 places", "ranked");
  }

  @Test
  void theReasonsGiveTheNumbersThatDecidedTheClass() {
    assertThat(diagnose(Generators.complete(41)).reasons())
        .singleElement()
        .asString()
        .contains("52.5% as much", "6% or more");
    assertThat(String.join(" ", diagnose(Generators.ring(100)).reasons()))
        .containsSubsequence("2% as much", "to 1 times", "than 3 ", "does not", "0% of the places");
  }

  @Test
  void aComponentIsABottleneckThatNothingCrosses() {
    Diagnosis diagnosis = diagnose(Scenarios.network(0, 1, 1, 1, 2, 1, 0, 2, 1, 3, 4, 1));
    assertThat(diagnosis.kind()).isNotEqualTo(NetworkClass.EASY);
    assertThat(diagnosis.advice()).contains("2 components");
    assertThat(diagnosis.bottlenecks().get(0).nodes()).containsExactly(3, 4);
    assertThat(diagnosis.bottlenecks().get(0).links()).isEmpty();
  }

  @Test
  void bottlenecksAreRealCutsWithTheWorstFirst() {
    SplittableRandom random = new SplittableRandom(1);
    int seen = 0;
    for (int trial = 0; trial < 40; trial++) {
      int n = 10 + random.nextInt(60);
      Network network = Samples.network(n, trial % 5 > 0, random);
      List<Bottleneck> found = Bottlenecks.find(network, Samples.stretches(n, 3), Monitor.NONE);
      assertThat(found.stream().mapToDouble(b -> b.boundary() / b.nodes().length).toArray())
          .isSorted();
      for (Bottleneck bottleneck : found) {
        seen++;
        assertThat(bottleneck.nodes()).isSorted().hasSizeBetween(1, n / 2);
        assertThat(bottleneck.boundary())
            .isCloseTo(SetBoundary.of(network, bottleneck.nodes()), withinPercentage(1e-9))
            .isCloseTo(
                bottleneck.links().stream().mapToDouble(Bottleneck.Crossing::weight).sum(),
                withinPercentage(1e-9));
        assertThat(bottleneck.links())
            .allMatch(link -> Arrays.binarySearch(bottleneck.nodes(), link.inside()) >= 0)
            .allMatch(link -> Arrays.binarySearch(bottleneck.nodes(), link.outside()) < 0);
      }
    }
    assertThat(seen).isGreaterThan(40);
  }

  @Test
  void theSmallerOfTwoBlocksIsFoundWithoutCommunities() {
    Network network = Generators.twoBlocks(300, 0.4, 0.2, 3, 1);
    Bottleneck worst = Bottlenecks.find(network, network.components(), Monitor.NONE).get(0);
    assertThat(worst.nodes()).isEqualTo(IntStream.range(0, 120).toArray());
    assertThat(worst.links()).hasSize(3);
  }
}
