package org.fastspread.core.bounds.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fastspread.core.bounds.Samples;
import org.fastspread.core.bounds.graph.Eigenpair;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.Inertia;
import org.fastspread.core.bounds.graph.MinimumCut;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.jgrapht.alg.StoerWagnerMinimumCut;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** The minimum cut against an independent algorithm, and eigenvalues against closed forms. */
class CertificatesTest {
  private static double[] ones(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static double stoerWagner(Graph graph) {
    var other = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int node = 0; node < graph.size; node++) {
      other.addVertex(node);
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (graph.neighbours[arc] < node) {
          other.setEdgeWeight(other.addEdge(node, graph.neighbours[arc]), graph.weights[arc]);
        }
      }
    }
    return new StoerWagnerMinimumCut<>(other).minCutWeight();
  }

  /** Two cliques of 30 nodes, joined by one link of this weight. */
  private static Network nearlyApart(double weight) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < 60; node++) {
      for (int other = node / 30 * 30; other < node; other++) {
        builder.link("" + node, "" + other, 1);
      }
    }
    return builder.link("0", "59", weight).build();
  }

  @Test
  void theMinimumCutIsExactAndWithoutABudgetStillHasATrueFloor() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      Network network = Samples.network(2 + random.nextInt(35), true, random);
      Graph graph = Graph.of(network);
      double truth = stoerWagner(graph);
      MinimumCut cut = MinimumCut.of(graph, Samples.plenty());
      assertThat(cut.floor()).isBetween(truth * (1 - 1e-7), truth);
      assertThat(SetBoundary.of(network, cut.side())).isCloseTo(truth, withinPercentage(1e-5));
      MinimumCut hasty = MinimumCut.of(graph, new WorkAllowance(0, Monitor.NONE));
      assertThat(hasty.floor()).isBetween(0.399 * truth, truth);
      assertThat(SetBoundary.of(network, hasty.side()))
          .isCloseTo(hasty.value(), withinPercentage(1e-9));
    }
  }

  @Test
  void onALongPathTheProofAcceptsJustBelowTheEigenvalueAndRefusesJustAbove() {
    int n = 5000;
    Inertia inertia = Inertia.of(Graph.of(Generators.path(n)));
    double second = 4 * Math.pow(Math.sin(Math.PI / (2 * n)), 2);
    assertThat(inertia.secondAtLeast(0.999 * second, ones(n), Samples.plenty()).orElseThrow())
        .isBetween(0.99 * second, second);
    assertThat(inertia.secondAtLeast(1.001 * second, ones(n), Samples.plenty())).isEmpty();
    double greatest = 4 - second;
    assertThat(inertia.greatestAtMost(greatest + 1e-8, ones(n), Samples.plenty()).orElseThrow())
        .isBetween(greatest, greatest + 1e-7);
    assertThat(inertia.greatestAtMost(greatest - 1e-8, ones(n), Samples.plenty())).isEmpty();
  }

  @Test
  void anEstimateThatHasNotConvergedNeverRaisesTheFloorAboveTheTruth() {
    int n = 3000;
    Graph path = Graph.of(Generators.path(n));
    double second = 4 * Math.pow(Math.sin(Math.PI / (2 * n)), 2);
    double estimate = Eigenpair.second(path, ones(n), new WorkAllowance(0, Monitor.NONE)).value();
    assertThat(estimate).isGreaterThan(1.1 * second);
    for (double wrong : new double[] {estimate, 3 * second, 50 * second}) {
      ProfileCurve floor = new ProfileCurve(n, 1e-12, ProfileSource.NONE);
      Spectrum.raise(floor, Inertia.of(path), ones(n), wrong, Samples.plenty());
      assertThat(floor.at(n / 2)).isBetween(0.2 * second * n / 4, second * n / 4);
    }
  }

  @Test
  void nearlyDisconnectedBlocksKeepTheirNarrowPlaceAndTheirWideOnes() {
    for (double weight : new double[] {1e-3, 1e-9, 1e-14, 1e-30}) {
      Network network = nearlyApart(weight);
      // An iteration that misses the slow mode reports the cliques' own eigenvalue.
      ProfileCurve floor = new ProfileCurve(60, 1e-40, ProfileSource.NONE);
      Spectrum.raise(floor, Inertia.of(Graph.of(network)), ones(60), 30, Samples.plenty());
      assertThat(floor.at(30)).isLessThanOrEqualTo(weight);

      Profile profile = Profile.of(network, Samples.stretches(60, 2), 1, Monitor.NONE);
      assertThat(profile.at(30).phiLow().value()).isBetween(0.999 * weight, weight);
      assertThat(profile.at(30).phiHigh().value()).isCloseTo(weight, withinPercentage(1e-9));
      assertThat(profile.at(29).phiLow().value()).isBetween(28.9, 29.0);
    }
  }

  @Test
  void aShiftWithinTheRoundingErrorProvesNothing() {
    Inertia inertia = Inertia.of(Graph.of(nearlyApart(1e-30)));
    for (double shift = 1e-20; shift < 1; shift *= 3) {
      assertThat(inertia.secondAtLeast(shift, ones(60), Samples.plenty())).isEmpty();
    }
  }
}
