package org.fastspread.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.fastspread.core.fitting.SimulatedHistory.evenly;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fastspread.core.control.Round;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;
import org.junit.jupiter.api.Test;

class PlausibilityTest {
  private static final Given NO_BACKGROUND = Given.NOTHING.withBackground(0);

  /** A release at node 0 on line 1, and a survey in which node k is on line k + 2. */
  private static FitProblem surveyed(Network network, String states) {
    List<HistoryEntry> entries = new ArrayList<>();
    entries.add(new HistoryEntry(0, 0, HistoryEvent.RELEASE, 1));
    for (int node = 0; node < states.length(); node++) {
      HistoryEvent found = states.charAt(node) == 'x' ? HistoryEvent.NOVEL : HistoryEvent.ORIGINAL;
      entries.add(new HistoryEntry(node, 1, found, node + 2));
    }
    return SimulatedHistory.problem(network, new SurveySeries(entries), 1, NO_BACKGROUND);
  }

  @Test
  void oneReleaseCannotMakeTwoRunsOnAPathOrARing() {
    for (Network network : List.of(Generators.path(8), Generators.path(40))) {
      assertThatThrownBy(() -> Fitter.check(surveyed(network, "xxx..x."), Monitor.NONE))
          .hasMessageStartingWith("surveys.csv, line 7: '5' is converted");
    }
    assertThatThrownBy(() -> Fitter.check(surveyed(Generators.ring(40), ".xx..x."), Monitor.NONE))
        .hasMessageStartingWith("surveys.csv, line 7: '5' is converted");
  }

  /** The last flip leaves two neighbours alike. */
  @Test
  void noSpreadEndsInAChequerboard() {
    assertThatThrownBy(
            () -> Fitter.check(surveyed(Generators.grid(3, 3), "x.x.x.x.x"), Monitor.NONE))
        .hasMessageStartingWith("surveys.csv, line 10:");
  }

  @Test
  void whereThatCannotBeProvenTheFitSaysThatItFoundNoWay() {
    FitProblem problem = surveyed(Generators.grid(4, 4), "x.x..x.xx.x..x.x");

    Fit fit = Fitter.fit(problem, new FitEffort(0.005, 1, 2), Monitor.NONE);

    assertThat(fit.converged()).isFalse();
    assertThat(fit.warnings().get(0)).contains("without a cause");
  }

  @Test
  void whatTheSimulatorDidIsNeverCalledImpossible() {
    Random random = new Random(1);
    for (Network network :
        List.of(
            Generators.path(7),
            Generators.path(16),
            Generators.ring(14),
            Generators.grid(3, 3),
            Generators.barabasiAlbert(11, 1, 1))) {
      for (int seed = 0; seed < 40; seed++) {
        List<Round> rounds =
            List.of(
                Round.at(0, SimulatedHistory.someNodes(network, 1 + seed % 2, random)),
                Round.at(2, SimulatedHistory.someNodes(network, 1, random)));
        SimulatedHistory world =
            new SimulatedHistory(network, new Draw(0.7, 2, 0), rounds, seed < 20 ? 1 : 0.7);
        FitProblem problem =
            world.problem(
                world.surveyed(evenly(6, 6), seed % 3 == 0 ? 0.5 : 1, seed), NO_BACKGROUND);

        assertThat(catchThrowable(() -> Fitter.check(problem, Monitor.NONE)))
            .satisfiesAnyOf(
                refusal -> assertThat(refusal).isNull(),
                refusal -> assertThat(refusal).hasMessageContaining("no change at all"));
      }
    }
  }
}
