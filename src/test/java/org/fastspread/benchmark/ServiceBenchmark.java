package org.fastspread.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.ServerProcess;
import org.neo4j.io.fs.FileUtils;

/**
 * Puts a server in another process under load, over loopback. The argument is the seconds that each
 * round of reading lasts.
 */
public final class ServiceBenchmark {
  private static final int READERS = 32;
  private static final int ROUNDS = 3;
  private static final int WARM_UP_ROUNDS = 12;
  private static final int BURST = 1000;
  private static final String CONTROL = "'control': {'type': 'constant', 'rates': {'0': 1}}";
  private static final String SMALL = "{'network': 'small', " + CONTROL + ", 'replicates': 20}";
  private static final String LONG =
      "{'network': 'large', " + CONTROL + ", 'beta': 0.5, 'replicates': 100000}";

  /** One request. A status of 0 means that there was no answer. */
  private record Sample(int status, double millis) {}

  private final ServerProcess server;
  private final ApiClient api;
  private final double seconds;

  private ServiceBenchmark(ServerProcess server, double seconds) {
    this.server = server;
    this.api = server.client();
    this.seconds = seconds;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("fastspread-benchmark");
    try (var server = ServerProcess.start(folder.resolve("home"), "-XX:+UseParallelGC", "-Xmx2g")) {
      var benchmark =
          new ServiceBenchmark(server, args.length > 0 ? Double.parseDouble(args[0]) : 4);
      benchmark.api.post("networks", "{'name': 'small', 'model': 'complete', 'n': 20}").expect(201);
      benchmark.api.post("networks", "{'name': 'large', 'model': 'ring', 'n': 5000}").expect(201);
      benchmark.reads();
      benchmark.bursts();
    } finally {
      FileUtils.deleteDirectory(folder);
    }
  }

  /** Idle and busy rounds alternate, so that neither gains from a warmer JVM. */
  private void reads() throws Exception {
    List<String> runs =
        Stream.generate(() -> api.post("runs?wait=true", SMALL).expect(200).header("Location"))
            .limit(20)
            .toList();
    read(runs, 1, WARM_UP_ROUNDS * seconds); // One client leaves the JIT compiler a core.
    List<Sample> idle = new ArrayList<>();
    List<Sample> busy = new ArrayList<>();
    double slowestCancel = 0;
    for (int round = 0; round < ROUNDS; round++) {
      idle.addAll(read(runs, READERS, seconds));
      var simulation = api.post("runs", LONG).expect(202);
      String path = simulation.header("Location");
      String job = "jobs/" + simulation.text("id");
      api.await(job, progress -> progress.status() == 200);
      busy.addAll(read(Stream.concat(runs.stream(), Stream.of(path)).toList(), READERS, seconds));
      api.get(job).expect(200);
      long start = System.nanoTime();
      api.post(path + "/cancel", "").expect(200);
      api.await(job, progress -> progress.status() == 404);
      slowestCancel = Math.max(slowestCancel, millisSince(start));
    }
    print("| %d clients reading runs | Requests/s | Errors | Median | 99th percentile |", READERS);
    print("|---|---|---|---|---|");
    report("idle", idle);
    report("all cores simulating", busy);
    print("%nThe 99th percentiles are %.1f to 1.", quantile(busy, 0.99) / quantile(idle, 0.99));
    print("The slowest of %d cancellations stopped its run in %.0f ms.%n", ROUNDS, slowestCancel);
  }

  private List<Sample> read(List<String> runs, int clients, double duration) throws Exception {
    long end = System.nanoTime() + (long) (duration * 1e9);
    return atOnce(
            clients,
            () -> {
              List<Sample> samples = new ArrayList<>();
              while (System.nanoTime() < end) {
                samples.add(timed(() -> api.get(runs.get(samples.size() % runs.size())).status()));
              }
              return samples;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private void report(String label, List<Sample> samples) {
    print(
        "| %s | %.0f | %d | %.1f ms | %.1f ms |",
        label,
        samples.size() / (ROUNDS * seconds),
        samples.size() - count(samples, 200),
        quantile(samples, 0.5),
        quantile(samples, 0.99));
  }

  private void bursts() throws Exception {
    print("| %d runs at once | 202 | Done | 429 | Other | Seconds | Live heap after |", BURST);
    print("|---|---|---|---|---|---|---|");
    print("| before | | | | | | %.1f MB |", liveMegabytes());
    for (int burst = 1; burst <= ROUNDS; burst++) {
      long doneBefore = total("done");
      long start = System.nanoTime();
      List<Sample> answers = atOnce(BURST, () -> timed(() -> api.post("runs", SMALL).status()));
      for (String pending : List.of("queued", "running")) {
        api.await("runs?limit=1&status=" + pending, list -> list.json().isEmpty());
      }
      double taken = millisSince(start) / 1000;
      long accepted = count(answers, 202);
      long refused = count(answers, 429);
      print(
          "| burst %d | %d | %d | %d | %d | %.1f | %.1f MB |",
          burst,
          accepted,
          total("done") - doneBefore,
          refused,
          BURST - accepted - refused,
          taken,
          liveMegabytes());
    }
  }

  private long total(String status) {
    return Long.parseLong(api.get("runs?limit=1&status=" + status).header("X-Total-Count"));
  }

  /** The server's heap after a full collection. */
  private double liveMegabytes() throws Exception {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = Long.toString(server.process().pid());
    Process histogram = new ProcessBuilder(jcmd, pid, "GC.class_histogram").start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static <T> List<T> atOnce(int clients, Callable<T> client) throws Exception {
    CyclicBarrier start = new CyclicBarrier(clients);
    Callable<T> task =
        () -> {
          start.await();
          return client.call();
        };
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result :
          threads.invokeAll(IntStream.range(0, clients).mapToObj(i -> task).toList())) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }

  private static Sample timed(Callable<Integer> request) throws Exception {
    long start = System.nanoTime();
    try {
      return new Sample(request.call(), millisSince(start));
    } catch (UncheckedIOException e) {
      return new Sample(0, millisSince(start));
    }
  }

  private static long count(List<Sample> samples, int status) {
    return samples.stream().filter(sample -> sample.status() == status).count();
  }

  private static double quantile(List<Sample> samples, double share) {
    double[] sorted = samples.stream().mapToDouble(Sample::millis).sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }

  private static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
