package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.CurvePoint;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Streams, statistics, traces, curves and results per node all tell of the same replicates. */
class OutputTest {
  private static final int REPLICATES = 12;

  static List<Scenario> scenarios() {
    SplittableRandom random = new SplittableRandom(5);
    Network blocks = Generators.twoBlocks(140, 0.4, 0.3, 2, 1);
    List<Scenario> scenarios = new ArrayList<>();
    for (int variant = 0; variant < 4; variant++) {
      scenarios.add(Scenarios.random(blocks, 0.8, variant, random));
      scenarios.add(
          Scenarios.random(Scenarios.randomNetwork(60, 0.3, -4, 0, random), 0.7, variant, random));
    }
    scenarios.add(Scenario.of(blocks, 0.8, feedback(200)));
    scenarios.add(new Scenario(blocks, 0.8, constant(9, 0), new int[] {100}, 1, 0.4));
    scenarios.add(new Scenario(blocks, 0.6, new Control.None(), new int[] {7}, 1, NO_LIMIT));
    return scenarios;
  }

  private static RunResult run(Scenario scenario, int concurrency) {
    return Simulator.of(scenario)
        .run(new Sampling(9, 0, REPLICATES, concurrency), true, Monitor.NONE);
  }

  private static List<List<Flip>> traces(Scenario scenario) {
    return IntStream.range(0, REPLICATES)
        .mapToObj(replicate -> Simulator.of(scenario).trace(9, replicate, Monitor.NONE).toList())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aReplicateDependsOnTheSeedAndItsIndexAlone(Scenario scenario) {
    Simulator simulator = Simulator.of(scenario);
    RunResult run = run(scenario, 1);
    assertThat(run(scenario, 3))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(run);
    assertThat(simulator.summarize(new Sampling(9, 0, REPLICATES, 2), Monitor.NONE))
        .isEqualTo(run.summary());
    assertThat(simulator.stream(new Sampling(9, 0, REPLICATES, 4), Monitor.NONE))
        .containsExactlyElementsOf(run.replicates());
    for (Replicate replicate : run.replicates()) {
      assertThat(simulator.stream(new Sampling(9, replicate.index(), 1, 1), Monitor.NONE))
          .containsExactly(replicate);
    }
    assertThat(Checks.sample(simulator, 10, REPLICATES)).isNotEqualTo(run.replicates());
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aTraceIsALegalHistoryOfThatVeryReplicate(Scenario scenario) {
    Network network = scenario.network();
    List<List<Flip>> traces = traces(scenario);
    for (Replicate replicate : run(scenario, 1).replicates().subList(0, 3)) {
      List<Flip> trace = traces.get((int) replicate.index());
      boolean[] novel = new boolean[network.nodeCount()];
      double time = 0;
      double cost = 0;
      double rate = scenario.initial().length == 0 ? firstRate(scenario) : 0;
      for (Flip flip : trace) {
        assertThat(flip.time()).isGreaterThanOrEqualTo(time);
        assertThat(flip.novel()).isNotEqualTo(novel[flip.node()]);
        if (flip.cause() == Cause.NEIGHBOUR) {
          int[] offsets = network.offsets();
          int arc =
              Arrays.binarySearch(
                  network.neighbours(),
                  offsets[flip.node()],
                  offsets[flip.node() + 1],
                  flip.source());
          assertThat(arc >= 0 && novel[flip.source()] == flip.novel()).isTrue();
        } else {
          assertThat(flip.novel() && flip.source() == -1).isTrue();
        }
        novel[flip.node()] = flip.novel();
        assertThat(flip.boundary()).isCloseTo(boundary(network, novel), within(1e-9));
        cost += rate * (flip.time() - time);
        time = flip.time();
        rate = flip.controlRate();
      }
      assertThat(trace).hasSize((int) replicate.flips() + scenario.initial().length);
      assertThat(cost + rate * (replicate.time() - time)).isCloseTo(replicate.cost(), within(1e-7));
      List<Flip> introductions = trace.stream().filter(f -> f.cause() == Cause.CONTROL).toList();
      assertThat(introductions).hasSize((int) replicate.introductions());
      assertThat(introductions.stream().map(Flip::time).findFirst().orElse(Double.NaN))
          .isEqualByComparingTo(replicate.firstIntroduction());
      if (replicate.outcome() != Replicate.Outcome.TIME_LIMIT) {
        assertThat(time).isEqualTo(replicate.time());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theCurveAndTheResultsPerNodeAreThoseOfTheTraces(Scenario scenario) {
    int nodes = scenario.network().nodeCount();
    RunResult run = run(scenario, 2);
    List<List<Flip>> traces = traces(scenario);
    assertThat(run.curve()).hasSizeBetween(72, 145);
    assertThat(run.curve().get(run.curve().size() - 1).time())
        .isEqualTo(run.replicates().stream().mapToDouble(Replicate::time).max().orElseThrow());
    for (CurvePoint point : run.curve()) {
      double[] shares =
          traces.stream().mapToDouble(t -> countAt(t, point.time()) / nodes).sorted().toArray();
      assertThat(point.mean()).isCloseTo(Arrays.stream(shares).sum() / REPLICATES, within(1e-12));
      assertThat(point.p50()).isCloseTo((shares[5] + shares[6]) / 2, within(1e-12));
    }
    for (int node = 0; node < nodes; node += 7) {
      int wanted = node;
      List<List<Flip>> own =
          traces.stream().map(t -> t.stream().filter(f -> f.node() == wanted).toList()).toList();
      double[] arrivals =
          own.stream().filter(t -> !t.isEmpty()).mapToDouble(t -> t.get(0).time()).toArray();
      double introductions =
          (double)
              own.stream().flatMap(List::stream).filter(f -> f.cause() == Cause.CONTROL).count();
      assertThat(run.perNode().meanArrival()[node])
          .isCloseTo(Arrays.stream(arrivals).average().orElse(Double.NaN), within(1e-9));
      assertThat(run.perNode().reachedShare()[node])
          .isEqualTo(arrivals.length / (double) REPLICATES);
      assertThat(run.perNode().introductions()[node]).isEqualTo(introductions / REPLICATES);
    }
  }

  /** False alarm: 1e-6. */
  @Test
  void aNeighbourIsTheSourceInProportionToItsLink() {
    Network network = Scenarios.network(0, 2, 1, 1, 2, 3);
    Simulator simulator =
        Simulator.of(new Scenario(network, 1, new Control.None(), new int[] {0, 1}, 1, NO_LIMIT));
    long byHeavier =
        IntStream.range(0, 2000)
            .filter(k -> simulator.trace(1, k, Monitor.NONE).anyMatch(flip -> flip.source() == 1))
            .count();
    Checks checks = new Checks();
    checks.share("by the heavier link", byHeavier, 2000, 0.75);
    assertThat(checks.failures()).isEmpty();
  }

  private static double firstRate(Scenario scenario) {
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    return loop != null ? loop.level().values()[0] : Timetable.of(scenario.control()).at(0).total();
  }

  private static double countAt(List<Flip> trace, double time) {
    int count = 0;
    for (Flip flip : trace) {
      count = flip.time() <= time ? flip.novelCount() : count;
    }
    return count;
  }

  private static double boundary(Network network, boolean[] novel) {
    double boundary = 0;
    for (int node = 0; node < novel.length; node++) {
      for (int arc = network.offsets()[node];
          novel[node] && arc < network.offsets()[node + 1];
          arc++) {
        boundary += novel[network.neighbours()[arc]] ? 0 : network.weights()[arc];
      }
    }
    return boundary;
  }
}
