package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.app.http.Requests.CONTROL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.app.server.Home;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.ServerProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real server with SIGKILL at three moments of the same work. */
class CrashTest {
  private static final List<String> DETAILS = List.of("", "/replicates", "/curve", "/nodes");

  @TempDir Path folder;

  @Test
  void acknowledgedWorkSurvivesAndGivesTheResultThatItWouldHaveGiven() throws Exception {
    List<String> jobs = new ArrayList<>();
    String ring;
    String finished;
    List<String> finishedAsItWas;
    String endless;
    String lastRun;
    long drawnSeed;

    // Killed the moment after the last acknowledgement, with two runs running and three queued.
    try (var server = start()) {
      var api = server.client();
      assertThatThrownBy(() -> Home.open(home())).hasMessageContainingAll("in use", "--home");
      ring = Requests.ring(api, 500);
      finished = api.post("runs?wait=true", Requests.quickRun(ring)).expect(200).header("Location");
      finishedAsItWas = whole(api, finished);
      endless = submit(api, "runs", Requests.endlessRun(ring));
      jobs.add(submit(api, "runs", run(ring)));
      jobs.add(submit(api, "runs", run(ring)));
      jobs.add(submit(api, "studies", sweep(ring)));
      lastRun = run(ring);
      var last = api.with("Idempotency-Key", "last").post("runs", lastRun).expect(202);
      drawnSeed = last.json().at("/configuration/randomSeed").longValue();
      jobs.add(last.header("Location"));
    }

    // Killed in the middle of simulating, the moment after a cancellation.
    try (var server = start()) {
      var api = server.client();
      api.await(endless, run -> run.json().get("progress").asDouble() > 0);
      assertThat(api.get(jobs.get(3)).text("status")).isEqualTo("queued");
      api.post(endless + "/cancel", "").expect(200);
    }

    // Killed the moment after a result was stored.
    try (var server = start()) {
      server.client().awaitStatus(jobs.get(1), "done");
    }

    try (var server = start()) {
      var api = server.client();
      jobs.forEach(job -> api.awaitStatus(job, "done"));

      assertThat(whole(api, finished)).isEqualTo(finishedAsItWas);
      assertThat(api.get(endless).text("status")).isEqualTo("cancelled");
      var retry = api.with("Idempotency-Key", "last").post("runs", lastRun).expect(202);
      assertThat(retry.header("Location")).isEqualTo(jobs.get(3));
      assertThat(retry.json().at("/configuration/randomSeed").longValue()).isEqualTo(drawnSeed);
      var runs = api.get("runs").json();
      assertThat(runs).as("five, and the sweep's two").hasSize(7);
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

  private ServerProcess start() throws IOException, InterruptedException {
    return ServerProcess.start(home(), "-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xmx1g");
  }

  private Path home() {
    return folder.resolve("home");
  }

  /** About a second's work, with a seed that the server draws. */
  private static String run(String network) {
    return "{'network': '%s', %s, 'beta': 0.51, 'replicates': 300, 'concurrency': 1, 'perNode': true}"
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
