package org.fastspread.core.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;
import static org.fastspread.core.dynamics.Scenarios.network;
import static org.fastspread.core.dynamics.Scenarios.targeted;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.assertj.core.data.Percentage;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.dynamics.DenseChain;
import org.fastspread.core.dynamics.ExactCases;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSolverTest {
  private static final Percentage SIX_DIGITS = withinPercentage(1e-4);
  private static final Percentage EIGHT_DIGITS = withinPercentage(1e-6);

  private static Expectation solve(Scenario scenario) {
    return ExactSolver.solve(scenario, Monitor.NONE);
  }

  private static void assertAgreesWithElimination(Scenario scenario) {
    Expectation expected = new DenseChain(scenario).expectation();
    Expectation solved = solve(scenario);
    assertThat(solved.meanTime()).isCloseTo(expected.meanTime(), EIGHT_DIGITS);
    assertThat(solved.meanCost()).isCloseTo(expected.meanCost(), EIGHT_DIGITS);
  }

  @Test
  void givesTheThirtyKnownValues() {
    assertThat(ExactCases.all())
        .hasSize(30)
        .allSatisfy(
            known -> {
              Expectation solved = solve(known.scenario());
              assertThat(solved.meanTime()).isCloseTo(known.meanTime(), SIX_DIGITS);
              assertThat(solved.meanCost()).isCloseTo(known.meanCost(), SIX_DIGITS);
            });
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-1, 1", "-6, 3", "-34, 9"})
  void agreesWithEliminationHoweverFarApartTheWeightsLie(double lowest, double highest) {
    SplittableRandom random = new SplittableRandom(1);
    for (double beta : new double[] {0.2, 0.5, 0.55, 0.8, 0.999, 1}) {
      for (int variant = 0; variant < 8; variant++) {
        Network network =
            Scenarios.randomNetwork(4 + random.nextInt(5), 0.2, lowest, highest, random);
        assertAgreesWithElimination(Scenarios.random(network, beta, variant, random));
      }
    }
  }

  @Test
  void followsARuleWhoseChancesAreUneven() {
    TargetRule byNumber =
        (network, candidates) ->
            new Selector() {
              @Override
              public int select(NodeStates states, UniformRandomProvider random) {
                throw new AssertionError("The solver draws nothing");
              }

              @Override
              public void addChances(NodeStates states, double[] chances) {
                double total = 0;
                for (int node : candidates) {
                  total += states.isNovel(node) ? 0 : node + 1;
                }
                for (int node : candidates) {
                  chances[node] += states.isNovel(node) ? 0 : (node + 1) / total;
                }
              }
            };
    assertAgreesWithElimination(Scenario.of(Generators.path(6), 0.7, targeted(0.5, byNumber)));
  }

  @Test
  void solvesTwentyNodesAsTheBirthAndDeathChainOfACompleteNetworkDoes() {
    int n = 20;
    double beta = 0.9;
    double level = 0;
    double time = 0;
    for (int a = 0; a < n; a++) {
      double boundary = a * (n - a);
      level = (1 + (1 - beta) * boundary * level) / (beta * boundary + 3.0 * (n - a) / n);
      time += level;
    }
    Control everywhere = constant(3, IntStream.range(0, n).toArray());
    assertThat(solve(Scenario.of(Generators.complete(n), beta, everywhere)).meanTime())
        .isCloseTo(time, EIGHT_DIGITS);
  }

  /**
   * At β = 1/2 only the control moves the mean count, so it must make n introductions on average.
   */
  @Test
  void withoutAnAdvantageAnyClosedLoopCostsOnePerNode() {
    Network stiff = Scenarios.randomNetwork(13, 0.15, -34, 9, new SplittableRandom(2));
    for (Network network : new Network[] {stiff, Generators.barbell(13)}) {
      assertThat(solve(Scenario.of(network, 0.5, feedback(2.5))).meanCost())
          .isCloseTo(13, EIGHT_DIGITS);
    }
  }

  @Test
  void aStartThatMeetsTheCoverageTakesNoTime() {
    Scenario met =
        new Scenario(Generators.path(4), 0.8, feedback(1), new int[] {0, 1}, 0.5, NO_LIMIT);
    assertThat(solve(met)).isEqualTo(new Expectation(0, 0));
  }

  @Test
  void refusesWhatItCannotAnswer() {
    assertThatThrownBy(() -> solve(Scenario.of(Generators.ring(21), 0.8, feedback(1))))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("21 nodes", "20", "spread.simulate.stats");
    assertThatThrownBy(() -> solve(Scenario.of(Generators.ring(5), 0.8, new Control.None())))
        .hasMessageStartingWith("`control`");
    assertThatThrownBy(() -> solve(Scenario.of(Generators.ring(10), 0.001, constant(1, 0))))
        .isInstanceOf(LimitException.class)
        .hasMessageStartingWith("`beta`");
    Network apart = network(0, 1, 1, 2, 3, 1);
    for (int[] initial : new int[][] {{}, {2}}) {
      assertThatThrownBy(
              () -> solve(new Scenario(apart, 0.8, constant(1, 0), initial, 1, NO_LIMIT)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("`component`");
    }
  }

  @Test
  void stopsWhenCancelled() {
    int[] checks = {0};
    Monitor impatient =
        () -> {
          if (++checks[0] == 10) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () -> ExactSolver.solve(Scenario.of(Generators.ring(12), 0.5, feedback(1)), impatient))
        .isInstanceOf(CancellationException.class);
  }
}
