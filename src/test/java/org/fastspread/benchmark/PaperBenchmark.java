package org.fastspread.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;
import static org.fastspread.core.dynamics.Scenarios.targeted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fastspread.benchmark.Figure.Point;
import org.fastspread.benchmark.Figure.Style;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/**
 * Reproduces the simulations of Zino, Como and Fagnani, "Fast Spread in Controlled Evolutionary
 * Dynamics", and draws them into the folder given, or docs/figures. The points in
 * published-points.csv are theirs. docs/internals/paper.md says which settings are inferred.
 */
public final class PaperBenchmark {
  private static final int NETWORKS = 8;
  private static final int REPLICATES = 600;
  private static final int INSIDE_AT_LEAST = 76;
  private static final String TIME = "Mean spreading time";

  /** A published point, and our value for it. For complete networks p is 0. */
  private record Compared(double beta, double p, boolean feedback, Point published, double ours) {
    boolean inside() {
      return Math.abs(ours - published.y()) <= published.halfWidth();
    }

    double deviation() {
      return Math.abs(ours / published.y() - 1);
    }
  }

  private record Means(double time, double cost) {}

  private final Path folder;
  private long nextSeed;

  private PaperBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "docs/figures"));
    PaperBenchmark paper = new PaperBenchmark(folder);
    long inside = paper.publishedPoints();
    paper.tradeOff();
    paper.rings();
    print("%nThe figures are in %s.", folder);
    System.exit(inside >= INSIDE_AT_LEAST ? 0 : 1);
  }

  private long publishedPoints() throws IOException {
    List<Compared> all;
    try (var in = PaperBenchmark.class.getResourceAsStream("published-points.csv")) {
      all = new String(in.readAllBytes(), UTF_8).lines().skip(1).map(this::compare).toList();
    }
    print("| Points | Inside their bars | Median deviation | Largest |%n|---|--:|--:|--:|");
    report("complete", where(all, point -> point.p() == 0));
    report("two blocks, constant", where(all, point -> point.p() > 0 && !point.feedback()));
    report("two blocks, feedback", where(all, Compared::feedback));
    report("all", all);

    Figure complete = new Figure("Complete networks under constant control", "Nodes", TIME);
    plot(complete, "β = 0.7", Figure.BLUE, where(all, point -> point.beta() == 0.7));
    plot(
        complete,
        "β = 0.8",
        Figure.ORANGE,
        where(all, point -> point.beta() == 0.8 && point.p() == 0));
    complete.write(folder.resolve("complete.svg"));
    for (double p : new double[] {0.1, 0.3}) {
      Figure blocks = new Figure("Two blocks, p = " + p, "Nodes", TIME);
      plot(
          blocks,
          "Constant",
          Figure.BLUE,
          where(all, point -> point.p() == p && !point.feedback()));
      plot(
          blocks,
          "Feedback",
          Figure.ORANGE,
          where(all, point -> point.p() == p && point.feedback()));
      blocks.write(folder.resolve("blocks-" + p + ".svg"));
    }
    return where(all, Compared::inside).size();
  }

  private Compared compare(String line) {
    String[] cells = line.split(",", -1);
    int n = Integer.parseInt(cells[1]);
    double beta = Double.parseDouble(cells[2]);
    double p = cells[3].isEmpty() ? 0 : Double.parseDouble(cells[3]);
    boolean feedback = cells[4].equals("feedback");
    List<Network> networks =
        p == 0 ? List.of(Generators.complete(n).scaled(1.0 / (n - 1))) : blockNetworks(n, p);
    Control control = feedback ? feedback(0.25, RankedRule.first()) : constant(1, 0);
    Point published = new Point(n, Double.parseDouble(cells[5]), Double.parseDouble(cells[6]));
    return new Compared(beta, p, feedback, published, simulate(networks, beta, control).time());
  }

  private void tradeOff() throws IOException {
    List<Network> networks = blockNetworks(800, 0.1);
    List<Point> feedback =
        costAndTime(
            networks,
            k -> feedback(k, RankedRule.first()),
            DoubleStream.of(0.02, 0.1, 0.25, 0.5, 1, 1.5, 2, 3, 4, 6));
    List<Point> targeted =
        costAndTime(
            networks,
            rate -> targeted(rate, RankedRule.first()),
            DoubleStream.of(0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3));
    new Figure("Time against cost: two blocks, 800 nodes, p = 0.1", "Mean cost", TIME)
        .add("Feedback, K from 0.02 to 6", Figure.ORANGE, Style.LINE, feedback)
        .add("Targeted, rate from 0.005 to 0.3", Figure.GREEN, Style.LINE, targeted)
        .write(folder.resolve("trade-off.svg"));
    print("%n| Cost | Time under feedback | Time under targeted control |%n|--:|--:|--:|");
    for (double cost : new double[] {4, 8, 16}) {
      print("| %.1f | %.1f | %.1f |", cost, timeAt(feedback, cost), timeAt(targeted, cost));
    }
  }

  private List<Point> costAndTime(
      List<Network> networks, DoubleFunction<Control> policy, DoubleStream values) {
    return values
        .mapToObj(value -> simulate(networks, 0.8, policy.apply(value)))
        .map(means -> new Point(means.cost(), means.time(), 0))
        .toList();
  }

  /** Interpolates between neighbouring points; NaN outside them. */
  private static double timeAt(List<Point> curve, double cost) {
    for (int k = 1; k < curve.size(); k++) {
      Point a = curve.get(k - 1);
      Point b = curve.get(k);
      if (a.x() <= cost && cost <= b.x()) {
        return a.y() + (b.y() - a.y()) * (cost - a.x()) / (b.x() - a.x());
      }
    }
    return Double.NaN;
  }

  private void rings() throws IOException {
    List<Point> constant = new ArrayList<>();
    List<Point> feedback = new ArrayList<>();
    List<Point> bound = new ArrayList<>();
    print("%n| Ring's nodes | Time per node, constant | Time per node, feedback |%n|--:|--:|--:|");
    for (int n : new int[] {125, 250, 500, 1000, 2000}) {
      List<Network> ring = List.of(Generators.ring(n).scaled(0.5));
      Means fixed = simulate(ring, 0.8, constant(1, 0));
      Means steered = simulate(ring, 0.8, feedback(0.25, RankedRule.first()));
      constant.add(new Point(n, fixed.time(), 0));
      feedback.add(new Point(n, steered.time(), 0));
      bound.add(new Point(n, (n / steered.cost() - 1) / 4, 0));
      print("| %d | %.3f | %.3f |", n, fixed.time() / n, steered.time() / n);
    }
    new Figure("Rings: linear growth, with or without feedback", "Nodes", TIME)
        .add("Constant", Figure.BLUE, Style.LINE, constant)
        .add("Feedback, K = 0.25", Figure.ORANGE, Style.BARS, feedback)
        .add("Lower bound at feedback's cost", Figure.ORANGE, Style.DASHED, bound)
        .write(folder.resolve("ring.svg"));
  }

  /** The first connected networks that the seeds give, with weights 1/(n p). */
  private static List<Network> blockNetworks(int n, double p) {
    return LongStream.iterate(n, seed -> seed + 1)
        .mapToObj(seed -> Generators.twoBlocks(n, 0.4, p, 5, seed))
        .filter(network -> network.components().count() == 1)
        .limit(NETWORKS)
        .map(network -> network.scaled(1 / (n * p)))
        .toList();
  }

  /** Time counts from the first introduction. */
  private Means simulate(List<Network> networks, double beta, Control control) {
    int cores = Runtime.getRuntime().availableProcessors();
    double time = 0;
    double cost = 0;
    for (Network network : networks) {
      Sampling sampling = new Sampling(nextSeed++, 0, REPLICATES / networks.size(), cores);
      Simulator simulator = Simulator.of(Scenario.of(network, beta, control));
      for (Replicate replicate : simulator.stream(sampling, Monitor.NONE).toList()) {
        time += replicate.time() - replicate.firstIntroduction();
        cost += replicate.cost();
      }
    }
    return new Means(time / REPLICATES, cost / REPLICATES);
  }

  private static List<Compared> where(List<Compared> points, Predicate<Compared> wanted) {
    return points.stream().filter(wanted).toList();
  }

  private static void plot(Figure figure, String label, String colour, List<Compared> points) {
    List<Point> ours = points.stream().map(c -> new Point(c.published().x(), c.ours(), 0)).toList();
    figure.add(label + ", fastspread", colour, Style.LINE, ours);
    figure.add(
        label + ", published",
        colour,
        Style.BARS,
        points.stream().map(Compared::published).toList());
  }

  private static void report(String name, List<Compared> points) {
    double[] deviations = points.stream().mapToDouble(Compared::deviation).sorted().toArray();
    int size = deviations.length;
    print(
        "| %s | %d of %d | %.1f%% | %.1f%% |",
        name,
        where(points, Compared::inside).size(),
        size,
        50 * (deviations[(size - 1) / 2] + deviations[size / 2]),
        100 * deviations[size - 1]);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
