package org.fastspread.core.planning.stall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.Cliques;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.OpeningRule;
import org.junit.jupiter.api.Test;

class StallTest {
  private static final Network BARBELL = Cliques.barbell(6, 1e-6).network();

  /** Opens at so many nodes, and then falls back on a threshold. */
  private static Control opening(Network network, double later, int... nodes) {
    double end = Digits.share(nodes.length, network.nodeCount());
    return new Control.Feedback(
        new Threshold(new double[] {0, end}, new double[] {1e4, later}),
        Targeting.anywhere(new OpeningRule(nodes, new RandomRule())));
  }

  private static Summary run(Scenario scenario) {
    return Simulator.of(scenario).summarize(new Sampling(3, 0, 50, 1), Monitor.NONE);
  }

  private static Optional<Stall> stall(Scenario scenario) {
    return Stall.of(scenario, run(scenario), Monitor.NONE);
  }

  @Test
  void anIntervalThatMissesARareWaitComesWithAWarning() {
    Scenario scenario = Scenario.of(BARBELL, 0.95, opening(BARBELL, 0, 0, 1, 2, 6, 7, 8));

    assertThat(ExactSolver.solve(scenario, Monitor.NONE).meanTime())
        .isGreaterThan(10 * run(scenario).time().high());
    assertThat(stall(scenario).orElseThrow().delay()).isCloseTo(1e6 / 0.95, withinPercentage(1e-6));
    assertThat(stall(scenario).orElseThrow().warning()).contains("6 places", "about 1,100,000");
  }

  @Test
  void aThresholdThatKeepsPaceNeedsNoWarning() {
    assertThat(stall(Scenario.of(BARBELL, 0.95, opening(BARBELL, 2, 0, 1, 2, 6, 7, 8)))).isEmpty();
    assertThat(stall(Scenario.of(BARBELL, 0.8, Scenarios.feedback(3)))).isEmpty();
    assertThat(stall(Scenario.of(BARBELL, 0.8, Scenarios.constant(2, 0, 11)))).isEmpty();
  }

  @Test
  void aWaitThatEveryReplicateHasIsInTheMeanAlready() {
    assertThat(stall(Scenario.of(BARBELL, 0.8, Scenarios.constant(1, 0)))).isEmpty();
  }

  @Test
  void withoutWeakLinksAThresholdOfZeroIsSafe() {
    Network grid = Generators.grid(5, 5);

    assertThat(stall(Scenario.of(grid, 0.8, opening(grid, 0, 0, 24)))).isEmpty();
  }

  @Test
  void aScheduleThatEndsCanStallAndOneThatRepeatsCannot() {
    List<Control.Step> steps =
        List.of(
            new Control.Step(0, NodeRates.even(60, 0, 1, 2, 6, 7, 8)),
            new Control.Step(1, NodeRates.even(1, 0)));

    assertThat(
            stall(Scenario.of(BARBELL, 0.9, new Control.Schedule(steps, OptionalDouble.empty()))))
        .hasValueSatisfying(stall -> assertThat(stall.example()).isEqualTo("6"));
    assertThat(stall(Scenario.of(BARBELL, 0.9, new Control.Schedule(steps, OptionalDouble.of(2)))))
        .isEmpty();
  }

  @Test
  void initialNodesThatMayDieOutUnderAFaintControlAreAStallUnlessTheyCannot() {
    Network clique = Generators.complete(12);
    int[] initial = {0, 1, 2, 3, 4, 5};
    Control faint = Scenarios.constant(1e-9, 0);

    assertThat(stall(new Scenario(clique, 0.8, faint, initial, 1, NO_LIMIT))).isPresent();
    assertThat(stall(new Scenario(clique, 1, faint, initial, 1, NO_LIMIT))).isEmpty();
    assertThat(stall(new Scenario(clique, 0.8, faint, initial, 1, 3))).isEmpty();
  }

  @Test
  void anIslandThatTheGoalDoesNotNeedIsNoStall() {
    Control control = opening(BARBELL, 0, 0, 1, 6, 7);

    assertThat(stall(new Scenario(BARBELL, 0.95, control, new int[0], 0.5, NO_LIMIT))).isEmpty();
  }
}
