package org.fastspread.core.bounds.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.fastspread.core.bounds.Samples;
import org.fastspread.core.bounds.Samples.Truth;
import org.fastspread.core.bounds.graph.ConnectedPart;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/** All comparisons are with brute force or a closed form, so there are no false alarms. */
class ProfileTest {
  /** Two orders of adding the same weights differ by no more. */
  private static final double LAST_DIGITS = 1e-13;

  private static void assertBrackets(Network network, Profile profile, Truth truth) {
    for (int size = 1; size < network.nodeCount(); size++) {
      Profile.Level level = profile.at(size);
      assertThat(level.phiLow().value())
          .as("%s", level)
          .isBetween(0.0, truth.phi()[size] * (1 + LAST_DIGITS));
      assertThat(level.etaHigh().value())
          .as("%s", level)
          .isGreaterThanOrEqualTo(truth.eta()[size] * (1 - LAST_DIGITS));
      assertIsCut(network, profile.lightestSet(size), size, level.phiHigh().value());
      assertIsCut(network, profile.heaviestSet(size), size, level.etaLow().value());
    }
  }

  private static void assertIsCut(Network network, int[] set, int size, double value) {
    assertThat(Arrays.stream(set).distinct().count()).isEqualTo(size);
    assertThat(SetBoundary.of(network, set)).isCloseTo(value, within(value * LAST_DIGITS));
  }

  @Test
  void smallNetworksAreExact() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      Network shape = Samples.network(2 + trial % 14, trial % 4 > 0, random);
      Network network = trial % 3 == 0 ? Samples.reweighted(shape, 40, random) : shape;
      Profile profile = Samples.profile(network);
      assertBrackets(network, profile, Samples.truth(network));
      for (int size = 1; size < network.nodeCount(); size++) {
        Profile.Level level = profile.at(size);
        assertThat(level.phiLow()).isEqualTo(level.phiHigh());
        assertThat(level.etaLow()).isEqualTo(level.etaHigh());
        assertThat(level.phiLow().source()).isEqualTo("exact");
      }
    }
  }

  @Test
  void aRingOf24NodesIsStillExact() {
    Profile profile = Samples.profile(Generators.ring(24));
    for (int size = 1; size < 24; size++) {
      assertThat(profile.at(size).phiLow()).isEqualTo(new Profile.SourcedValue(2, "exact"));
      assertThat(profile.at(size).etaHigh().value()).isEqualTo(2.0 * Math.min(size, 24 - size));
    }
  }

  @Test
  void theLargeNetworkMethodsBracketTheTruthAtAnyEffort() {
    SplittableRandom random = new SplittableRandom(2);
    Set<String> sources = new HashSet<>();
    for (int trial = 0; trial < 400; trial++) {
      int n = trial % 40 == 0 ? 17 : 2 + random.nextInt(12);
      Network shape = Samples.network(n, trial % 5 > 0, random);
      Network network = trial % 7 == 0 ? Samples.reweighted(shape, 40, random) : shape;
      Truth truth = Samples.truth(network);
      for (double effort : new double[] {0, 1e-5, 1}) {
        Profile profile = Samples.forced(network, Samples.stretches(n, 1 + trial % 4), effort);
        assertBrackets(network, profile, truth);
        for (int size = 1; size < n; size++) {
          sources.add(profile.at(size).phiLow().source());
          sources.add(profile.at(size).etaHigh().source());
        }
      }
    }
    assertThat(sources)
        .contains("minimumCut", "strengths", "spectrum", "hubFlow", "routing", "totalWeight")
        .contains("communities", "components", "bisection");
  }

  @Test
  void eachFloorHoldsByItselfAndIsNotEmpty() {
    SplittableRandom random = new SplittableRandom(3);
    Map<ProfileSource, Integer> useful = new EnumMap<>(ProfileSource.class);
    for (int trial = 0; trial < 200; trial++) {
      Network shape = Samples.network(3 + random.nextInt(10), true, random);
      Network network = trial % 4 == 0 ? Samples.reweighted(shape, 6, random) : shape;
      int n = network.nodeCount();
      double[] phi = Samples.truth(network).phi();
      Graph graph = Graph.of(network);
      ConnectedPart piece = ConnectedPart.of(graph, Samples.plenty());
      ProfileCurve[] floors = new ProfileCurve[4];
      Arrays.setAll(floors, unused -> new ProfileCurve(n, 1e-30, ProfileSource.NONE));
      Strengths.raise(floors[0], graph, Samples.plenty());
      floors[1].raise(piece.hubFlow()::floor, ProfileSource.HUB_FLOW);
      Routing.raise(floors[2], graph, Samples.plenty());
      Spectrum.raise(floors[3], piece, Samples.plenty());
      for (ProfileCurve floor : floors) {
        useful.merge(floor.source(1), 1, Integer::sum);
        for (int size = 1; size < n; size++) {
          assertThat(floor.at(size)).as("%s", floor.source(size)).isLessThanOrEqualTo(phi[size]);
        }
      }
    }
    useful.remove(ProfileSource.NONE);
    assertThat(useful)
        .hasSize(4)
        .allSatisfy((source, count) -> assertThat(count).isGreaterThan(100));
  }

  @Test
  void completeNetworksRingsAndPathsAreBracketedTightly() {
    Profile complete = Samples.profile(Generators.complete(60));
    Profile ring = Samples.profile(Generators.ring(60));
    Profile path = Samples.profile(Generators.path(60));
    for (int size = 1; size < 60; size++) {
      Profile.Level level = complete.at(size);
      assertThat(new double[] {level.phiLow().value(), level.etaHigh().value()})
          .containsOnly(size * (60 - size));
      assertThat(new double[] {ring.at(size).phiLow().value(), ring.at(size).phiHigh().value()})
          .containsOnly(2);
      assertThat(new double[] {path.at(size).phiLow().value(), path.at(size).phiHigh().value()})
          .containsOnly(1);
    }
  }

  @Test
  void noFloorExceedsACutThatWasFoundOnLargerNetworks() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 24; trial++) {
      int n = 40 + random.nextInt(120);
      Network network = Samples.network(n, trial % 6 > 0, random);
      Profile profile = Profile.of(network, Samples.stretches(n, 1 + trial % 3), 1, Monitor.NONE);
      for (int size = 1; size < n; size++) {
        Profile.Level level = profile.at(size);
        assertThat(level.phiLow().value())
            .isLessThanOrEqualTo(level.phiHigh().value() * (1 + LAST_DIGITS));
        assertThat(level.etaHigh().value())
            .isGreaterThanOrEqualTo(level.etaLow().value() * (1 - LAST_DIGITS));
      }
    }
  }

  @Test
  void weightsNearTheEndsOfTheNumberRangeStillGiveTrueBrackets() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 40; trial++) {
      Network shape = Samples.network(10, true, random);
      Network network =
          trial % 4 < 2
              ? shape.scaled(trial % 2 == 0 ? 1e-290 : 1e290)
              : Samples.reweighted(shape, 500, random);
      assertBrackets(
          network, Samples.forced(network, Samples.stretches(10, 2), 1), Samples.truth(network));
    }
  }

  @Test
  void theResultDoesNotChangeFromOneCallToTheNext() {
    Network network = Generators.wattsStrogatz(120, 4, 0.1, 1);
    Profile first = Samples.profile(network);
    Profile second = Samples.profile(network);
    for (int size = 1; size < 120; size++) {
      assertThat(second.at(size)).isEqualTo(first.at(size));
    }
  }

  @Test
  void sampledSizesIncludeBothEndsAndTheBottleneck() {
    Profile profile = Samples.profile(Generators.blocks(new int[] {37, 90}, 0.5, 1, 1));
    assertThat(profile.sampleSizes(20)).isSorted().hasSizeBetween(10, 22).contains(1, 37, 90, 126);
    assertThat(profile.sampleSizes(500)).hasSize(126);
  }

  @Test
  void aSingleNodeHasNoSizes() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.node("only");
    assertThat(Samples.profile(builder.build()).sampleSizes(100)).isEmpty();
  }

  @Test
  void cancellingStopsTheWorkAtTheNextPoll() {
    Network network = Generators.grid(100, 100);
    AtomicInteger polls = new AtomicInteger();
    Monitor monitor =
        () -> {
          if (polls.incrementAndGet() == 20) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Profile.of(network, network.components(), 1, monitor))
        .isInstanceOf(CancellationException.class);
    assertThat(polls).hasValue(20);
  }
}
