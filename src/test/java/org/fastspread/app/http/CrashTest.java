package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.app.http.Requests.CONTROL;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.http.queue.JobQueue;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.ServerProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real server with SIGKILL at three moments of the same work. */
@Tag("slow")
class CrashTest {
  private static final List<String> DETAILS = List.of("", "/replicates", "/curve", "/nodes");

  private static final String[] QUICK_START = {
    "-Xms512m", "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1", "-Xverify:none"
  };

  @TempDir Path folder;

  @Test
  void acknowledgedWorkSurvivesAndGivesTheResultThatItWouldHaveGiven() throws Exception {
    List<String> jobs = new ArrayList<>();
    String ring;
    String finished;
    List<String> finishedAsItWas;
    List<String> endless = new ArrayList<>();
    JsonNode justStored;
    String lastRun;
    long drawnSeed;

    // Killed the moment after the last acknowledgement, with two runs running and four queued.
    try (var server = start()) {
      var api = server.client();
      assertThatThrownBy(() -> Home.open(home())).hasMessageContainingAll("in use", "--home");
      ring = Requests.ring(api, 500);
      finished = api.post("runs?wait=true", Requests.quickRun(ring)).expect(200).header("Location");
      finishedAsItWas = whole(api, finished);
      while (endless.size() < JobQueue.WORKERS) {
        endless.add(submit(api, "runs", Requests.endlessRun(ring)));
      }
      jobs.add(submit(api, "runs", run(ring)));
      jobs.add(submit(api, "runs", run(ring)));
      jobs.add(submit(api, "studies", sweep(ring)));
      lastRun = run(ring);
      var last = api.with("Idempotency-Key", "last").post("runs", lastRun).expect(202);
      drawnSeed = last.json().at("/configuration/randomSeed").longValue();
      jobs.add(last.header("Location"));
    }

    // Killed in the middle of simulating, just after two cancellations let the queue move on.
    try (var server = start()) {
      var api = server.client();
      endless.forEach(run -> awaitProgress(api, run));
      assertThat(jobs).allMatch(job -> api.get(job).text("status").equals("queued"));
      endless.forEach(run -> api.post(run + "/cancel", "").expect(200));
      awaitProgress(api, jobs.get(0));
    }

    // Killed the moment after a result was stored.
    try (var server = start()) {
      justStored = server.client().post("runs?wait=true", run(ring)).expect(200).json();
    }

    // Nothing kills the last server, so it needs no process of its own.
    try (var home = Home.open(home());
        var embedded = EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of(PASSWORD));
        var database = embedded.connect();
        var server = ApiServer.start(database, ApiOptions.of(embedded.boltUri()))) {
      var api = ApiClient.of(server.uri(), PASSWORD);
      jobs.forEach(job -> api.awaitStatus(job, "done"));

      assertThat(whole(api, finished)).isEqualTo(finishedAsItWas);
      assertThat(endless).allMatch(run -> api.get(run).text("status").equals("cancelled"));
      var retry = api.with("Idempotency-Key", "last").post("runs", lastRun).expect(202);
      assertThat(retry.header("Location")).isEqualTo(jobs.get(3));
      assertThat(retry.json().at("/configuration/randomSeed").longValue()).isEqualTo(drawnSeed);
      var runs = api.get("runs").json();
      assertThat(runs).as("seven, and the sweep's two").hasSize(9);
      assertThat(runs).contains(justStored);
      for (JsonNode run : runs) {
        if (run.get("status").asText().equals("done")) {
          assertSameAsUndisturbed(api, run);
        }
      }
    }
  }

  private static void assertSameAsUndisturbed(ApiClient api, JsonNode run) {
    ObjectNode request = run.get("configuration").deepCopy();
    request.set("network", run.get("network"));
    request.remove("concurrency");
    var again = api.post("runs?wait=true", request.toString()).expect(200);

    assertThat(run.get("meanTime")).isEqualTo(again.json().get("meanTime"));
    for (String detail : List.of("/replicates", "/curve")) {
      assertThat(api.get("runs/" + run.get("id").asText() + detail).expect(200).body())
          .isEqualTo(api.get(again.header("Location") + detail).body());
    }
  }

  private static void awaitProgress(ApiClient api, String job) {
    api.await(job, answer -> answer.json().get("progress").asDouble() > 0);
  }

  private ServerProcess start() throws IOException, InterruptedException {
    return ServerProcess.start(home(), QUICK_START);
  }

  private Path home() {
    return folder.resolve("home");
  }

  /** A fraction of a second's work, with a seed that the server draws. */
  private static String run(String network) {
    return "{'network': '%s', %s, 'beta': 0.51, 'replicates': 100, 'concurrency': 1, 'perNode': true}"
        .formatted(network, CONTROL);
  }

  private static String sweep(String network) {
    return "{'network': '%s', 'kind': 'sweep', %s, 'parameter': 'beta', 'values': [0.55, 0.6]}"
        .formatted(network, CONTROL);
  }

  private static String submit(ApiClient api, String path, String body) {
    return api.post(path, body).expect(202).header("Location");
  }

  private static List<String> whole(ApiClient api, String run) {
    return DETAILS.stream().map(detail -> api.get(run + detail).expect(200).body()).toList();
  }
}
