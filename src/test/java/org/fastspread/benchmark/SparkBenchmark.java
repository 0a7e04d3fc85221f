package org.fastspread.benchmark;

import static org.neo4j.driver.Values.parameters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.fastspread.app.client.Database;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.app.server.SparkMaster;
import org.fastspread.core.batch.Cluster;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.cluster.SparkCluster;
import org.fastspread.plugin.cluster.SparkSettings;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.fastspread.testing.Calls;
import org.fastspread.testing.StandaloneSpark;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;

/**
 * Two one-core Spark workers against two local threads, and what follows on paper for more cores.
 * The argument {@code costs} measures Spark's overheads alone. The properties {@code nodes} and
 * {@code replicates} size the plan.
 */
public final class SparkBenchmark {
  private static final int CORES = 2;
  private static final int[] IMAGINED = {64, 1000};
  private static final int NODES = Integer.getInteger("nodes", 40_000);
  private static final int REPLICATES = Integer.getInteger("replicates", 1000);
  private static final Pattern JOB =
      Pattern.compile("Job \\d+: (\\d+) pieces in (\\d+) tasks, (\\d+) ms");

  /** Spark's overheads in seconds. The broadcast is that of the plan's network. */
  private record Costs(double startUp, double job, double task, double result, double broadcast) {}

  private record Job(int pieces, int tasks, double seconds) {}

  private record Timed(double seconds, double cpuSeconds, List<Record> rows) {}

  private SparkBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory("fastspread-spark");
    try (var spark = StandaloneSpark.start(Files.createDirectory(folder.resolve("spark")), CORES)) {
      Costs costs = costs(spark, folder.resolve("costs.log"));
      if (!List.of(arguments).contains("costs")) {
        plan(spark, folder.resolve("home"), costs);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    System.exit(0);
  }

  private static Costs costs(StandaloneSpark spark, Path log) throws IOException {
    try (var cluster =
        new SparkCluster(
            new SparkSettings(spark.master(), spark.home(), spark.home(), log, 0, 120))) {
      Network pair = Generators.path(2);
      double startUp = seconds(cluster, pair, CORES);
      Calls.await("both executors", () -> executors(spark) == CORES);
      median(cluster, pair, CORES, 100);
      median(cluster, pair, 200, 10);
      double job = median(cluster, pair, CORES, 21);
      double many = median(cluster, pair, 200, 5);
      int tasks = jobs(log).get(jobs(log).size() - 1).tasks();
      double task = (many - job) / (tasks - CORES);
      double all = median(cluster, pair, 100_000, 3);
      int more = jobs(log).get(jobs(log).size() - 1).tasks();
      double result = Math.max(0, all - job - (more - CORES) * task) / 100_000;
      Network large = Generators.barabasiAlbert(NODES, 3, 1);
      double broadcast = seconds(cluster, large, CORES) - median(cluster, large, CORES, 3);

      print("| Overhead | Measured |%n|---|--:|");
      print("| Starting the driver and an executor | %.1f s |", startUp);
      print("| A job of one task per core | %.0f ms |", 1e3 * job);
      print("| Each further task | %.1f ms |", 1e3 * task);
      print("| Each result | %.1f µs |", 1e6 * result);
      print(
          "| Broadcasting %,d links (%.0f MB), with first use | %.1f s |%n",
          large.linkCount(), Parcels.pack(large).length / 1e6, broadcast);
      return new Costs(startUp, job, task, result, broadcast);
    }
  }

  private static double median(Cluster cluster, Network network, int replicates, int times) {
    double[] seconds =
        IntStream.range(0, times).mapToDouble(k -> seconds(cluster, network, replicates)).toArray();
    Arrays.sort(seconds);
    return seconds[times / 2];
  }

  /** The time for replicates that end at their first flip. */
  private static double seconds(Cluster cluster, Network network, int replicates) {
    var control = new Control.Constant(NodeRates.even(1, 0));
    var scenario = new Scenario(network, 0.8, control, new int[0], 1e-9, Double.POSITIVE_INFINITY);
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {}

          @Override
          public Optional<Cluster> cluster() {
            return Optional.of(cluster);
          }
        };
    long start = System.nanoTime();
    Simulator.of(scenario).summarize(new Sampling(1, 0, replicates, CORES), monitor);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void plan(StandaloneSpark spark, Path directory, Costs costs) throws Exception {
    Timed local;
    Timed remote;
    List<Job> jobs;
    var options = EmbeddedDatabase.Options.of(TestDatabase.PASSWORD);
    try (Home home = Home.open(directory)) {
      try (var embedded = EmbeddedDatabase.start(home, options);
          var database = embedded.connect()) {
        database.write(
            "CALL spread.network.generate('n', 'barabasiAlbert', {n: $n, m: 3, randomSeed: 1})",
            parameters("n", NODES));
        warmUp(database);
        local = timedPlan(database);
        print("The plan took %.1f s on local threads. Now on Spark ...%n", local.seconds());
      }
      System.setProperty(StandaloneSpark.FOLDER, spark.home().toString());
      try (var selected = new SparkMaster(spark.master()).select();
          var embedded = EmbeddedDatabase.start(home, options);
          var database = embedded.connect()) {
        Calls.await("new executors", () -> executors(spark) == 2 * CORES);
        warmUp(database);
        Path log = home.logDirectory().resolve("spark.log");
        int earlier = jobs(log).size();
        remote = timedPlan(database);
        jobs = jobs(log).subList(earlier, jobs(log).size());
      }
    }
    if (!remote.rows().equals(local.rows())) {
      throw new AssertionError("The plans differ: " + local + remote);
    }
    print(
        "Both engines gave the same rows. CPU time: %.0f s here, and %.0f s with Spark.",
        local.cpuSeconds(), remote.cpuSeconds());
    report(local.seconds(), remote.seconds(), jobs, costs);
  }

  /** Reads the network, broadcasts it, and lets the simulator be compiled where it will run. */
  private static void warmUp(Database database) {
    database.read(
        "CALL spread.simulate.stats('n', {control: {type: 'feedback', threshold: 5}, replicates: $replicates, concurrency: $cores})",
        parameters("replicates", 30_000_000 / NODES, "cores", CORES));
  }

  private static Timed timedPlan(Database database) {
    double cpu = cpuSeconds();
    long start = System.nanoTime();
    List<Record> rows =
        database.read(
            """
            CALL spread.plan.stream('n', {budget: 50, randomSeed: 1, replicates: $replicates, concurrency: $cores})
            YIELD control, meanTime, meanCost RETURN control, meanTime, meanCost""",
            parameters("replicates", REPLICATES, "cores", CORES));
    return new Timed((System.nanoTime() - start) / 1e9, cpuSeconds() - cpu, rows);
  }

  /** Of this process and of all Spark's. Unlike the time, it means something on a busy machine. */
  private static double cpuSeconds() {
    ProcessHandle self = ProcessHandle.current();
    return Stream.concat(Stream.of(self), self.descendants())
            .mapToLong(
                process -> process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
            .sum()
        / 1e3;
  }

  private static void report(double local, double remote, List<Job> jobs, Costs costs) {
    double serial = remote - jobs.stream().mapToDouble(Job::seconds).sum();
    print(
        "A plan on %,d nodes with %,d replicates, in %d jobs. %.1f s, or %.0f%%, stay in the database.%n",
        NODES, REPLICATES, jobs.size(), serial, 100 * serial / remote);
    if (local < 60) {
      print("The plan took less than a minute. Raise -Dnodes or -Dreplicates in JAVA_OPTS.%n");
    }
    print("| Engine | Seconds | Time ÷ local | Pays above | With a new network | With start-up |");
    print("|---|--:|--:|--:|--:|--:|");
    print("| %d local threads | %.1f | 1 | | | |", CORES, local);
    print(
        "| %d one-core workers | %.1f | %.2f | never | never | never |",
        CORES, remote, remote / local);
    for (int cores : IMAGINED) {
      // Executors fetch a broadcast from each other, so its time grows with their logarithm.
      double broadcast = costs.broadcast() * Math.log(cores) / Math.log(CORES);
      double seconds = serial + jobs.stream().mapToDouble(job -> onPaper(job, cores, costs)).sum();
      double saved = 1 - (double) CORES / cores;
      double job = costs.job() + (cores - CORES) * costs.task();
      print(
          "| %,d cores, on paper | %.1f | %.2f | %.1f s | %.0f s | %.0f s |",
          cores,
          seconds,
          seconds / local,
          job / saved,
          (job + broadcast) / saved,
          (job + broadcast + costs.startUp()) / saved);
    }
  }

  /**
   * A job's work is shared out in whole pieces. On top comes the whole overhead of every task and
   * result, as if none of it overlapped with the work or ran anywhere but on the driver.
   */
  private static double onPaper(Job job, int cores, Costs costs) {
    double each = job.seconds() * CORES / job.pieces();
    double rounds = Math.ceil((double) job.pieces() / cores);
    // At most eight tasks for each core, and none under a tenth of a second if it can be helped.
    double tasks = Math.min(job.pieces(), cores * Math.max(1, Math.min(8, rounds * each / 0.1)));
    return costs.job() + rounds * each + tasks * costs.task() + job.pieces() * costs.result();
  }

  private static List<Job> jobs(Path log) throws IOException {
    return JOB.matcher(Files.readString(log))
        .results()
        .map(
            found ->
                new Job(
                    Integer.parseInt(found.group(1)),
                    Integer.parseInt(found.group(2)),
                    Long.parseLong(found.group(3)) / 1e3))
        .toList();
  }

  private static long executors(StandaloneSpark spark) {
    return IntStream.range(0, CORES)
        .mapToLong(k -> spark.executorLines(k, "Starting executor ID"))
        .sum();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format + "%n", values);
  }
}
