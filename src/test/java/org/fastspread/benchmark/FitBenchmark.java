package org.fastspread.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fastspread.core.control.Round;
import org.fastspread.core.fitting.Estimates;
import org.fastspread.core.fitting.FirstAdoptions;
import org.fastspread.core.fitting.Fit;
import org.fastspread.core.fitting.FitEffort;
import org.fastspread.core.fitting.FitProblem;
import org.fastspread.core.fitting.Fitter;
import org.fastspread.core.fitting.Range95;
import org.fastspread.core.fitting.SimulatedHistory;
import org.fastspread.core.fitting.Skill;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;

/**
 * How well fits do. The first argument is a section:
 *
 * <ul>
 *   <li>{@code coverage [EFFORT [NETWORK]]}: how often 95% intervals hold the truth;
 *   <li>{@code width [NETWORK]}: whole fits of six full surveys, and of the same shuffled;
 *   <li>{@code real}: the series in the folder that {@code fastspread.histories} names.
 * </ul>
 */
public final class FitBenchmark {
  private static final int THREADS = 2;
  private static final int HISTORIES_EACH = 20;
  private static final FitEffort USUAL = new FitEffort(1, 0, THREADS);

  private record Trial(Draw truth, Estimates estimates, boolean converged) {}

  private FitBenchmark() {}

  public static void main(String[] args) throws IOException {
    switch (args.length == 0 ? "" : args[0]) {
      case "coverage" ->
          coverage(
              args.length > 1 ? Double.parseDouble(args[1]) : 1, args.length > 2 ? args[2] : "");
      case "width" -> width(args.length > 1 ? args[1] : "");
      case "real" -> real();
      default -> System.err.println("Name a section: coverage, width or real.");
    }
  }

  private static void coverage(double effort, String only) {
    Map<String, Network> networks = new LinkedHashMap<>();
    networks.put("small world", Generators.wattsStrogatz(100, 6, 0.1, 1));
    networks.put("grid", Generators.grid(10, 10));
    networks.put("scale-free", Generators.barabasiAlbert(100, 2, 1));
    networks.put("two blocks", Generators.twoBlocks(100, 0.4, 0.15, 5, 1));
    networks.put("weighted", weighted(Generators.wattsStrogatz(100, 6, 0.2, 2)));
    networks.keySet().removeIf(name -> !name.contains(only));
    System.out.println(
        "| Network | Surveyed | Histories | β held | Speed held | Background held | Median width of β | Not settled |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    List<Trial> all = new ArrayList<>();
    networks.forEach(
        (name, network) -> {
          for (double share : new double[] {1, 0.3}) {
            Random random = new Random((name + share).hashCode());
            List<Trial> trials = new ArrayList<>();
            while (trials.size() < HISTORIES_EACH) {
              trial(network, share, effort, random).ifPresent(trials::add);
            }
            print(name, Math.round(100 * share) + "%", trials);
            all.addAll(trials);
          }
        });
    print("all", "", all);
  }

  /** Half have a background, and half have releases that may fail. All three are estimated. */
  private static Optional<Trial> trial(
      Network network, double share, double effort, Random random) {
    double beta = random.nextDouble(0.6, 0.95);
    double speed = Math.exp(random.nextDouble(-3, 1));
    double success = random.nextBoolean() ? 1 : 0.7;
    Round first = Round.at(0, SimulatedHistory.someNodes(network, 6, random));
    double span = new SimulatedHistory(network, new Draw(beta, speed, 0), List.of(first), 1).span();
    Draw truth =
        new Draw(beta, speed, random.nextBoolean() ? 0 : random.nextDouble(0.05, 0.3) / span);
    Round second = Round.at(0.3 * span, SimulatedHistory.someNodes(network, 3, random));
    SimulatedHistory world = new SimulatedHistory(network, truth, List.of(first, second), success);
    double[] times = SimulatedHistory.evenly(6, span);
    Arrays.setAll(times, k -> times[k] - random.nextDouble(span / 12));
    FitProblem problem =
        world.problem(world.surveyed(times, share, random.nextLong()), Given.NOTHING);
    try {
      Fitter.check(problem, Monitor.NONE);
    } catch (InvalidInputException refused) {
      System.err.println("Drawn again: " + refused.getMessage());
      return Optional.empty();
    }
    Posterior posterior = Posterior.of(problem.evidence(), effort, 0, THREADS, Monitor.NONE);
    return Optional.of(
        new Trial(truth, Estimates.of(posterior, Given.NOTHING), posterior.converged()));
  }

  private static void print(String name, String surveyed, List<Trial> trials) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %d | %d | %.2f | %d |%n",
        name,
        surveyed,
        trials.size(),
        held(trials, Estimates::beta, Draw::beta),
        held(trials, Estimates::speed, Draw::speed),
        held(trials, Estimates::background, Draw::background),
        Range95.of(trials.stream().mapToDouble(trial -> trial.estimates.beta().width())).median(),
        trials.stream().filter(trial -> !trial.converged).count());
  }

  private static long held(
      List<Trial> trials, Function<Estimates, Range95> interval, ToDoubleFunction<Draw> truth) {
    return trials.stream()
        .filter(trial -> interval.apply(trial.estimates).holds(truth.applyAsDouble(trial.truth)))
        .count();
  }

  private static void width(String only) {
    Map<String, Network> networks = new LinkedHashMap<>();
    networks.put("small world", Generators.wattsStrogatz(400, 12, 0.1, 1));
    networks.put("grid", Generators.grid(20, 20));
    networks.put("scale-free", Generators.barabasiAlbert(400, 5, 1));
    networks.put("towns", read(Path.of("datasets", "east-africa-towns.csv")));
    networks.put("flights", read(Path.of("datasets", "us-flights.csv")));
    networks.keySet().removeIf(name -> !name.contains(only));
    System.out.println(
        "| Network | Nodes | Links | True β | β | Width | Speed (true: 1) | Settled | Seconds | CPU seconds | Skill | Shuffled |");
    System.out.println("|---|--:|--:|--:|---|--:|---|---|--:|--:|---|---|");
    networks.forEach(
        (name, network) -> {
          for (double beta : new double[] {0.65, 0.8}) {
            Round round = Round.at(0, SimulatedHistory.someNodes(network, 10, new Random(1)));
            SimulatedHistory world =
                new SimulatedHistory(network, new Draw(beta, 1, 0), List.of(round), 1);
            List<HistoryEntry> entries =
                world.surveyed(SimulatedHistory.evenly(6, world.span()), 1, 1);
            long start = System.nanoTime();
            double cpuBefore = cpuSeconds();
            Fit fit = fit(world.problem(entries, Given.NOTHING), USUAL);
            double seconds = (System.nanoTime() - start) / 1e9;
            double cpu = cpuSeconds() - cpuBefore;
            List<HistoryEntry> shuffled =
                SimulatedHistory.shuffled(entries, network.nodeCount(), 1);
            System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %s | %s | %.3f | %s | %s | %.1f | %.1f | %s | %s |%n",
                name,
                network.nodeCount(),
                network.linkCount(),
                beta,
                text(fit.estimates().beta()),
                fit.estimates().beta().width(),
                text(fit.estimates().speed()),
                fit.converged() ? "yes" : "no",
                seconds,
                cpu,
                skill(fit),
                skill(fit(world.problem(shuffled, Given.NOTHING), new FitEffort(0.2, 0, THREADS))));
          }
        });
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static void real() throws IOException {
    System.out.println(
        "| Series | Speed | Background | Fitted to | Forecast to | Skill | Inside the band |");
    System.out.println("|---|---|---|--:|--:|---|--:|");
    series("connecticut-rabies", 49);
    series("connecticut-rabies", 36);
    series("connecticut-rabies", 27);
    series("korea-family-planning", 10);
    series("medical-innovation", 17);
  }

  /** Fits a series as it stood at some time. */
  private static void series(String name, double end) throws IOException {
    Path folder = Path.of(System.getProperty("fastspread.histories", ""));
    if (!Files.exists(folder.resolve(name + ".nodes.csv"))) {
      System.err.println("Skipped: " + name + " is absent.");
      return;
    }
    NetworkBuilder builder = new NetworkBuilder();
    List<String[]> nodes = rows(folder.resolve(name + ".nodes.csv"));
    nodes.forEach(node -> builder.node(node[0]));
    rows(folder.resolve(name + ".edges.csv"))
        .forEach(link -> builder.link(link[0], link[1], Double.parseDouble(link[2])));
    Network network = builder.build();
    List<Adoption> adoptions = new ArrayList<>();
    for (String[] node : nodes) {
      String adopted = node[node.length - 1];
      boolean never = adopted.isEmpty() || Double.parseDouble(adopted) > end;
      double time = never ? Double.POSITIVE_INFINITY : Double.parseDouble(adopted);
      adoptions.add(new Adoption(network.indexOf(node[0]), time, 0));
    }
    FirstAdoptions seen = new FirstAdoptions(adoptions, List.of(), 1, end);
    FitProblem problem = SimulatedHistory.problem(network, seen, 1, Given.NOTHING.withBeta(1));
    Fit fit = fit(problem, USUAL);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %d | %.0f | %s | %d of %d |%n",
        name,
        text(fit.estimates().speed()),
        text(fit.estimates().background()),
        (int) problem.backtestFrom(),
        end,
        skill(fit),
        fit.curve().stream().filter(point -> point.fitted().holds(point.observed())).count(),
        fit.curve().size());
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static Fit fit(FitProblem problem, FitEffort effort) {
    Fitter.check(problem, Monitor.NONE);
    return Fitter.fit(problem, effort, Monitor.NONE);
  }

  private static String skill(Fit fit) {
    Skill skill = fit.skill();
    return skill == null
        ? "untested"
        : String.format(
            Locale.ROOT, "%.2f, %s", skill.value(), skill.helped() ? "helped" : "no help");
  }

  private static String text(Range95 range) {
    return "%s (%s to %s)"
        .formatted(
            Digits.text(range.median(), 2),
            Digits.text(range.low(), 2),
            Digits.text(range.high(), 2));
  }

  /** With log-normal weights, of which the heaviest are some hundred times the lightest. */
  private static Network weighted(Network plain) {
    Random random = new Random(1);
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < plain.nodeCount(); node++) {
      for (int arc = plain.offsets()[node]; arc < plain.offsets()[node + 1]; arc++) {
        if (plain.neighbours()[arc] > node) {
          builder.link(
              plain.id(node), plain.id(plain.neighbours()[arc]), Math.exp(random.nextGaussian()));
        }
      }
    }
    return builder.build();
  }

  private static Network read(Path file) {
    return NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network();
  }
}
