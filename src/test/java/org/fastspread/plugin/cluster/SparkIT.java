package org.fastspread.plugin.cluster;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.Calls.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fastspread.app.cli.Cli;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.ServerProcess;
import org.fastspread.testing.StandaloneSpark;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code serve --spark} on a real master and two workers, against a database without Spark. The
 * tests share the cluster, and the later ones destroy more and more of it.
 */
@EnabledIfSystemProperty(named = StandaloneSpark.FOLDER, matches = ".+", disabledReason = "-Pspark")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkIT {
  private static final String NETWORK = TestDatabase.unique("spark");
  private static final String FEEDBACK =
      "'control': {'type': 'feedback', 'threshold': 3, 'target': 'lookahead'}";

  /** A few seconds' work. */
  private static final String LONG_RUN =
      "'control': {'type': 'constant', 'rates': {'0': 1}}, 'beta': 0.51, 'replicates': 2000, 'perNode': true";

  /** Fields that say when, how quickly or under what id something was computed. */
  private static final Pattern INCIDENTAL = Pattern.compile(".*(Millis|At|Id)|concurrency");

  @TempDir static Path folder;
  private static StandaloneSpark spark;
  private static ServerProcess server;

  @BeforeAll
  static void start() throws Exception {
    spark = StandaloneSpark.start(Files.createDirectory(folder.resolve("spark")), 2);
    server = serve("0");
    for (ApiClient api : List.of(TestServer.client(), server.client())) {
      api.post(
              "networks",
              "{'name': '%s', 'model': 'grid', 'rows': 10, 'columns': 12}".formatted(NETWORK))
          .expect(201);
    }
    Cli.await(
        () ->
            spark.executorLines(0, "Starting executor")
                    * spark.executorLines(1, "Starting executor")
                > 0);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
    if (spark != null) {
      spark.close();
    }
  }

  @Test
  @Order(1)
  void runsAreTheSameToTheBitAndTheNetworkIsBroadcastOnce() throws IOException {
    assertSameOnSpark("runs", FEEDBACK + ", 'replicates': 500, 'perNode': true");
    assertSameOnSpark("runs", FEEDBACK + ", 'replicates': 300, 'beta': 0.9");

    // The first parcel is the network, and no batch has its size.
    String size = Files.readString(log()).replaceFirst("(?s).*?Parcel 1(: \\d+ bytes).*", "$1");
    assertThat(logLines(size)).isOne();
    assertThat(List.of(spark.tasksFinished(0), spark.tasksFinished(1))).doesNotContain(0L);
  }

  static List<Named<String>> studies() {
    String quick = ", 'effort': 0.02";
    return List.of(
        Named.of("a continuous plan", "'kind': 'plan', 'budget': 10, 'replicates': 20" + quick),
        Named.of(
            "a campaign",
            "'kind': 'plan', 'rounds': [0, 3], 'budget': 6, 'replicates': 20" + quick),
        Named.of("a fit", "'kind': 'fit', 'history': " + spreadFromACorner() + quick));
  }

  /** A release in a corner of the grid, and three surveys of a front that moves away from it. */
  private static List<String> spreadFromACorner() {
    String entry = "{'id': '%d', 'time': %d, 'event': '%s'}";
    List<String> history = new ArrayList<>(List.of(entry.formatted(0, 0, "release")));
    for (int time = 3; time <= 9; time += 3) {
      for (int node = 0; node < 120; node += 2) {
        history.add(
            entry.formatted(node, time, node / 12 + node % 12 <= time ? "novel" : "original"));
      }
    }
    return history;
  }

  @ParameterizedTest
  @MethodSource("studies")
  @Order(2)
  void studiesAreTheSameToTheBit(String keys) {
    assertSameOnSpark("studies", keys);
  }

  @Test
  @Order(3)
  void cancellingStopsTheTasksAndStoresNothing() {
    ApiClient api = server.client();
    long started = executorLines("Running task");
    // At such a disadvantage, no replicate ever ends.
    String run =
        submit(
            api,
            "runs",
            "'control': {'type': 'constant', 'rates': {'0': 1}}, 'beta': 0.3, 'maxTime': 1e15, 'replicates': 8");
    await("both tasks", () -> executorLines("Running task") >= started + 2);

    api.post(run + "/cancel", "").expect(200);

    await("the end of both tasks", () -> executorLines("Executor killed task") == 2);
    assertThat(api.awaitStatus(run, "cancelled").json().path("meanTime").isNumber()).isFalse();
  }

  @Test
  @Order(4)
  void aWorkerKilledMidwayChangesNoResult() {
    String run = submitAndAwaitProgress();

    spark.killWorker(1);

    assertSameAsInTheDatabase(run, "runs", LONG_RUN);
    assertThat(logLines("Lost executor")).isPositive();
  }

  @Test
  @Order(5)
  void aDriverKilledMidwayIsReplaced() {
    String run = submitAndAwaitProgress();
    ProcessHandle first = driver();

    first.destroyForcibly();

    assertSameAsInTheDatabase(run, "runs", LONG_RUN);
    assertThat(driver()).isNotEqualTo(first);
  }

  @Test
  @Order(6)
  void acknowledgedWorkSurvivesAKilledServerWhoseDriverEndsWithIt() throws Exception {
    String run = submitAndAwaitProgress();
    ProcessHandle driver = driver();

    server.close();

    driver.onExit().get(30, SECONDS);
    long tasks = spark.tasksFinished(0);
    // Now as by default: the run starts on the database's threads, and Spark takes over.
    server = serve("0.2");
    assertSameAsInTheDatabase(run, "runs", LONG_RUN);
    assertThat(spark.tasksFinished(0)).isGreaterThan(tasks);
  }

  @Test
  @Order(7)
  void withoutItsMasterLargeWorkFailsClearlyAndSmallWorkGoesOn() throws IOException {
    ApiClient api = server.client();
    String run = submitAndAwaitProgress();

    spark.close();

    // The master's port stays ours, and answers nothing.
    int port = Integer.parseInt(spark.master().replaceFirst(".*:", ""));
    try (var silent = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
      JsonNode failed = api.awaitStatus(run, "failed").json();

      assertThat(failed.toString()).contains(":" + silent.getLocalPort(), "no master answered");
      assertThat(failed.path("meanTime").isNumber()).isFalse();
    }
    api.awaitStatus(submit(api, "runs", FEEDBACK + ", 'replicates': 2"), "done");
  }

  private static ServerProcess serve(String leastSeconds) throws Exception {
    return ServerProcess.start(
        folder.resolve("home"),
        List.of("--spark", spark.master()),
        "-D" + StandaloneSpark.FOLDER + "=" + spark.home(),
        "-Dfastspread.spark.leastSeconds=" + leastSeconds,
        "-XX:+UseParallelGC",
        "-XX:TieredStopAtLevel=1");
  }

  private static ProcessHandle driver() {
    return server.process().children().findAny().orElseThrow();
  }

  private static String submit(ApiClient api, String path, String keys) {
    String body = "{'network': '%s', 'randomSeed': 7, %s}".formatted(NETWORK, keys);
    return api.post(path, body).expect(202).header("Location");
  }

  private static String submitAndAwaitProgress() {
    String run = submit(server.client(), "runs", LONG_RUN);
    JsonNode seen =
        server.client().await(run, job -> job.json().path("progress").asDouble() > 0).json();
    assertThat(seen.get("progress").asDouble()).isLessThan(0.9);
    return run;
  }

  private static void assertSameOnSpark(String path, String keys) {
    long before = executorLines("Executor: Finished task");
    assertSameAsInTheDatabase(submit(server.client(), path, keys), path, keys);
    assertThat(executorLines("Executor: Finished task"))
        .as("tasks on the workers")
        .isGreaterThan(before);
  }

  private static void assertSameAsInTheDatabase(String job, String path, String keys) {
    ApiClient plain = TestServer.client();
    List<JsonNode> expected = results(plain, submit(plain, path, keys));
    assertThat(results(server.client(), job)).isEqualTo(expected);
  }

  /** JSON writes every double with the digits that tell it from its neighbours. */
  private static List<JsonNode> results(ApiClient api, String job) {
    api.awaitStatus(job, "done");
    List<String> parts =
        job.contains("/runs/") ? List.of("/replicates", "/curve", "/nodes") : List.of("/rows");
    List<JsonNode> results = new ArrayList<>();
    for (String part : parts) {
      results.add(essential(api.get(job + part).expect(200).json()));
    }
    assertThat(results.get(0)).isNotEmpty();
    return results;
  }

  private static JsonNode essential(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().removeIf(field -> INCIDENTAL.matcher(field.getKey()).matches());
    }
    node.forEach(SparkIT::essential);
    return node;
  }

  private static long executorLines(String text) {
    return spark.executorLines(0, text) + spark.executorLines(1, text);
  }

  private static Path log() {
    return folder.resolve("home/logs/spark.log");
  }

  private static long logLines(String text) {
    try (var lines = Files.lines(log())) {
      return lines.filter(line -> line.contains(text)).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
