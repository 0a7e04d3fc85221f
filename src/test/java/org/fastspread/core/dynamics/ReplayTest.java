package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fastspread.core.bounds.profile.Bottlenecks;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.Greedy;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.LastReachedRule;
import org.fastspread.core.targeting.LeastInvadedRule;
import org.fastspread.core.targeting.LookaheadRule;
import org.fastspread.core.targeting.OpeningRule;
import org.fastspread.core.targeting.Outposts;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.core.targeting.Rankings;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.World;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Stored runs are replayed from their seed, so a seed must keep its trajectory in every release.
 *
 * <p>The frozen scenarios borrow nothing from other tests or from the generators, so a fingerprint
 * changes only if the product does. Never edit one or record it again: add another for a new rule
 * or control.
 */
class ReplayTest {
  private static final long RELEASED = -856667275447129782L;

  private static final long SEED = 20_240_229;
  private static final int REPLICATES = 4;
  private static final double BETA = 0.7;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static final int GROUPS = 4;
  private static final int GROUP_SIZE = 30;

  private record Frozen(String name, long fingerprint, Scenario scenario) {}

  @Test
  void seedsGiveTheTrajectoriesThatTheyGaveWhenReleased() {
    long fingerprint = 0;
    for (Scenario scenario : OutputTest.scenarios()) {
      for (Flip flip : Simulator.of(scenario).trace(1, 0, Monitor.NONE).toList()) {
        fingerprint = 31 * fingerprint + Double.doubleToLongBits(flip.time());
        fingerprint = 31 * (31 * fingerprint + flip.node()) + flip.source();
      }
    }
    assertThat(fingerprint)
        .as("Runs that users have stored could no longer be traced")
        .isEqualTo(RELEASED);
  }

  @TestFactory
  Stream<DynamicTest> frozenScenariosKeepTheirTrajectories() {
    return frozen().stream()
        .map(
            each ->
                dynamicTest(
                    each.name(),
                    () ->
                        assertThat(fingerprint(each.scenario()))
                            .as("Stored runs like '%s' could no longer be traced", each.name())
                            .isEqualTo(each.fingerprint())));
  }

  @Test
  void frozenScenariosHaveEveryTypeOfControl() {
    Set<Class<?>> types = new HashSet<>();
    frozen().forEach(each -> types.add(each.scenario().control().getClass()));
    assertThat(types).containsExactlyInAnyOrder(Control.class.getPermittedSubclasses());
  }

  @Test
  void frozenScenariosMakeEveryChangeOfMethodWithAndWithoutWeights() {
    Set<List<SimulationMethod>> unweighted = new HashSet<>();
    Set<List<SimulationMethod>> weighted = new HashSet<>();
    for (Frozen each : frozen()) {
      Scenario scenario = each.scenario();
      (Links.of(scenario.network()).equalWeights() ? unweighted : weighted)
          .addAll(changesOfMethod(scenario));
    }
    int methods = SimulationMethod.values().length;
    assertThat(unweighted).as("unweighted").hasSize(methods * (methods - 1));
    assertThat(weighted).as("weighted").hasSize(methods * (methods - 1));
  }

  private static List<Frozen> frozen() {
    return Stream.of(controls(), rules(), strategies(), worlds()).flatMap(List::stream).toList();
  }

  /** Rounds at fixed sites, and the world around the paper's process. */
  private static List<Frozen> worlds() {
    Network dense = ring(200, 9000, true);
    double[] varied = IntStream.range(0, 200).mapToDouble(node -> 0.5 + node % 7).toArray();
    World world = new World(0.5, 0.02, varied, varied, List.of());
    List<Draw> draws = List.of(new Draw(0.6, 2, 0), new Draw(0.9, 0.3, 0.1), new Draw(1, 1, 1));
    List<Round> rounds = List.of(Round.at(0, 3, 90, 150), Round.at(0.02, 7, 90), Round.at(0.1, 8));
    Control campaign =
        new Rounds(
            rounds, 0.7, 0, null, null, 9, briefing -> (round, purse, history) -> new int[0]);
    return List.of(
        new Frozen("rounds", 5145093229752385208L, Scenario.of(dense, BETA, campaign)),
        new Frozen(
            "rounds, world",
            4427734294828795391L,
            new Scenario(dense, BETA, campaign, new int[0], 0.8, NEVER, world)),
        new Frozen(
            "rounds, draws",
            6531433406733756034L,
            Scenario.of(dense, BETA, campaign).withWorld(world.withDraws(draws))),
        new Frozen(
            "stages, world", 2865771437648299725L, feedback(dense, stages(4000)).withWorld(world)));
  }

  /** Every control on every kind of network, and the ways in which a replicate ends. */
  private static List<Frozen> controls() {
    Network sparse = ring(600, 900, false);
    Network sparseWeighted = ring(600, 900, true);
    Network dense = ring(200, 9000, false);
    Network denseWeighted = ring(200, 9000, true);
    Network islands = groups(false, false);
    return List.of(
        new Frozen("none, sparse", 4212083635892485760L, none(sparse)),
        new Frozen("none, sparse, weighted", 8854462787013537812L, none(sparseWeighted)),
        new Frozen("none, dense", 4771336078916052362L, none(dense)),
        new Frozen("none, dense, weighted", -3388890979582098443L, none(denseWeighted)),
        new Frozen("constant, sparse", 5622330826082532046L, constant(sparse)),
        new Frozen("constant, sparse, weighted", -5910822647301780707L, constant(sparseWeighted)),
        new Frozen("constant, dense", -4165731135571067423L, constant(dense)),
        new Frozen("constant, dense, weighted", -1496974586804840639L, constant(denseWeighted)),
        new Frozen(
            "schedule, sparse", 9141614345019144776L, schedule(sparse, OptionalDouble.empty())),
        new Frozen(
            "schedule, dense, weighted",
            -6523269220217277981L,
            schedule(denseWeighted, OptionalDouble.empty())),
        new Frozen(
            "periodic, sparse, weighted",
            4589553218213328187L,
            schedule(sparseWeighted, OptionalDouble.of(2))),
        new Frozen("periodic, dense", 3366386396281288458L, schedule(dense, OptionalDouble.of(2))),
        new Frozen("targeted, sparse", -3370213268472777222L, targeted(sparse)),
        new Frozen("targeted, sparse, weighted", 2243243624642134602L, targeted(sparseWeighted)),
        new Frozen("targeted, dense", -6740222118387548257L, targeted(dense)),
        new Frozen("targeted, dense, weighted", 3260394457671265326L, targeted(denseWeighted)),
        new Frozen("feedback, sparse", 7169971683821113295L, feedback(sparse, Threshold.of(40))),
        new Frozen(
            "feedback, sparse, weighted",
            -6071164514264695411L,
            feedback(sparseWeighted, Threshold.of(40))),
        new Frozen("feedback, dense", 8732939857554075173L, feedback(dense, Threshold.of(900))),
        new Frozen(
            "feedback, dense, weighted",
            8318585394210376904L,
            feedback(denseWeighted, Threshold.of(900))),
        new Frozen("stages, sparse", 3038274784868615752L, feedback(sparse, stages(800))),
        new Frozen(
            "stages, sparse, weighted",
            -8299993211862572435L,
            feedback(sparseWeighted, stages(800))),
        new Frozen("stages, dense", 8006778470479707675L, feedback(dense, stages(4000))),
        new Frozen(
            "stages, dense, weighted",
            -5232999009976543140L,
            feedback(denseWeighted, stages(4000))),
        new Frozen(
            "scattered rows",
            2738439656387079447L,
            feedback(ring(2000, 12_000, false), stages(5000))),
        new Frozen("thin", -6115954341845230916L, feedback(ring(3000, 300, false), stages(500))),
        new Frozen(
            "thin, weighted", 3483289995332183147L, feedback(ring(3000, 300, true), stages(500))),
        new Frozen("dense groups", 8095103116075705175L, constant(groups(false, true))),
        new Frozen("dense groups, weighted", 1002711284177594455L, constant(groups(true, true))),
        new Frozen(
            "stages, dense groups",
            7474750599860889853L,
            feedback(groups(false, true), stages(300))),
        new Frozen(
            "islands",
            8281956773678021479L,
            new Scenario(islands, BETA, drip(), new int[] {40, 41}, 1, 5)),
        new Frozen(
            "coverage",
            9063329115671407591L,
            new Scenario(sparse, 1, drip(), new int[0], 0.6, NEVER)),
        new Frozen(
            "time limit",
            8780313710013023120L,
            new Scenario(dense, 0.5, drip(), new int[] {9}, 1, 3)));
  }

  private static List<Frozen> rules() {
    Network plain = groups(false, true);
    Network network = groups(true, true);
    int[] all = IntStream.range(0, network.nodeCount()).toArray();
    int[] some = IntStream.of(all).filter(node -> node % 3 == 1).toArray();
    Outposts remote = Outposts.remote(network, Monitor.NONE);
    Outposts typical = Outposts.typical(network, Monitor.NONE);
    TargetRule random = new RandomRule();
    TargetRule leastInvaded = new LeastInvadedRule(communities());
    TargetRule lastReached = new LastReachedRule(remote);
    TargetRule unweighted =
        new LookaheadRule(Outposts.remote(plain, Monitor.NONE), all, Monitor.NONE);
    return List.of(
        new Frozen("random", -8241985220527280678L, ruled(network, random)),
        new Frozen("first", -8345930848768010896L, ruled(network, RankedRule.first())),
        new Frozen(
            "ranking",
            1342681450094227288L,
            ruled(network, new RankedRule(new int[] {77, 3, 119, 42}))),
        new Frozen(
            "opening",
            7590421217193583286L,
            ruled(network, new OpeningRule(new int[] {95, 5, 65}, random))),
        new Frozen("leastInvaded", -3160517847932209561L, ruled(network, leastInvaded)),
        new Frozen("lastReached", 7870852950325997606L, ruled(network, lastReached)),
        new Frozen(
            "lookahead",
            -8305350129178551777L,
            ruled(network, new LookaheadRule(remote, all, Monitor.NONE))),
        new Frozen("lookahead, unweighted", 6407893237102014063L, ruled(plain, unweighted)),
        new Frozen(
            "bulk",
            -4472521017983333527L,
            ruled(network, new LookaheadRule(typical, all, Monitor.NONE))),
        new Frozen(
            "first, some nodes",
            4563257932812010406L,
            ruled(plain, new Targeting(RankedRule.first(), new int[] {1, 100}))),
        new Frozen(
            "random, some nodes",
            -6466029634970513158L,
            ruled(network, new Targeting(random, some))),
        new Frozen(
            "leastInvaded, some nodes",
            7307158092294725450L,
            ruled(network, new Targeting(leastInvaded, some))),
        new Frozen(
            "lastReached, some nodes",
            5605607660082732440L,
            ruled(network, new Targeting(lastReached, some))),
        new Frozen(
            "lookahead, some nodes",
            -6885093583746448136L,
            ruled(network, new Targeting(new LookaheadRule(remote, some, Monitor.NONE), some))));
  }

  /** The strategies are rules too. Fixed scores stand in for a property or a centrality. */
  private static List<Frozen> strategies() {
    Network network = groups(true, true);
    int[] all = IntStream.range(0, network.nodeCount()).toArray();
    Rankings rankings = new Rankings(network, all);
    double[] scores = IntStream.of(all).mapToDouble(node -> node * 37 % 50).toArray();
    Ranking bridge =
        rankings.bridge(Bottlenecks.find(network, communities(), Monitor.NONE), communities());
    PlanningProblem problem = PlanningProblem.of(constant(network), communities());
    Ranking greedy = Greedy.rank(problem, 3, 30, new Sampling(0, 0, 5, 1), Monitor.NONE);
    return List.of(
        new Frozen("greedy", -5481833360250570454L, ranked(network, greedy)),
        new Frozen("strength", 8852083961916267996L, ranked(network, rankings.strength())),
        new Frozen("scores", -6750379090684631345L, ranked(network, rankings.byScore(scores))),
        new Frozen(
            "community", 8352127398517241160L, ranked(network, rankings.community(communities()))),
        new Frozen("bridge", 4776462862065173810L, ranked(network, bridge)),
        new Frozen(
            "farApart", 7206535186115589546L, ranked(network, rankings.farApart(5, Monitor.NONE))),
        new Frozen("shuffled", 539042757980763252L, ranked(network, rankings.random(0))));
  }

  private static Scenario none(Network network) {
    return new Scenario(network, BETA, new Control.None(), new int[] {0, 70, 140}, 1, NEVER);
  }

  private static Control drip() {
    return new Control.Constant(new NodeRates(new int[] {2, 50, 111}, new double[] {0.5, 2, 1}));
  }

  private static Scenario constant(Network network) {
    return Scenario.of(network, BETA, drip());
  }

  private static Scenario schedule(Network network, OptionalDouble period) {
    List<Control.Step> steps =
        List.of(
            new Control.Step(0.25, NodeRates.even(30, 1, 60, 120)),
            new Control.Step(0.3125, new NodeRates(new int[0], new double[0])),
            new Control.Step(1.5, NodeRates.even(2, 7, 180)));
    return Scenario.of(network, BETA, new Control.Schedule(steps, period));
  }

  private static Scenario targeted(Network network) {
    return Scenario.of(
        network, BETA, new Control.Targeted(6, Targeting.anywhere(new RandomRule())));
  }

  private static Scenario feedback(Network network, Threshold threshold) {
    return Scenario.of(
        network, BETA, new Control.Feedback(threshold, Targeting.anywhere(new RandomRule())));
  }

  /** Turns the feedback on and off on the way, which changes the cheapest method. */
  private static Threshold stages(double high) {
    return new Threshold(
        new double[] {0, 0.15, 0.4, 0.6, 0.9}, new double[] {high, 2, high, 0, high});
  }

  private static Scenario ranked(Network network, Ranking ranking) {
    return ruled(network, new RankedRule(ranking.nodes()));
  }

  private static Scenario ruled(Network network, TargetRule rule) {
    return ruled(network, Targeting.anywhere(rule));
  }

  private static Scenario ruled(Network network, Targeting targeting) {
    return Scenario.of(network, BETA, new Control.Feedback(Threshold.of(400), targeting));
  }

  /** A ring with random chords. The specification of {@link Random} fixes its sequence. */
  private static Network ring(int nodes, int chords, boolean weighted) {
    Random random = new Random(nodes);
    NetworkBuilder builder = numbered(nodes);
    Set<Integer> pairs = new HashSet<>();
    for (int link = 0; link < nodes + chords; link++) {
      int from = link < nodes ? link : random.nextInt(nodes);
      int to = link < nodes ? (link + 1) % nodes : random.nextInt(nodes);
      if (from != to && pairs.add(Math.min(from, to) * nodes + Math.max(from, to))) {
        builder.link(from, to, weight(random, weighted));
      }
    }
    return builder.build();
  }

  /** Dense groups, apart or joined in a row by single links. */
  private static Network groups(boolean weighted, boolean joined) {
    Random random = new Random(GROUPS);
    NetworkBuilder builder = numbered(GROUPS * GROUP_SIZE);
    for (int to = 1; to < GROUPS * GROUP_SIZE; to++) {
      if (joined || to % GROUP_SIZE > 0) {
        builder.link(to - 1, to, weight(random, weighted));
      }
      for (int from = to - to % GROUP_SIZE; from < to - 1; from++) {
        if (random.nextInt(3) > 0) {
          builder.link(from, to, weight(random, weighted));
        }
      }
    }
    return builder.build();
  }

  private static Partition communities() {
    return Partition.of(
        LongStream.range(0, GROUPS * GROUP_SIZE).map(node -> node / GROUP_SIZE).toArray());
  }

  private static NetworkBuilder numbered(int nodes) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < nodes; node++) {
      builder.node(Integer.toString(node));
    }
    return builder;
  }

  /** Spans several powers of two, in tenths so that sums are rounded. */
  private static double weight(Random random, boolean weighted) {
    return weighted ? (1 + random.nextInt(20)) / 10.0 : 1;
  }

  private static long fingerprint(Scenario scenario) {
    Simulator simulator = Simulator.of(scenario);
    long fingerprint = 0;
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      for (Flip flip : simulator.trace(SEED, replicate, Monitor.NONE).toList()) {
        fingerprint = 31 * fingerprint + Double.doubleToLongBits(flip.time());
        fingerprint = 31 * (31 * fingerprint + flip.node()) + flip.source();
      }
    }
    return fingerprint;
  }

  /** The pairs of different methods that make two flips in a row, in the replicates above. */
  private static Set<List<SimulationMethod>> changesOfMethod(Scenario scenario) {
    Set<List<SimulationMethod>> changes = new HashSet<>();
    SwitchingTrajectory trajectory = new SwitchingTrajectory(scenario, CheapestMethod::new);
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      List<SimulationMethod> methods = new ArrayList<>();
      trajectory.start(
          SEED, replicate, (time, node, novel, byControl) -> methods.add(trajectory.method()));
      trajectory.finish(() -> {});
      for (int k = 1; k < methods.size(); k++) {
        if (methods.get(k - 1) != methods.get(k)) {
          changes.add(List.of(methods.get(k - 1), methods.get(k)));
        }
      }
    }
    return changes;
  }
}
