package org.fastspread.core.planning.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandingTest {
  private static final Network RING = Generators.ring(6);

  private static RunResult run(Control control, long seed, int replicates, double maxTime) {
    return Simulator.of(new Scenario(RING, 0.8, control, new int[0], 1, maxTime))
        .run(new Sampling(seed, 0, replicates, 1), false, Monitor.NONE);
  }

  /** A true 95% interval misses from 7 to 37 of 400 times, with a false-alarm rate below 1e-3. */
  @ParameterizedTest
  @ValueSource(ints = {60, 20})
  void theIntervalOfADifferenceCoversTheExactOne(int firstReplicates) {
    List<Control> controls = List.of(Scenarios.feedback(2.5), Scenarios.feedback(3));
    double[] exact =
        controls.stream()
            .mapToDouble(c -> ExactSolver.solve(Scenario.of(RING, 0.8, c), Monitor.NONE).meanTime())
            .toArray();
    long misses =
        LongStream.range(0, 400)
            .mapToObj(
                seed ->
                    List.of(
                        run(controls.get(0), seed, firstReplicates, Scenarios.NO_LIMIT),
                        run(controls.get(1), seed, 60, Scenarios.NO_LIMIT)))
            .map(runs -> Standing.of(runs, 1, OptionalDouble.empty()).get(0).difference())
            .filter(gap -> gap.low() > exact[0] - exact[1] || gap.high() < exact[0] - exact[1])
            .count();

    assertThat(misses).isBetween(7L, 37L);
  }

  @Test
  void theBestIsNeitherOverBudgetNorFastOnlyByGivingUp() {
    List<RunResult> runs =
        List.of(
            run(Scenarios.feedback(1000), 1, 200, 50),
            run(Scenarios.feedback(1), 1, 200, 2),
            run(Scenarios.feedback(1), 1, 200, 500),
            run(Scenarios.constant(20, 0), 1, 200, 500));
    OptionalDouble budget = OptionalDouble.of(1.4);

    assertThat(Standing.fastest(runs, OptionalDouble.empty())).isEqualTo(0);
    assertThat(Standing.fastest(runs, budget)).isEqualTo(2);
    List<Standing> standings = Standing.of(runs, 2, budget);
    assertThat(standings)
        .extracting(Standing::withinBudget)
        .containsExactly(false, true, true, false);
    assertThat(standings).extracting(Standing::frontier).containsExactly(true, true, true, false);
    assertThat(standings.get(0).note()).contains("more than the budget");
  }
}
