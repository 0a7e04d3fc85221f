package org.fastspread.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.Goal;
import org.fastspread.core.planning.OptimalControl;
import org.fastspread.core.planning.Plan;
import org.fastspread.core.planning.PlannedRun;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.planning.Plans;
import org.fastspread.core.planning.Policy;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.gds.Communities;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;

/**
 * How good plans are: on real networks against the standard policies, and on small ones against the
 * optimum. Arguments choose among the names of the real networks, {@code rules} and {@code
 * optimum}. The sections {@code routers}, {@code routers-one-thread}, {@code scaling}, {@code
 * million} and {@code progress} take long, and run only if they are named.
 */
public final class PlanningBenchmark {
  private static final double BUDGET = 20;
  private static final double SMALL_BUDGET = 4;
  private static final int CHECK_REPLICATES = 2000;
  static final long PLAN_SEED = Long.getLong("seed", 1);

  private record Case(String name, String file, boolean bundled) {}

  private static final List<Case> CASES =
      List.of(
          new Case("towns", "datasets/east-africa-towns.csv", true),
          new Case("flights", "datasets/us-flights.csv", true),
          new Case("counties", "datasets/us-counties.csv", true),
          new Case("euroroad", "euroroad.edges", false),
          new Case("facebook", "facebook_combined.txt.gz", false));

  private PlanningBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> wanted = List.of(arguments);
    List<Case> cases =
        CASES.stream().filter(c -> wanted.isEmpty() || wanted.contains(c.name)).toList();
    if (!cases.isEmpty()) {
      realNetworks(cases);
    }
    if (wanted.isEmpty() || wanted.contains("rules")) {
      rules();
    }
    if (wanted.isEmpty() || wanted.contains("optimum")) {
      smallNetworks();
    }
    for (String section : wanted) {
      switch (section) {
        case "routers" -> LargePlans.routers(Runtime.getRuntime().availableProcessors());
        case "routers-one-thread" -> LargePlans.routers(1);
        case "scaling" -> LargePlans.scaling(1000, 10_000, 100_000);
        case "million" -> LargePlans.scaling(1_000_000);
        case "progress" -> LargePlans.progress();
        default -> {}
      }
    }
    System.exit(0);
  }

  private static void realNetworks(List<Case> cases) throws IOException {
    print(
        "| Network | Nodes | Planning | Recommended: time, cost | Random feedback: time, cost | Ratio | Constant: time, cost | Gain |");
    print("|---|--:|--:|--:|--:|--:|--:|--:|");
    List<Double> ratios = new ArrayList<>();
    for (Case each : cases) {
      Path file = Path.of(System.getProperty("fastspread.networks", "."), each.file);
      if (each.bundled || Files.exists(file)) {
        ratios.add(measure(each.name, each.bundled ? each.file : Files.readAllBytes(file)));
      }
    }
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    print("%nGeometric mean of the ratios: %.3f%n", mean);
  }

  /** Plans, then simulates the recommendation and freshly tuned rivals on another seed. */
  private static double measure(String name, Object source) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "n",
                name,
                "source",
                source,
                "budget",
                BUDGET,
                "seed",
                PLAN_SEED,
                "replicates",
                CHECK_REPLICATES));
    long nodes =
        TestDatabase.row("CALL spread.network.load($n, $source)", values)
            .get("largestComponentSize")
            .asLong();
    long start = System.nanoTime();
    Record plan =
        TestDatabase.rows(
                "CALL spread.plan.write($n, {budget: $budget, randomSeed: $seed, component: 'largest'})",
                values)
            .get(0);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.err.println(name + ": " + plan.get("advice").asString());
    values.put("control", plan.get("control"));
    String check = "replicates: $replicates, randomSeed: $seed + 1000, component: 'largest'})";
    Record planned =
        TestDatabase.row("CALL spread.simulate.stats($n, {control: $control, " + check, values);
    List<Record> rivals =
        TestDatabase.rows(
            "CALL spread.compare.stream($n, {budget: $budget, policies: [{type: 'feedback', threshold: 1},"
                + " {type: 'constant', rate: 1, strategy: 'strength'}], "
                + check,
            values);
    double ratio = time(planned) / time(rivals.get(0));
    print(
        "| %s | %,d | %.1f s | %s | %s | %.3f ± %.3f | %s | %.1f× |",
        name,
        nodes,
        seconds,
        cell(planned),
        cell(rivals.get(0)),
        ratio,
        1.96 * ratio * Math.hypot(relativeError(planned), relativeError(rivals.get(0))),
        cell(rivals.get(1)),
        time(rivals.get(1)) / time(planned));
    return ratio;
  }

  /** The time per flip under each rule, as the best of three turns, on the counties. */
  private static void rules() {
    TestDatabase.rows("CALL spread.network.load('rules', 'datasets/us-counties.csv')");
    List<String> rules = List.of("random", "strength", "leastInvaded", "lastReached", "lookahead");
    Map<String, Double> least = new HashMap<>();
    for (int turn = 0; turn < 3; turn++) {
      for (String rule : rules) {
        Record run =
            TestDatabase.row(
                "CALL spread.simulate.stats('rules', {replicates: 1000, concurrency: 1, randomSeed: 1,"
                    + " control: {type: 'feedback', threshold: 40, target: $rule}})",
                Map.of("rule", rule));
        least.merge(
            rule, run.get("computeMillis").asDouble() / run.get("flips").asLong(), Math::min);
      }
    }
    print("| Rule | Time per flip, against `random` |%n|---|--:|");
    rules.forEach(rule -> print("| `%s` | %.2f× |", rule, least.get(rule) / least.get("random")));
    print("");
  }

  private static void smallNetworks() {
    print("| Network | Cap | Optimal time | Recommended | Its cost | Random feedback |");
    print("|---|--:|--:|--:|--:|--:|");
    List<Map.Entry<String, Network>> networks =
        List.of(
            Map.entry("ring", Generators.ring(12)),
            Map.entry("path", Generators.path(12)),
            Map.entry("grid", Generators.grid(3, 4)),
            Map.entry("barbell", Generators.barbell(12)),
            Map.entry("complete", Generators.complete(12)),
            Map.entry(
                "weighted", Scenarios.randomNetwork(12, 0.2, -1, 1, new SplittableRandom(1))));
    for (Map.Entry<String, Network> network : networks) {
      for (double multiple : new double[] {2, 20}) {
        againstOptimum(
            network.getKey(),
            network.getValue(),
            multiple * Math.ceil(network.getValue().maxStrength()));
      }
    }
  }

  private static void againstOptimum(String name, Network network, double cap) {
    Scenario scenario = Scenario.of(network, 0.8, new Control.None());
    Partition communities = Communities.of(TestDatabase.graph(), network, Monitor.NONE);
    Plan plan =
        Plans.of(
            new PlanningProblem(scenario, communities, null, cap),
            new Goal.Budget(SMALL_BUDGET),
            1,
            new Sampling(PLAN_SEED, 0, CHECK_REPLICATES, 1),
            Monitor.NONE);
    Policy random =
        plan.alternatives().stream()
            .map(PlannedRun::policy)
            .filter(policy -> policy.label().equals("Feedback at a random target"))
            .findFirst()
            .orElse(plan.recommended().policy());
    Expectation planned =
        ExactSolver.solve(
            scenario.withControl(plan.recommended().policy().control()), Monitor.NONE);
    Expectation rival = ExactSolver.solve(scenario.withControl(random.control()), Monitor.NONE);
    double optimum = new OptimalControl(network, 0.8, cap).leastTime(SMALL_BUDGET);
    print(
        "| %s | %.0f | %.3f | %.2f× | %.2f | %.2f× |",
        name,
        cap,
        optimum,
        planned.meanTime() / optimum,
        planned.meanCost(),
        rival.meanTime() / optimum);
  }

  private static double time(Record row) {
    return row.get("meanTime").asDouble();
  }

  private static double relativeError(Record row) {
    return row.get("timeError").asDouble() / time(row);
  }

  private static String cell(Record row) {
    return String.format(Locale.ROOT, "%.4g, %.1f", time(row), row.get("meanCost").asDouble());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
