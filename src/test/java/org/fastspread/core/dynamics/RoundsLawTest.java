package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the simulation of rounds, and of the world around any control, against exact answers. */
class RoundsLawTest {
  private static final int REPLICATES = RunCollector.CURVE_REPLICATES;
  private static final double[] TIMES = {0.25, 0.5, 0.875, 1, 1.5, 2.5, 4};
  private static final List<Engine> ENGINES =
      List.of(Engine.PRODUCT, Engine.RESTLESS, Engine.TICKING, Engine.COUNTING);

  @Test
  void roundsFollowTheMatrixExponentialOnRandomNetworks() {
    SplittableRandom random = new SplittableRandom(12);
    List<String> failures = new ArrayList<>();
    for (int k = 0; k < 24; k++) {
      Scenario scenario = randomCampaign(random);
      RunResult run = run(ENGINES.get(k % ENGINES.size()), scenario, k);
      for (String failure : differences(run, scenario)) {
        failures.add("case " + k + ", " + failure);
      }
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void theComparisonRejectsEachWrongModel() {
    Network network = Scenarios.network(0, 1, 1, 1, 2, 0.5, 2, 3, 2, 3, 4, 1, 1, 3, 0.5);
    double[] sizes = {1, 5, 2, 1, 3};
    World world = new World(1.5, 0.1, new double[] {1, 1.5, 1, 2, 1}, sizes, List.of());
    int[] seen = {0, 2, 3};
    Scenario right =
        new Scenario(network, 0.75, campaign(0.75, 0.25, seen, 2), new int[0], 0.75, 4, world);
    RunResult run = run(Engine.PRODUCT, right, 1);

    Map<String, Scenario> wrong = new LinkedHashMap<>();
    wrong.put("releases that fail less", right.withControl(campaign(0.85, 0.25, seen, 2)));
    wrong.put("no delay", right.withControl(campaign(0.75, 0, seen, 2)));
    wrong.put("full surveys", right.withControl(campaign(0.75, 0.25, null, 2)));
    wrong.put("fewer sites", right.withControl(campaign(0.75, 0.25, seen, 1)));
    wrong.put("another beta", right.withBeta(0.8));
    wrong.put("unit speed", right.withWorld(world.withRates(1, 0.1)));
    wrong.put("no background", right.withWorld(world.withRates(1.5, 0)));
    wrong.put("no sizes", right.withWorld(world.withSizes(null)));
    wrong.put("no prices", right.withWorld(world.withCosts(null)));
    wrong.put(
        "draws",
        right.withWorld(
            world.withDraws(List.of(new Draw(0.75, 0.25, 0.1), new Draw(0.75, 2.75, 0.1)))));

    assertThat(differences(run, right)).isEmpty();
    wrong.forEach((name, model) -> assertThat(differences(run, model)).as(name).isNotEmpty());
  }

  @Test
  void everyOtherControlFollowsTheExactSolverInAnyWorld() {
    SplittableRandom random = new SplittableRandom(5);
    Checks checks = new Checks();
    for (int k = 0; k < 16; k++) {
      Network network = Scenarios.randomNetwork(6, 0.4, -0.5, 0.5, random);
      World world =
          new World(
              0.25 + 3 * random.nextDouble(),
              k % 3 == 0 ? 0 : 0.15,
              halves(6, random),
              halves(6, random),
              List.of());
      Scenario scenario = Scenarios.random(network, 0.75, k, random).withWorld(world);
      Expectation exact = ExactSolver.solve(scenario, Monitor.NONE);
      compare(checks, "case " + k, ENGINES.get(k / 4).simulator(scenario), exact);
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void skippedPeriodsOfAScheduleKeepTheBackgroundAndThePrices() {
    NodeRates rates = NodeRates.even(0.2, 0, 2);
    World world = new World(0.1, 0.05, new double[] {3, 1, 0.5}, null, List.of());
    Scenario steady =
        Scenario.of(Scenarios.network(0, 1, 1, 1, 2, 2), 0.8, new Control.Constant(rates))
            .withWorld(world);
    List<Control.Step> same = List.of(new Control.Step(0, rates), new Control.Step(0.01, rates));
    Scenario stepped = steady.withControl(new Control.Schedule(same, OptionalDouble.of(0.03)));

    Checks checks = new Checks();
    compare(checks, "stepped", Simulator.of(stepped), ExactSolver.solve(steady, Monitor.NONE));
    assertThat(checks.failures()).isEmpty();
  }

  private static void compare(Checks checks, String name, Simulator simulator, Expectation exact) {
    List<Replicate> sample = Checks.sample(simulator, 3, REPLICATES);
    checks.mean(name + ", time", Checks.column(sample, Replicate::time), exact.meanTime());
    checks.mean(name + ", cost", Checks.column(sample, Replicate::cost), exact.meanCost());
  }

  private static Control campaign(
      double success, double delay, int @Nullable [] seen, int maxSites) {
    List<Round> rounds = List.of(Round.at(0, 0, 4), Round.spending(0.5, 1.5), Round.spending(1, 2));
    return new Rounds(rounds, success, delay, seen, null, maxSites, new FickleRule());
  }

  private static RunResult run(Engine engine, Scenario scenario, long seed) {
    return engine
        .simulator(scenario)
        .run(new Sampling(seed, 0, REPLICATES, 1), false, Monitor.NONE);
  }

  private static List<String> differences(RunResult run, Scenario model) {
    ExactCampaign exact = new ExactCampaign(model, TIMES);
    List<Replicate> all = run.replicates();
    Checks checks = new Checks();
    for (int k = 0; k < TIMES.length; k++) {
      double time = TIMES[k];
      long done =
          all.stream()
              .filter(one -> one.outcome() == Outcome.FIXATION && one.time() <= time)
              .count();
      checks.share("done by " + time, done, REPLICATES, Math.max(exact.doneBy[k], 0));
    }
    long extinct = all.stream().filter(one -> one.outcome() == Outcome.EXTINCTION).count();
    checks.share("extinct", extinct, REPLICATES, Math.max(exact.extinct, 0));
    checks.mean("cost", Checks.column(all, Replicate::cost), exact.meanCost);
    List<Round> rounds = model.control().inRounds().orElseThrow().rounds();
    double[][] chosen = new double[rounds.size()][model.network().nodeCount()];
    run.sites().forEach(site -> chosen[site.round()][site.node()] = site.chance());
    for (int round = 0; round < chosen.length; round++) {
      for (int node = 0; rounds.get(round).chooses() && node < chosen[round].length; node++) {
        checks.share(
            "round " + round + " at " + node,
            Math.round(chosen[round][node] * REPLICATES),
            REPLICATES,
            Math.max(exact.chosen[round][node], 0));
      }
    }
    return checks.failures();
  }

  /** Delays reach up to, and beyond, the round before. One network in three is in two pieces. */
  private static Scenario randomCampaign(SplittableRandom random) {
    Network network =
        random.nextInt(3) == 0
            ? Scenarios.network(0, 1, 1, 1, 2, 2, 3, 4, 1.5)
            : Scenarios.randomNetwork(4 + random.nextInt(2), 0.3, -0.5, 0.3, random);
    int n = network.nodeCount();
    List<Round> rounds = new ArrayList<>();
    rounds.add(Round.at(random.nextInt(2) * 0.125, 0, n - 1));
    rounds.add(Round.spending(0.625, 0.5 * random.nextInt(4)));
    rounds.add(Round.spending(0.875, 0.5 * random.nextInt(1, 5)));
    if (random.nextBoolean()) {
      rounds.add(Round.at(1.25, 1));
    }
    Control plan =
        new Rounds(
            rounds,
            random.nextInt(4) == 0 ? 1 : random.nextDouble(0.4, 0.9),
            0.125 * random.nextInt(5),
            random.nextBoolean() ? null : some(n, random),
            random.nextInt(3) > 0 ? null : new int[] {1, 2},
            random.nextBoolean() ? 1 : Rounds.NO_LIMIT,
            new FickleRule());
    double background = random.nextBoolean() ? 0 : random.nextDouble(0.05, 0.3);
    World world =
        new World(
            random.nextDouble(0.5, 2),
            background,
            random.nextBoolean() ? null : halves(n, random),
            random.nextBoolean() ? null : halves(n, random),
            random.nextInt(4) > 0
                ? List.of()
                : List.of(new Draw(0.4, 2, 0), new Draw(0.9, 0.7, background)));
    int[] initial = random.nextInt(4) == 0 ? new int[] {2} : new int[0];
    return new Scenario(
        network,
        random.nextDouble(0.45, 0.95),
        plan,
        initial,
        random.nextBoolean() ? 1 : 0.75,
        4,
        world);
  }

  private static int[] some(int nodes, SplittableRandom random) {
    return IntStream.range(0, nodes).filter(node -> random.nextBoolean()).toArray();
  }

  private static double[] halves(int nodes, SplittableRandom random) {
    return random.ints(nodes, 1, 6).mapToDouble(k -> k / 2.0).toArray();
  }
}
