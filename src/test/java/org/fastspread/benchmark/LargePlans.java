package org.fastspread.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fastspread.benchmark.PlanningBenchmark.print;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Engine;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.Goal;
import org.fastspread.core.planning.Plan;
import org.fastspread.core.planning.PlanningProblem;
import org.fastspread.core.planning.Plans;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.gds.Communities;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;

/** What plans take on large networks. */
final class LargePlans {
  private static final double BUDGET = 50;
  private static final int REPLICATES = 200;

  /** Feedback with this threshold costs about the budget on the routers. */
  private static final double THRESHOLD = 50;

  private LargePlans() {}

  /** A whole plan, with nothing cached, against replicates of a textbook simulator. */
  static void routers(int threads) throws IOException, InterruptedException {
    Path file = Path.of(System.getProperty("fastspread.networks", "."), "tech-RL-caida.edges.gz");
    TestDatabase.rows(
        "CALL spread.network.load('routers', $file)", Map.of("file", Files.readAllBytes(file)));
    WatchedCall call =
        WatchedCall.of(
            "CALL spread.plan.stream('routers', {budget: %s, randomSeed: %d, concurrency: %d, component: 'largest', jobId: $job})"
                .formatted(BUDGET, PlanningBenchmark.PLAN_SEED, threads));
    Record best = call.rows().get(0);
    System.err.printf("The plan took %.1f s. Now the baseline.%n", call.seconds());
    Network whole =
        NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network();
    Network network = whole.induced(whole.components().members(0));
    String program = System.getenv("FASTSPREAD_GILLESPIE");
    double baseline = program == null ? simpleMethod(network) : external(program, network);
    print(
        "| Threads | Plan | 200 replicates of %s | Ratio | Time | Cost | Time left ÷ truth |",
        program == null ? "the simple method" : "the C program");
    print("|--:|--:|--:|--:|--:|--:|--:|");
    print(
        "| %d | %.1f s | %.1f s | %.2f | %.2f ± %.2f | %.1f | %s |%n",
        threads,
        call.seconds(),
        baseline,
        call.seconds() / baseline,
        best.get("meanTime").asDouble(),
        best.get("timeError").asDouble(),
        best.get("meanCost").asDouble(),
        call.timeLeft());
  }

  private static double simpleMethod(Network network) {
    long start = System.nanoTime();
    Engine.SIMPLE
        .simulator(Scenario.of(network, 0.8, Scenarios.feedback(THRESHOLD)))
        .summarize(new Sampling(1, 0, REPLICATES, 1), Monitor.NONE);
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs {@code program EDGES BETA feedback THRESHOLD 0 REPLICATES SEED}, which prints JSON. */
  private static double external(String program, Network network)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        if (network.neighbours()[arc] > node) {
          lines.add(node + " " + network.neighbours()[arc] + " " + network.weights()[arc]);
        }
      }
    }
    Path edges = Files.write(Files.createTempFile("routers", ".edges"), lines);
    try {
      Process process =
          new ProcessBuilder(
                  program, "" + edges, "0.8", "feedback", "" + THRESHOLD, "0", "" + REPLICATES, "1")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(program + " failed: " + output);
      }
      return new ObjectMapper().readTree(output).get("seconds").asDouble();
    } finally {
      Files.delete(edges);
    }
  }

  /** Plans on networks that grow by preferential attachment, with five links a node. */
  static void scaling(int... sizes) {
    print("| Nodes | Flips | Flips per node | Planning | Time | Cost |%n|--:|--:|--:|--:|--:|--:|");
    var database = TestDatabase.graph();
    for (int nodes : sizes) {
      Network network = Generators.barabasiAlbert(nodes, 5, 1);
      long start = System.nanoTime();
      PlanningProblem problem =
          PlanningProblem.of(
              Scenario.of(network, 0.8, new Control.None()),
              Communities.of(database, network, Monitor.NONE));
      int threads = Runtime.getRuntime().availableProcessors();
      Sampling sampling = new Sampling(PlanningBenchmark.PLAN_SEED, 0, REPLICATES, threads);
      Plan plan = Plans.of(problem, new Goal.Budget(BUDGET), 1, sampling, Monitor.NONE);
      var summary = plan.recommended().result().summary();
      print(
          "| %,d | %,d | %,d | %.1f s | %.3f | %.1f |",
          nodes,
          plan.flips(),
          plan.flips() / nodes,
          (System.nanoTime() - start) / 1e9,
          summary.time().mean(),
          summary.cost().mean());
    }
    print("");
  }

  /** How well each kind of long call knows how far it has come. */
  static void progress() {
    print("| Call | Takes | Time left ÷ truth | Progress at half time |%n|---|--:|--:|--:|");
    String keys = "jobId: $job, randomSeed: 1";
    String feedback = "control: {type: 'feedback', threshold: 20}, ";
    for (String call :
        List.of(
            "network.generate('wide', 'barabasiAlbert', {n: 30000, m: 5, %s})",
            "simulate.stats('wide', {" + feedback + "replicates: 2000, %s})",
            "sweep.stream('wide', {"
                + feedback
                + "parameter: 'beta', values: [0.55, 0.7, 1], replicates: 300, %s})",
            "compare.stream('wide', {budget: 20, %s})",
            "plan.stream('wide', {budget: 20, %s})",
            "plan.stream('wide', {deadline: 3, %s})")) {
      WatchedCall watched = WatchedCall.of("CALL spread." + call.formatted(keys));
      print(
          "| `%s`%s | %.1f s | %s | %.0f%% |",
          call.substring(0, call.indexOf('(')),
          call.contains("deadline") ? ", deadline" : "",
          watched.seconds(),
          watched.timeLeft(),
          100 * watched.progressAtHalf());
    }
    print("");
  }
}
