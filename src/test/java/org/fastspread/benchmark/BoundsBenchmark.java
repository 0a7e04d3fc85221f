package org.fastspread.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.Bound;
import org.fastspread.core.bounds.Bound.Quantity;
import org.fastspread.core.bounds.Bound.Side;
import org.fastspread.core.bounds.Bounds;
import org.fastspread.core.bounds.profile.Diagnosis;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.gds.Communities;
import org.fastspread.testing.TestDatabase;

/**
 * The bounds on time beside the simulated mean, and how long they take with GDS's communities. The
 * largest strength is 1 and β is 0.8. Arguments choose networks by a part of their name.
 */
public final class BoundsBenchmark {
  private static final double BETA = 0.8;
  private static final int MOST_REPLICATES = 1000;
  private static final int NODES_TO_SIMULATE = 3_000_000;

  /** Constant control acts on the first node, as in the paper, or else on the strongest. */
  private record Case(String name, boolean atFirst, Supplier<Optional<Network>> network) {}

  private static final List<Case> CASES =
      List.of(
          generated("complete", () -> Generators.complete(1000)),
          generated("two blocks", () -> Generators.twoBlocks(2000, 0.4, 0.1, 5, 1)),
          generated("random 10-regular", () -> Generators.randomRegular(4000, 10, 1)),
          bundled("east-africa-towns"),
          bundled("us-flights"),
          bundled("us-counties"),
          external("facebook_combined", ".txt.gz"),
          external("tech-RL-caida", ".edges.gz"));

  private BoundsBenchmark() {}

  public static void main(String[] args) {
    Communities.of(TestDatabase.graph(), Generators.ring(30), Monitor.NONE);
    List<String> brackets = new ArrayList<>();
    System.out.println(
        "| Network | Nodes | Links | Class | Communities, s | Profile, s | Bounds, s | In all, s |");
    System.out.println("|---|--:|--:|---|--:|--:|--:|--:|");
    for (Case each : CASES) {
      if (args.length == 0 || List.of(args).stream().anyMatch(each.name::contains)) {
        each.network.get().ifPresent(network -> measure(each, network, brackets));
      }
    }
    System.out.println();
    System.out.println("| Network | Control | Lower | Simulated | Upper | Ratios | From |");
    System.out.println("|---|---|--:|--:|--:|---|---|");
    brackets.forEach(System.out::println);
    System.exit(0);
  }

  private static void measure(Case each, Network given, List<String> brackets) {
    Network network = given.scaled(1 / given.maxStrength());
    int site =
        IntStream.range(0, network.nodeCount())
            .filter(node -> each.atFirst || network.strength(node) == network.maxStrength())
            .findFirst()
            .orElseThrow();
    long start = System.nanoTime();
    Partition communities = Communities.of(TestDatabase.graph(), network, Monitor.NONE);
    long grouped = System.nanoTime();
    Profile profile = Profile.of(network, communities, 1, Monitor.NONE);
    long profiled = System.nanoTime();
    Scenario constant = Scenario.of(network, BETA, Scenarios.constant(1, site));
    Bounds bounds = Bounds.of(constant, () -> profile, null, Monitor.NONE);
    long end = System.nanoTime();
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %s | %.1f | %.1f | %.1f | %.1f |%n",
        each.name,
        network.nodeCount(),
        network.linkCount(),
        Diagnosis.of(profile, BETA).kind().name().toLowerCase(Locale.ROOT),
        (grouped - start) / 1e9,
        (profiled - grouped) / 1e9,
        (end - profiled) / 1e9,
        (end - start) / 1e9);
    brackets.add(bracket(each.name, constant, bounds));
    Scenario feedback = constant.withControl(Scenarios.feedback(0.25));
    brackets.add(
        bracket(each.name, feedback, Bounds.of(feedback, () -> profile, null, Monitor.NONE)));
  }

  private static String bracket(String name, Scenario scenario, Bounds bounds) {
    int replicates = Math.min(MOST_REPLICATES, NODES_TO_SIMULATE / scenario.network().nodeCount());
    int cores = Runtime.getRuntime().availableProcessors();
    Summary.Estimate time =
        Simulator.of(scenario)
            .summarize(new Sampling(1, 0, replicates, cores), Monitor.NONE)
            .time();
    Bound lower = bounds.best(Quantity.TIME, Side.LOWER).orElseThrow();
    Bound upper = bounds.best(Quantity.TIME, Side.UPPER).orElseThrow();
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s ± %s | %s | %.2f to %.2f | `%s`, `%s` |",
        name,
        scenario.control() instanceof Control.Constant ? "constant" : "feedback",
        digits(lower.value(), 3, RoundingMode.DOWN),
        digits(time.mean(), 3, RoundingMode.HALF_EVEN),
        digits(time.error(), 1, RoundingMode.HALF_EVEN),
        digits(upper.value(), 3, RoundingMode.UP),
        lower.value() / time.mean(),
        upper.value() / time.mean(),
        lower.name(),
        upper.name());
  }

  private static String digits(double value, int count, RoundingMode mode) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(count, mode));
    return String.format(Locale.ROOT, "%,." + Math.max(rounded.scale(), 0) + "f", rounded);
  }

  private static Case generated(String name, Supplier<Network> network) {
    return new Case(name, true, () -> Optional.of(network.get()));
  }

  private static Case bundled(String name) {
    return new Case(name, false, () -> read(Path.of("datasets", name + ".csv")));
  }

  private static Case external(String name, String ending) {
    Path folder = Path.of(System.getProperty("fastspread.networks", ""));
    return new Case(name, false, () -> read(folder.resolve(name + ending)));
  }

  private static Optional<Network> read(Path file) {
    if (!Files.exists(file)) {
      System.err.println("Skipped: " + file + " is absent.");
      return Optional.empty();
    }
    return Optional.of(
        NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network());
  }
}
