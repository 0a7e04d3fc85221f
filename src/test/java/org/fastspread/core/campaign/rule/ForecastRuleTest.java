package org.fastspread.core.campaign.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.Dispatcher;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.world.History;
import org.fastspread.core.world.World;
import org.junit.jupiter.api.Test;

class ForecastRuleTest {
  private static final int[] NONE = {};

  private static BitSet set(IntStream nodes) {
    return nodes.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static History.Survey survey(double time, int nodeCount, IntStream novel) {
    return new History.Survey(time, set(IntStream.range(0, nodeCount)), set(novel));
  }

  /** The choice of the second and last round, at time 1, after releases at time 0. */
  private static int[] second(
      Network network,
      World world,
      double coverage,
      double budget,
      int[] first,
      History.Survey survey) {
    Rounds rounds =
        Rounds.of(List.of(Round.at(0, first), Round.spending(1, budget)), ForecastRule.USUAL);
    return new Dispatcher(new Briefing(network, 0.8, world, NONE, coverage, rounds))
        .sites(1, new History(List.of(new History.Release(0, first), survey)));
  }

  @Test
  void itReleasesWhereTheSpreadWouldComeLast() {
    int[] sites =
        second(
            Generators.path(60),
            World.PLAIN,
            1,
            1,
            new int[] {5},
            survey(1, 60, IntStream.range(0, 20)));
    assertThat(sites).hasSize(1);
    assertThat(sites[0]).isBetween(40, 54);
  }

  @Test
  void itDoesNotTrustALoneNovelNodeBehindAWeakLink() {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < 39; node++) {
      builder.link("" + node, "" + (node + 1), node == 32 ? 1e-6 : 1);
    }
    IntStream novel = IntStream.concat(IntStream.range(0, 15), IntStream.of(36));
    int[] sites =
        second(builder.build(), World.PLAIN, 1, 3, new int[] {5, 36}, survey(1, 40, novel));
    assertThat(Arrays.stream(sites).filter(site -> site > 32).count()).isGreaterThanOrEqualTo(2);
  }

  @Test
  void aFindingNearASiteTellsWhetherItsReleaseLasted() {
    Network slow = Generators.path(61);
    World fast = World.PLAIN.withRates(12, 0);
    BitSet seen = set(IntStream.of(13, 14, 16, 17, 43, 44, 46, 47));
    int[] first = {15, 45};
    History.Survey leftLasted = new History.Survey(1, seen, set(IntStream.of(13, 14, 16, 17)));
    History.Survey rightLasted = new History.Survey(1, seen, set(IntStream.of(43, 44, 46, 47)));
    assertThat(second(slow, fast, 1, 1, first, leftLasted)[0]).isGreaterThan(38);
    assertThat(second(slow, fast, 1, 1, first, rightLasted)[0]).isLessThan(22);
  }

  @Test
  void aPartialGoalGoesWhereThePeopleAre() {
    double[] sizes = IntStream.range(0, 60).mapToDouble(node -> node >= 50 ? 1000 : 1).toArray();
    int[] sites =
        second(
            Generators.path(60),
            World.PLAIN.withSizes(sizes),
            0.8,
            2,
            NONE,
            survey(1, 60, IntStream.empty()));
    assertThat(Arrays.stream(sites)).hasSize(2).allMatch(site -> site >= 48);
  }

  @Test
  void aDearSiteGivesWayToItsCheapNeighbours() {
    double[] costs =
        IntStream.range(0, 60).mapToDouble(node -> node % 2 == 0 ? 0.3 : 0.1).toArray();
    int[] sites =
        second(
            Generators.path(60),
            World.PLAIN.withCosts(costs),
            1,
            0.3,
            NONE,
            survey(1, 60, IntStream.empty()));
    assertThat(Arrays.stream(sites)).hasSize(3).allMatch(site -> site % 2 == 1);
  }

  /** The dispatcher throws if a limit is broken. */
  @Test
  void anyHistoryGetsALawfulAnswerThatDependsOnNothingElse() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      Briefing briefing = briefing(random);
      int count = briefing.network().nodeCount();
      Dispatcher used = new Dispatcher(briefing);
      History history = History.EMPTY;
      List<History.Happening> split = new ArrayList<>();
      for (int round = 0; round < 3; round++) {
        BitSet seen = set(some(count, random.nextBoolean() ? 1 : 0.4, random));
        BitSet novel = set(some(count, 0.3 * round, random).filter(seen::get));
        history = history.then(new History.Survey(round, seen, novel));
        for (int node : seen.stream().toArray()) {
          split.add(
              new History.Survey(
                  round, set(IntStream.of(node)), set(IntStream.of(node).filter(novel::get))));
        }
        int[] sites = used.sites(round, history);
        assertThat(new Dispatcher(briefing).sites(round, new History(split)))
            .containsExactly(sites);
        assertThat(Arrays.stream(sites)).noneMatch(novel::get);
        history = history.then(new History.Release(round, sites));
        for (int k = sites.length - 1; k >= 0; k--) {
          split.add(new History.Release(round, new int[] {sites[k]}));
        }
      }
      assertThat(briefing.rounds().total(briefing.world()).affords(history.spent(briefing.world())))
          .isTrue();
    }
  }

  private static IntStream some(int count, double share, SplittableRandom random) {
    return Arrays.stream(
        IntStream.range(0, count).filter(node -> random.nextDouble() < share).toArray());
  }

  private static Briefing briefing(SplittableRandom random) {
    int count = 2 + random.nextInt(30);
    Network network =
        random.nextBoolean()
            ? Generators.erdosRenyi(count, 1.5 / count, random.nextLong())
            : Scenarios.randomNetwork(count, 0.1, -8, 8, random);
    World world = World.PLAIN.withRates(random.nextDouble(0.1, 5), random.nextBoolean() ? 0 : 0.05);
    world = random.nextBoolean() ? world : world.withCosts(random.doubles(count, 0.1, 3).toArray());
    world = random.nextBoolean() ? world : world.withSizes(random.doubles(count, 0, 9).toArray());
    Rounds rounds =
        new Rounds(
            IntStream.range(0, 3)
                .mapToObj(time -> Round.spending(time, random.nextInt(6)))
                .toList(),
            random.nextBoolean() ? 1 : 0.5,
            0,
            null,
            random.nextBoolean() ? null : some(count, 0.5, random).toArray(),
            1 + random.nextInt(5),
            ForecastRule.USUAL);
    double beta = List.of(0.3, 0.5, 0.8, 1.0).get(random.nextInt(4));
    return new Briefing(network, beta, world, NONE, random.nextBoolean() ? 1 : 0.6, rounds);
  }
}
