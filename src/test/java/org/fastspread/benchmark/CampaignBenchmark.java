package org.fastspread.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.Loads;
import org.fastspread.core.network.Network;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;

/**
 * How good campaigns are, and how long they take to plan.
 *
 * <p>Arguments choose among the names of the networks, {@code once} for one round on the towns, and
 * {@code large} for 190,914 nodes, which runs only when named. {@code baseline=PROGRAM} adds
 * another simulator's rule, with the best of several splits of the budget at the same dates. It is
 * called as {@code PROGRAM EDGES BETA SUCCESS DELAY REPLICATES SEED TIME:COUNT...}, and prints JSON
 * with {@code meanTime} and {@code timeError}. {@code splits=N} tries only the first N splits.
 */
public final class CampaignBenchmark {
  private static final int CHECK_REPLICATES = 2000;
  private static final Pattern ANSWER =
      Pattern.compile("\"meanTime\": *([^,]+), *\"timeError\": *([^,]+),");

  /** The plan's own split is tried before these. */
  private static final List<List<Integer>> SPLITS =
      List.of(
          List.of(12, 2, 2, 4),
          List.of(8, 3, 3, 6),
          List.of(4, 1, 1, 14),
          List.of(10, 2, 2, 6),
          List.of(6, 2, 2, 10),
          List.of(14, 2, 2, 2),
          List.of(5, 5, 5, 5));

  private static final Map<String, String> FILES =
      Map.of(
          "towns", "datasets/east-africa-towns.csv",
          "flights", "datasets/us-flights.csv",
          "counties", "datasets/us-counties.csv",
          "euroroad", "euroroad.edges",
          "facebook", "facebook_combined.txt.gz",
          "large", "tech-RL-caida.edges.gz");

  private record MeanTime(double mean, double error) {}

  private record TimedPlan(Record best, double seconds) {}

  private CampaignBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Map<String, String> options = new HashMap<>();
    List<String> wanted = new ArrayList<>();
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      if (pair.length == 2) {
        options.put(pair[0], pair[1]);
      } else {
        wanted.add(argument);
      }
    }
    if (wanted.isEmpty()) {
      wanted.addAll(List.of("towns", "flights", "counties", "euroroad", "facebook", "once"));
    }
    List<Double> ratios = new ArrayList<>();
    print(
        "| Network | Continuous plan | Campaign | Interval | Split | Time | Baseline's split | Its time | Ratio |");
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (String name : wanted) {
      if (FILES.containsKey(name) && !name.equals("large") && load(name)) {
        ratios.add(fourRounds(name, options));
      }
    }
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    print("%nGeometric mean of the ratios: %.3f%n", mean);
    if (wanted.contains("once") && load("towns")) {
      MeanTime time = check("towns", plan("towns", "budget: 20, rounds: 1").best, 10_000);
      print("One round on the towns: %.3f ± %.3f", time.mean, 1.96 * time.error);
    }
    if (wanted.contains("large") && load("large")) {
      TimedPlan plan = plan("large", "budget: 50, rounds: 4");
      print(
          "Four rounds on the large network: planned in %.0f s, time %.2f",
          plan.seconds, plan.best.get("meanTime").asDouble());
    }
    System.exit(0);
  }

  private static Path file(String name) {
    String file = FILES.getOrDefault(name, name);
    return Path.of(
        file.startsWith("datasets/") ? "." : System.getProperty("fastspread.networks", "."), file);
  }

  private static boolean load(String name) throws IOException {
    if (!Files.exists(file(name))) {
      print("%s is skipped: %s is missing.", name, file(name));
      return false;
    }
    TestDatabase.rows(
        "CALL spread.network.load($n, $source, {replace: true})",
        Map.of("n", name, "source", Files.readAllBytes(file(name))));
    return true;
  }

  private static TimedPlan plan(String name, String keys) {
    long start = System.nanoTime();
    Record best =
        TestDatabase.rows(
                "CALL spread.plan.stream($n, {component: 'largest', " + keys + "})",
                Map.of("n", name))
            .get(0);
    return new TimedPlan(best, (System.nanoTime() - start) / 1e9);
  }

  /** On a seed that the plan has not seen. */
  private static MeanTime check(String name, Record plan, int replicates) {
    Record run =
        TestDatabase.row(
            "CALL spread.simulate.stats($n, {control: $control, replicates: $count, randomSeed: 1000, component: 'largest'})",
            Map.of("n", name, "control", plan.get("control"), "count", replicates));
    return new MeanTime(run.get("meanTime").asDouble(), run.get("timeError").asDouble());
  }

  private static double fourRounds(String name, Map<String, String> options)
      throws IOException, InterruptedException {
    TimedPlan continuous = plan(name, "budget: 20, randomSeed: 1");
    TimedPlan campaign = plan(name, "budget: 20, rounds: 4");
    List<Double> dates = campaign.best.get("rounds").asList(round -> round.get("time").asDouble());
    List<Integer> own =
        campaign.best.get("rounds").asList(round -> (int) round.get("budget").asDouble());
    MeanTime time = check(name, campaign.best, CHECK_REPLICATES);
    String row =
        String.format(
            Locale.ROOT,
            "| %s | %.1f s | %.1f s | %s | %s | %.4g |",
            name,
            continuous.seconds,
            campaign.seconds,
            dates.get(1),
            own,
            time.mean);
    String program = options.get("baseline");
    if (program == null) {
      print("%s | | |", row);
      return Double.NaN;
    }
    Set<List<Integer>> splits = new LinkedHashSet<>(List.of(own));
    splits.addAll(SPLITS);
    int tried = Math.min(splits.size(), Integer.parseInt(options.getOrDefault("splits", "99")));
    Path edges = export(name);
    List<Integer> best = own;
    double least = Double.POSITIVE_INFINITY;
    for (List<Integer> split : List.copyOf(splits).subList(0, tried > 1 ? tried : 0)) {
      double mean = baseline(program, edges, dates, split, CHECK_REPLICATES / 8).mean;
      best = mean < least ? split : best;
      least = Math.min(least, mean);
    }
    MeanTime rival = baseline(program, edges, dates, best, CHECK_REPLICATES);
    double ratio = time.mean / rival.mean;
    double error = ratio * Math.hypot(time.error / time.mean, rival.error / rival.mean);
    print("%s %s | %.4g | %.3f ± %.3f |", row, best, rival.mean, ratio, 1.96 * error);
    return ratio;
  }

  /** The largest component, as lines of two node numbers and a weight. */
  private static Path export(String name) throws IOException {
    Network whole = Loads.read(Files.readAllBytes(file(name))).network();
    Network network = whole.induced(whole.components().members(0));
    StringBuilder lines = new StringBuilder();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        if (node < network.neighbours()[arc]) {
          lines.append(
              node + " " + network.neighbours()[arc] + " " + network.weights()[arc] + "\n");
        }
      }
    }
    Path folder = Files.createDirectories(Path.of("target", "benchmark"));
    return Files.writeString(folder.resolve(name + ".edges"), lines);
  }

  private static MeanTime baseline(
      String program, Path edges, List<Double> dates, List<Integer> split, int replicates)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            Arrays.asList(program, edges.toString(), "0.8", "1", "0", "" + replicates, "1"));
    for (int round = 0; round < dates.size(); round++) {
      command.add(dates.get(round) + ":" + split.get(round));
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Matcher answer = ANSWER.matcher(output);
    if (process.waitFor() != 0 || !answer.find()) {
      throw new IOException(command + " failed: " + output);
    }
    return new MeanTime(Double.parseDouble(answer.group(1)), Double.parseDouble(answer.group(2)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
