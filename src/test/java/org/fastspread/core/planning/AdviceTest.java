package org.fastspread.core.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;

import java.time.LocalDate;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static final Network GRID = Generators.grid(4, 5);
  private static final Network PIECES = Cliques.of(3, 5, 1, 0, 5).network();

  private static Scenario scenario(Network network, double coverage) {
    return new Scenario(network, 0.8, new Control.None(), new int[0], coverage, NO_LIMIT);
  }

  private static String advice(
      Scenario scenario, Network whole, int @Nullable [] sites, Goal goal) {
    PlanningProblem problem =
        new PlanningProblem(scenario, scenario.network().components(), sites, NO_LIMIT);
    Plan plan = Plans.of(problem, goal, 0.03, new Sampling(1, 0, 50, 1), Monitor.NONE);
    String text = new Advice(problem, plan, whole, node -> "Town " + node).text();
    assertThat(text)
        .doesNotContain(" node", "novel", "original", "policy")
        .contains("give `rounds`");
    return text;
  }

  @Test
  void itNamesTheOnlySitesAndAsksForNothingThatTheyCannotDo() {
    assertThat(advice(scenario(GRID, 1), GRID, new int[] {0, 7, 19}, new Goal.Budget(20)))
        .contains("Your sites are Town 0, Town 7 and Town 19.", "Release at all your sites at once")
        .doesNotContain("Release until", "less than");
  }

  @Test
  void itStatesAPartialCoverageAndWhatTheSitesCannotReach() {
    assertThat(advice(scenario(PIECES, 0.6), PIECES, new int[] {1, 6}, new Goal.Budget(4)))
        .contains(
            "a coverage of 60%: 9 of the 15 places",
            "Your sites leave out 1 component with 5 places");
  }

  @Test
  void itStatesTheComponentsThatAreLeftOut() {
    Network largest = PIECES.induced(PIECES.components().members(0));

    assertThat(advice(scenario(largest, 1), PIECES, null, new Goal.Open()))
        .contains("only the largest component, 10 places, and leaves out 5 places in 1 other");
  }

  @Test
  void itSpeaksInTheUnitOfTimeAndRepeatsAFitsCautions() {
    World world =
        World.PLAIN
            .withTimeline(new Timeline(CalendarUnit.WEEK, LocalDate.of(2027, 1, 1)))
            .withCaution("This uses the estimate alone.");

    assertThat(advice(scenario(GRID, 1).withWorld(world), GRID, null, new Goal.Deadline(4)))
        .contains("the deadline of 4 weeks (2027-01-29)", "This uses the estimate alone.");
  }
}
