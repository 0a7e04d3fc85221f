package org.fastspread.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.network;

import java.util.SplittableRandom;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.dynamics.DenseChain;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/** At the ends of the range of numbers, an answer is right or it is refused. */
class ExtremeRatesTest {
  private static final double[] BETAS = {0.5000001, 0.6, 0.8, 0.999, 1};
  private static final int TRIALS = 300;

  private static Scenario path(double heavy, double light, double rate, double coverage) {
    Network path = network(0, 1, heavy, 1, 2, light);
    return new Scenario(path, 0.8, constant(rate, 0), new int[0], coverage, NO_LIMIT);
  }

  private static Bounds bounds(Scenario scenario) {
    return Samples.bounds(scenario, Samples.profile(scenario.network()));
  }

  @Test
  void ratesWhoseProductsOverflowAreRefusedForWhatTheyAre() {
    Scenario scenario = path(1e210, 1e-110, 1e-100, 0.6);

    assertThat(bounds(scenario).all())
        .allMatch(bound -> bound.value() == null && bound.reason().contains("1.0E-110 to 1.0E210"));
    assertThatThrownBy(() -> ExactSolver.solve(scenario, Monitor.NONE))
        .isInstanceOf(LimitException.class)
        .hasMessageStartingWith("The weights and rates run from 1.0E-110 to 1.0E210.");
  }

  /** The first node is released until it wins its one contact, which takes 1 / (β · rate). */
  @Test
  void theWidestRangeThatIsAllowedGivesTheRightValue() {
    Scenario scenario = path(1e100, 1e-100, 1e-90, 0.6);

    assertThat(bounds(scenario).named("chainLower").value()).isBetween(1e90, 1.25e90);
    assertThat(ExactSolver.solve(scenario, Monitor.NONE).meanTime())
        .isCloseTo(1.25e90, withinPercentage(1e-6));
  }

  @Test
  void aFaintLinkBesideHeavierOnesChangesNothing() {
    Scenario plain = Scenario.of(network(0, 1, 1, 1, 2, 1), 0.8, constant(1, 0));
    Scenario faint = Scenario.of(network(0, 1, 1, 1, 2, 1, 0, 2, 1e-300), 0.8, constant(1, 0));
    double truth = new DenseChain(plain).expectation().meanTime();

    assertThat(bounds(faint).value(Bound.Quantity.TIME, Bound.Side.LOWER))
        .isBetween(truth / 2, truth);
    assertThat(bounds(faint).value(Bound.Quantity.TIME, Bound.Side.UPPER))
        .isBetween(truth, 2 * truth);
    assertThat(ExactSolver.solve(faint, Monitor.NONE).meanTime())
        .isCloseTo(truth, withinPercentage(1e-6));
  }

  @Test
  void aFaintLinkThatMustBeCrossedCounts() {
    assertThat(bounds(path(1, 1e-140, 1, 1)).value(Bound.Quantity.TIME, Bound.Side.LOWER))
        .isBetween(1e140, 2e140);
    assertThat(bounds(path(1, 1e-160, 1, 1)).all()).allMatch(bound -> bound.value() == null);
  }

  @Test
  void weightsFarApartAreSolved() {
    for (double rate : new double[] {1e-100, 1, 1e85}) {
      for (double coverage : new double[] {0.6, 1}) {
        assertSolved(path(1e85, 1e-90, rate, coverage));
        assertSolved(path(1e-90, 1e85, rate, coverage));
      }
    }
  }

  @Test
  void theWaitForTheLightLinkIsAllThatCounts() {
    assertThat(ExactSolver.solve(path(1e120, 1e-150, 1, 1), Monitor.NONE).meanTime())
        .isCloseTo(1.25e150, withinPercentage(1e-6));
  }

  @Test
  void theSolverAgreesWithEliminationAcrossItsRange() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      assertSolved(drawn(trial % 2 == 0 ? 99 : 50, 0, random));
    }
  }

  private static void assertSolved(Scenario scenario) {
    Expectation truth = new DenseChain(scenario).expectation();
    Expectation solved = ExactSolver.solve(scenario, Monitor.NONE);
    assertThat(solved.meanTime()).isCloseTo(truth.meanTime(), withinPercentage(1e-4));
    assertThat(solved.meanCost()).isCloseTo(truth.meanCost(), withinPercentage(1e-4));
  }

  @Test
  void everyBoundHoldsAcrossItsRange() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      int middle = 50 * (trial % 3 - 1);
      Scenario scenario = drawn(99, middle, random);
      Network network = scenario.network();
      Profile profile =
          trial % 2 == 0
              ? Samples.profile(network)
              : Samples.forced(network, Samples.stretches(network.nodeCount(), 2), 1);
      Expectation truth = truth(scenario, middle > 0 ? 1e-50 : 1);
      Bounds bounds = Samples.bounds(scenario, profile);

      assertThat(bounds.value(Bound.Quantity.TIME, Bound.Side.LOWER)).isPositive();
      for (Bound bound : bounds.all()) {
        if (bound.value() != null && bound.quantity() != Bound.Quantity.LEVEL_TIME) {
          double value =
              bound.quantity() == Bound.Quantity.TIME ? truth.meanTime() : truth.meanCost();
          double excess = bound.value() - value;
          assertThat(bound.side() == Bound.Side.UPPER ? excess : -excess)
              .as("trial %s: %s, truth %s", trial, bound, value)
              .isNotNegative();
        }
      }
    }
  }

  /** Solved with all rates multiplied, since elimination too can overflow. */
  private static Expectation truth(Scenario given, double factor) {
    Scenario scaled =
        new Scenario(
            given.network().scaled(factor),
            given.beta(),
            given.control().scaled(factor),
            given.initial(),
            given.coverage(),
            NO_LIMIT);
    Expectation truth = new DenseChain(scaled).expectation();
    return new Expectation(truth.meanTime() * factor, truth.meanCost());
  }

  /**
   * Weights and rates up to this many powers of ten from a middle one, half of them at the very
   * ends. Beside a tree of such links there are others, of which some are fainter than any limit.
   */
  private static Scenario drawn(int decades, int middle, SplittableRandom random) {
    double scale = StrictMath.pow(10, middle);
    int n = 2 + random.nextInt(5);
    double[] links = new double[6 * (n - 1)];
    for (int k = 0; k < links.length; k += 3) {
      int node = 1 + k / 6;
      boolean faint = k % 6 > 0 && random.nextBoolean();
      links[k] = node;
      links[k + 1] = random.nextInt(node);
      links[k + 2] =
          faint
              ? StrictMath.pow(10, random.nextDouble(-323, -150))
              : scale * extreme(decades, random);
    }
    double rate = scale * extreme(decades, random);
    Control control =
        switch (random.nextInt(3)) {
          case 0 -> constant(rate, random.nextInt(n));
          case 1 -> Scenarios.feedback(rate);
          default -> Scenarios.targeted(rate, new RandomRule());
        };
    double beta = BETAS[random.nextInt(BETAS.length)];
    double coverage = random.nextBoolean() ? 1 : 0.6;
    return new Scenario(network(links), beta, control, new int[0], coverage, NO_LIMIT);
  }

  private static double extreme(int decades, SplittableRandom random) {
    double place = 2 * random.nextDouble() - 1;
    return (0.5 + random.nextDouble())
        * StrictMath.pow(10, decades * (random.nextBoolean() ? Math.signum(place) : place));
  }
}
