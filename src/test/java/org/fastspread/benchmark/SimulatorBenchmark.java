package org.fastspread.benchmark;

import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.dynamics.Engine;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/**
 * The simulator against the simple method, its scaling with threads and size, and the exact solver.
 * Arguments choose among the parts: methods, threads, size, exact.
 */
public final class SimulatorBenchmark {
  private static final int ROUNDS = 3;
  private static final LongSupplier CPU =
      ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

  private record Subject(String name, Supplier<Network> network) {}

  private SimulatorBenchmark() {}

  public static void main(String[] args) {
    List<String> parts =
        List.of(args.length > 0 ? args : "methods threads size exact".split(" ", -1));
    for (String part : parts) {
      switch (part) {
        case "methods" -> methods();
        case "threads" -> threads();
        case "size" -> size();
        case "exact" -> exact();
        default -> throw new IllegalArgumentException("No such part: " + part);
      }
      System.out.println();
    }
  }

  private static List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    subjects.add(new Subject("complete, 1,000", () -> Generators.complete(1000)));
    subjects.add(
        new Subject("two blocks, 2,000", () -> Generators.twoBlocks(2000, 0.4, 0.1, 5, 1)));
    subjects.add(new Subject("Barabási–Albert, 100,000", () -> preferential(100_000)));
    subjects.add(new Subject("grid, 200 × 200", () -> Generators.grid(200, 200)));
    String real = System.getProperty("fastspread.networks", ".");
    for (Path file :
        List.of(
            Path.of(real, "Email-Enron.txt"),
            Path.of(real, "facebook_combined.txt.gz"),
            Path.of("datasets", "east-africa-towns.csv"),
            Path.of("datasets", "us-counties.csv"),
            Path.of("datasets", "us-flights.csv"))) {
      if (Files.exists(file)) {
        subjects.add(new Subject(file.getFileName().toString(), () -> largestComponent(file)));
      }
    }
    subjects.add(
        new Subject(
            "random, 1,000, weights 1e-34 to 1e9",
            () -> Scenarios.randomNetwork(1000, 0.01, -34, 9, new SplittableRandom(1))));
    return subjects;
  }

  private static void methods() {
    print("| Network | Constant | Feedback | Busy feedback |%n|---|--:|--:|--:|");
    for (Subject subject : subjects()) {
      Network network = normalised(subject.network().get());
      StringBuilder row = new StringBuilder("| " + subject.name());
      Control busy = feedback(network.totalWeight() / 10, RankedRule.first());
      for (Control control : List.of(constant(1, 0), feedback(0.25), busy)) {
        Scenario scenario = Scenario.of(network, 0.8, control);
        double fast = flipsPerSecond(Simulator.of(scenario), 1, 0.15, CPU);
        double simple = flipsPerSecond(Engine.SIMPLE.simulator(scenario), 1, 0.1, CPU);
        row.append(String.format(Locale.ROOT, " | %.1f (%.1f×)", fast / 1e6, fast / simple));
      }
      print("%s |", row);
    }
  }

  private static void threads() {
    print("| Network, feedback | Two threads against one |%n|---|--:|");
    for (Subject subject : subjects().subList(1, 4)) {
      Network network = normalised(subject.network().get());
      Simulator simulator = Simulator.of(Scenario.of(network, 0.8, feedback(0.25)));
      double one = flipsPerSecond(simulator, 1, 0.7, System::nanoTime);
      double two = flipsPerSecond(simulator, 2, 0.7, System::nanoTime);
      print("| %s | %.2f× |", subject.name(), two / one);
    }
  }

  private static void size() {
    print("| Barabási–Albert, nodes | Nanoseconds per flip | Simple method |%n|--:|--:|--:|");
    for (int nodes = 10_000; nodes <= 1_000_000; nodes *= 10) {
      Scenario scenario = Scenario.of(normalised(preferential(nodes)), 0.8, feedback(0.25));
      print(
          "| %,d | %.0f | %,.0f |",
          nodes,
          1e9 / flipsPerSecond(Simulator.of(scenario), 1, 0.3, CPU),
          1e9 / flipsPerSecond(Engine.SIMPLE.simulator(scenario), 1, 0.1, CPU));
    }
  }

  private static void exact() {
    print("| Exact solver, 20 nodes, feedback | Seconds |%n|---|--:|");
    Network stiff = Scenarios.randomNetwork(20, 0.15, -34, 9, new SplittableRandom(1));
    timeExact("ring, β = 0.8", Generators.ring(20), 0.8);
    timeExact("weights 1e-34 to 1e9, β = 0.8", stiff, 0.8);
    timeExact("barbell, β = 0.5", Generators.barbell(20), 0.5);
  }

  private static void timeExact(String name, Network network, double beta) {
    long start = CPU.getAsLong();
    ExactSolver.solve(Scenario.of(network, beta, feedback(2.5)), Monitor.NONE);
    print("| %s | %.1f |", name, (CPU.getAsLong() - start) / 1e9);
  }

  /** The best of a few runs that each take some seconds; shorter ones before them warm up. */
  private static double flipsPerSecond(
      Simulator simulator, int threads, double seconds, LongSupplier clock) {
    double best = 0;
    int replicates = threads;
    for (int round = 0; round < ROUNDS; ) {
      long start = clock.getAsLong();
      long flips =
          simulator.summarize(new Sampling(1, 0, replicates, threads), Monitor.NONE).flips();
      double taken = (clock.getAsLong() - start) / 1e9;
      if (taken < seconds) {
        replicates *= 2;
      } else {
        best = Math.max(best, flips / taken);
        round++;
      }
    }
    return best;
  }

  private static Network preferential(int nodes) {
    return Generators.barabasiAlbert(nodes, 5, 1);
  }

  private static Network largestComponent(Path file) {
    Network whole =
        NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network();
    return whole.induced(whole.components().members(0));
  }

  private static Network normalised(Network network) {
    return network.scaled(1 / network.maxStrength());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
