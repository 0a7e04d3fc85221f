package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.SiteRule;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.fastspread.testing.CopyingCluster;
import org.junit.jupiter.api.Test;

/** What holds in every replicate of a campaign. */
class RoundsTest {
  private static final Network RING = Generators.ring(70);

  @Test
  void decimalPricesSpendTheWholeBudgetAndNeverMore() {
    double[] prices = new double[70];
    Arrays.fill(prices, 0.1);
    Scenario scenario =
        on(
                RING,
                0.8,
                Round.spending(0, 0.3),
                Round.spending(0.01, 0.15),
                Round.spending(0.02, 0.25))
            .withWorld(World.PLAIN.withCosts(prices));

    assertThat(sample(scenario)).extracting(Replicate::cost).containsOnly(0.7);
  }

  @Test
  void aRuleThatOverspendsIsStopped() {
    SiteRule greedy = briefing -> (round, purse, history) -> new int[] {1, 2};
    Control plan = Rounds.of(List.of(Round.spending(0, Math.nextDown(2.0))), greedy);

    assertThatThrownBy(() -> sample(Scenario.of(RING, 0.8, plan)))
        .hasMessageContaining("broke the limits");
  }

  @Test
  void roundsAfterTheGoalAreNotPaidButTheWholeOfItsOwnRoundIs() {
    Control plan = rounds(Round.at(2, 0, 9, 18, 27), Round.at(3, 5));

    assertThat(sample(new Scenario(RING, 0.8, plan, new int[0], 2 / 70.0, NO_LIMIT)))
        .allSatisfy(
            one ->
                assertThat(one)
                    .isEqualTo(new Replicate(one.index(), Outcome.FIXATION, 2, 4, 4, 4, 2)));
  }

  @Test
  void extinctionComesAtTheFlipThatPutsTheGoalOutOfReach() {
    // The second round cannot bring back the far component, so it must not be waited for.
    Network apart = Scenarios.network(0, 1, 1, 1, 2, 1, 3, 4, 1);
    Simulator simulator = Simulator.of(on(apart, 0.6, Round.at(0, 3), Round.at(1000, 0, 1, 2)));
    List<Replicate> all = Checks.sample(simulator, 1, 40);

    assertThat(all)
        .extracting(Replicate::outcome)
        .containsOnly(Outcome.EXTINCTION, Outcome.FIXATION);
    for (Replicate one : all) {
      List<Flip> trace = simulator.trace(1, one.index(), Monitor.NONE).toList();
      assertThat(one.time()).isEqualTo(trace.get(trace.size() - 1).time());
      assertThat(one.cost()).isEqualTo(one.outcome() == Outcome.EXTINCTION ? 1 : 4);
    }
  }

  @Test
  void aSpreadThatDiedOutWaitsForTheNextRound() {
    assertThat(sample(on(RING, 0.01, Round.at(0, 3), Round.spending(500, 1))))
        .allMatch(
            one -> one.outcome() == Outcome.EXTINCTION && one.time() > 500 && one.cost() == 2);
  }

  @Test
  void aRoundKnowsItsOwnLateSurveyButNotThatOfALaterRound() {
    List<History> told = new ArrayList<>();
    SiteRule listening =
        briefing ->
            (round, purse, history) -> {
              told.add(history);
              return new int[] {10 * round};
            };
    List<Round> rounds =
        List.of(Round.at(0, 0, 35, 69), Round.spending(2, 1), Round.spending(3, 1));
    int[] seen = IntStream.range(3, 70).toArray();
    Control plan = new Rounds(rounds, 1, 1.5, seen, null, 5, listening);

    List<Flip> trace =
        Simulator.of(Scenario.of(RING, 0.9, plan)).trace(4, 0, Monitor.NONE).toList();

    assertThat(told.get(0).entries()).extracting(History.Happening::time).containsExactly(0.0, 0.5);
    assertThat(told.get(1).entries())
        .extracting(History.Happening::time)
        .containsExactly(0.0, 0.5, 1.5, 2.0);
    for (History.Survey survey : told.get(1).surveys()) {
      BitSet truth = new BitSet();
      trace.stream()
          .filter(flip -> flip.time() <= survey.time())
          .forEach(flip -> truth.flip(flip.node()));
      truth.clear(0, 3);
      assertThat(survey.novel()).isEqualTo(truth);
    }
  }

  @Test
  void theCurveIsAShareOfTheSizesAndStartsAfterTheReleasesAtTimeZero() {
    double[] sizes = IntStream.range(0, 70).mapToDouble(node -> node == 0 ? 31 : 1).toArray();
    Scenario scenario = on(RING, 1, Round.at(0, 0)).withWorld(World.PLAIN.withSizes(sizes));

    RunResult run = Simulator.of(scenario).run(new Sampling(1, 0, 5, 1), true, Monitor.NONE);

    assertThat(run.curve().get(0).mean()).isEqualTo(0.31);
    assertThat(run.curve().get(run.curve().size() - 1).mean()).isEqualTo(1);
  }

  @Test
  void sizesThatAreNotWholeMeetTheCoverageThatTheyAddUpTo() {
    World world = World.PLAIN.withSizes(new double[] {0.1, 0.7, 0.2});
    Scenario scenario =
        new Scenario(
            Generators.path(3), 1, rounds(Round.at(1, 0, 1)), new int[0], 0.8, NO_LIMIT, world);

    assertThat(sample(scenario)).extracting(Replicate::time).containsOnly(1.0);
  }

  @Test
  void drawsAndRoundsGiveTheSameRunOnAnyNumberOfThreadsAndInAnotherJvm() {
    double[] varied = IntStream.range(0, 70).mapToDouble(node -> 1 + node % 3).toArray();
    World world =
        World.PLAIN
            .withCosts(varied)
            .withSizes(varied)
            .withTimeline(new Timeline(CalendarUnit.DAY, LocalDate.EPOCH))
            .withDraws(List.of(new Draw(0.7, 3, 0), new Draw(0.9, 1, 0.01)));
    Simulator simulator =
        Simulator.of(on(RING, 0.8, Round.spending(0, 2), Round.spending(3, 3)).withWorld(world));

    assertThat(simulator.run(new Sampling(7, 0, 60, 3), false, Monitor.NONE))
        .isEqualTo(simulator.run(new Sampling(7, 0, 60, 1), false, Monitor.NONE))
        .isEqualTo(simulator.run(new Sampling(7, 0, 60, 2), false, new CopyingCluster()));
  }

  @Test
  void aFailedReplicateCountsAsNeverDone() {
    List<Replicate> replicates =
        IntStream.rangeClosed(1, 10)
            .mapToObj(
                k ->
                    new Replicate(
                        k,
                        k <= 8 ? Outcome.FIXATION : Outcome.EXTINCTION,
                        k <= 8 ? k : 0.5,
                        1,
                        1,
                        1,
                        0))
            .toList();

    Summary summary = Summary.of(replicates);

    assertThat(summary.outlook()).isEqualTo(new Summary.Outlook(0.2, 5, Double.POSITIVE_INFINITY));
    assertThat(summary.failureChance()).isEqualTo(0.2);
  }

  private static Control rounds(Round... rounds) {
    return Rounds.of(List.of(rounds), new FickleRule());
  }

  private static Scenario on(Network network, double beta, Round... rounds) {
    return Scenario.of(network, beta, rounds(rounds));
  }

  private static List<Replicate> sample(Scenario scenario) {
    return Checks.sample(Simulator.of(scenario), 1, 20);
  }
}
