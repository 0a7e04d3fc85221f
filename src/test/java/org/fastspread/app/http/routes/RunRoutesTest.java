package org.fastspread.app.http.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.app.http.Requests.CONTROL;
import static org.fastspread.app.http.Requests.endlessRun;
import static org.fastspread.app.http.Requests.quickRun;
import static org.fastspread.testing.TestDatabase.unique;

import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.app.client.Json;
import org.fastspread.app.http.Requests;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RunRoutesTest {
  private final ApiClient api = TestServer.client();
  private final String ring = Requests.ring(api, 8);

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @Test
  void aRunIsAcceptedAndGivesWhatTheProcedureGives() {
    var accepted = api.post("runs", quickRun(ring)).expect(202);

    var done = api.awaitStatus(accepted.header("Location"), "done");

    var direct =
        TestDatabase.row(
            "CALL spread.simulate.stats($ring, {control: {type: 'constant', rates: {`0`: 1}},"
                + " replicates: 20, randomSeed: 1})",
            Map.of("ring", ring));
    assertThat(done.json().get("meanTime").asDouble()).isEqualTo(direct.get("meanTime").asDouble());
    assertThat(done.json().get("timeQuantiles")).isEqualTo(Json.of(direct.get("timeQuantiles")));
    assertThat(done.json().get("progress").asDouble()).isEqualTo(1);
  }

  @Test
  void waitingGivesTheFinishedRunAndItsDetails() {
    var run = api.post("runs?wait=true", quickRun(ring)).expect(200);
    String path = run.header("Location");

    assertThat(run.text("status")).isEqualTo("done");
    assertThat(api.get(path + "/replicates").json()).hasSize(20);
    assertThat(api.get(path + "/replicates?offset=18").json().findValuesAsText("replicate"))
        .containsExactly("18", "19");
    assertThat(api.get(path + "/nodes").json()).hasSize(8);
    assertThat(api.with("Accept", "text/csv").get(path + "/curve").body())
        .startsWith("time,mean,p05,p25,p50,p75,p95\r\n");
    var trace = api.get(path + "/trace?replicate=3").json();
    assertThat(trace.get(trace.size() - 1).get("time"))
        .isEqualTo(api.get(path + "/replicates").json().at("/3/time"));
  }

  @Test
  void aLongAnswerArrivesWhole() {
    String body = "{'network': '%s', %s, 'replicates': 5000}".formatted(ring, CONTROL);
    String path = api.post("runs?wait=true", body).header("Location") + "/replicates";

    var csv = api.with("Accept", "text/csv").get(path);

    assertThat(csv.header("Transfer-Encoding")).isEqualTo("chunked");
    assertThat(csv.body().lines()).hasSize(5001);
    assertThat(api.get(path).json()).hasSize(5000);
  }

  @Test
  void whatCannotBeEstimatedIsNull() {
    String body = "{'network': '%s', %s, 'replicates': 1}".formatted(ring, CONTROL);

    var run = api.post("runs?wait=true", body).expect(200);

    assertThat(run.json().get("timeError").isNull()).isTrue();
  }

  @Test
  void anInvalidRunIsRefusedWhenPostedAndNotStored() {
    String body = "{'network': '" + ring + "', " + CONTROL + ", %s}";

    assertThat(api.post("runs", body.formatted("'beta': 2")).expect(400).text("field"))
        .isEqualTo("beta");
    assertThat(api.post("runs", body.formatted("'replicates': 1e12")).expect(400).text("field"))
        .isEqualTo("replicates");
    var unknown = api.post("runs", body.formatted("'betta': 1, 'seed': 1")).expect(400);
    assertThat(unknown.json().get("errors").findValuesAsText("field"))
        .containsExactly("betta", "seed");
    assertThat(api.post("runs", "{" + CONTROL + "}").expect(400).text("field"))
        .isEqualTo("network");
    api.post("runs", quickRun("no-such-network")).expect(404);
    assertThat(api.get("runs?network=" + ring).json()).isEmpty();
  }

  @Test
  void retriesWithOneKeyGiveOneRunEvenAtOnce() {
    var retrying = api.with("Idempotency-Key", unique("key"));
    String body = "{'network': '%s', %s}".formatted(ring, CONTROL);

    var ids =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> retrying.post("runs", body).expect(202).text("id"))
            .distinct()
            .toList();

    assertThat(ids).hasSize(1);
    assertThat(retrying.post("runs?wait=true", body).expect(200).text("id")).isEqualTo(ids.get(0));
    assertThat(api.get("runs?network=" + ring).json()).hasSize(1);
    retrying.post("runs", quickRun(ring)).expect(409);
  }

  @Test
  void aRunningRunReportsProgressAndCanBeCancelled() {
    String path = api.post("runs", endlessRun(Requests.ring(api, 500))).header("Location");
    var running = api.await(path, run -> run.json().get("progress").asDouble() > 0);
    assertThat(running.text("status")).isEqualTo("running");
    api.get(path + "/curve").expect(409);

    assertThat(api.post(path + "/cancel", "").expect(200).text("status")).isEqualTo("cancelled");

    api.await("jobs/" + running.text("id"), computing -> computing.status() == 404);
    assertThat(api.get(path).text("status")).isEqualTo("cancelled");
  }

  @Test
  void runsAreListedNewestFirstInPagesAndDeleted() {
    String first = api.post("runs?wait=true", quickRun(ring)).text("id");
    String second = api.post("runs?wait=true", quickRun(ring)).text("id");

    var page = api.get("runs?network=" + ring + "&status=done&limit=1");

    assertThat(page.json().at("/0/id").asText()).isEqualTo(second);
    assertThat(page.header("X-Total-Count")).isEqualTo("2");
    var next = api.get(page.header("Link").replaceAll("<(.*)>.*", "$1"));
    assertThat(next.json().at("/0/id").asText()).isEqualTo(first);
    assertThat(next.header("Link")).contains("rel=\"prev\"").doesNotContain("next");

    api.delete("runs/" + first).expect(200);
    api.get("runs/" + first).expect(404);
    api.delete("networks/" + ring).expect(409);
    api.delete("networks/" + ring + "?discardRuns=true").expect(200);
    api.get("runs/" + second).expect(404);
  }
}
