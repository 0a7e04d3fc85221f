package org.fastspread.core.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

class OptimalControlTest {
  @Test
  void onOneLinkTheOptimumIsTheOneSolvedByHand() {
    OptimalControl oracle = new OptimalControl(Generators.path(2), 0.8, 4);

    // Waiting in the middle state: V0 = (1 + 4p)/4 + V1 and V1 = 1 + V0/5.
    assertThat(oracle.value(10)).isCloseTo((10.25 + 1) / 0.8, within(1e-8));
    // Releasing there too: V1 = (1 + 4p + V0/5)/5.
    assertThat(oracle.value(0)).isCloseTo((0.25 + 0.2) / 0.96, within(1e-8));
  }

  @Test
  void noFeedbackPolicyBeatsTheOptimumAtItsOwnCost() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 10; trial++) {
      Network network = Scenarios.randomNetwork(6, 0.3, -1, 1, random);
      double threshold = network.maxStrength() * (0.3 + random.nextDouble());
      Expectation exact =
          ExactSolver.solve(Scenario.of(network, 0.8, Scenarios.feedback(threshold)), Monitor.NONE);

      assertThat(new OptimalControl(network, 0.8, threshold).leastTime(exact.meanCost()))
          .isBetween(0.2 * exact.meanTime(), exact.meanTime() * (1 + 1e-6));
    }
  }

  /** All three times are exact; only the search is random, and it is seeded. */
  @Test
  void thePlannerComesNearTheOptimumAndBeatsRandomTargets() {
    for (Network network :
        List.of(Generators.barbell(10), Generators.ring(10), Generators.grid(3, 3))) {
      double cap = 20 * network.maxStrength();
      Scenario scenario = Scenario.of(network, 0.8, new Control.None());
      Plan plan =
          Plans.of(
              new PlanningProblem(scenario, network.components(), null, cap),
              new Goal.Budget(4),
              1,
              new Sampling(1, 0, 1000, 1),
              Monitor.NONE);
      Expectation planned = exact(scenario, plan.recommended().policy());
      Policy random =
          plan.alternatives().stream()
              .map(PlannedRun::policy)
              .filter(policy -> policy.label().equals("Feedback at a random target"))
              .findFirst()
              .orElseThrow();
      double optimum = new OptimalControl(network, 0.8, cap).leastTime(4);

      assertThat(planned.meanCost()).isLessThan(4.04);
      assertThat(planned.meanTime()).isBetween(0.98 * optimum, 1.4 * optimum);
      assertThat(planned.meanTime()).isLessThan(exact(scenario, random).meanTime());
    }
  }

  private static Expectation exact(Scenario scenario, Policy policy) {
    return ExactSolver.solve(scenario.withControl(policy.control()), Monitor.NONE);
  }
}
