package org.fastspread.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import org.fastspread.app.http.exchange.Bodies;
import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRequestsTest {
  private final ApiClient api = TestServer.client();

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'network':                        | line 1, column 12
          {'network': 'a'} trailing          | not JSON
          {'network': 'a'} {}                | not JSON
          {'network': 'a', 'network': 'b'}   | Duplicate field 'network'
          {'network': 'a', 'beta': NaN}      | NaN
          [1, 2]                             | must be a JSON object
          {'network': 5}                     | `network` is 5, but must be a string
          """)
  void aFaultyBodyIsExplainedInAProblemDocument(String body, String explanation) {
    var problem = api.post("runs", body).expect(400);

    assertThat(problem.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(problem.text("status")).isEqualTo("400");
    assertThat(problem.text("title")).isEqualTo("Bad Request");
    assertThat(problem.text("detail")).contains(explanation).doesNotContain("jackson", "Feature");
  }

  @Test
  void deepJsonIsRefused() {
    String deep = "{'a': " + "[".repeat(100_000) + "]".repeat(100_000) + "}";

    assertThat(api.post("runs", deep).expect(400).text("detail")).contains("16 deep");
  }

  @Test
  void aBodyThatIsAnnouncedAsTooLargeIsRefusedBeforeItIsSent() throws Exception {
    String login = "Authorization: " + api.headers().get("Authorization");

    for (String request : new String[] {"POST /api/v1/runs", "PUT /api/v1/networks/huge"}) {
      int status =
          RawHttp.status(
              api.server(),
              request + " HTTP/1.1",
              "Host: localhost",
              login,
              "Expect: 100-continue",
              "Content-Length: " + (Bodies.MAX_FILE_BYTES + 1));
      assertThat(status).isEqualTo(413);
    }
  }

  @Test
  void aBodyOfUnknownLengthIsCutOffAtTheLimitAndItsMemoryIsGivenBack() {
    byte[] blanks = " ".repeat(Bodies.MAX_JSON_BYTES + 1).getBytes(UTF_8);

    for (int i = 0; i < 10; i++) {
      var body = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(blanks));
      assertThat(api.send("POST", "runs", body).expect(413).text("detail")).contains("4 MiB");
    }
  }

  @Test
  void aBodyOfAnotherTypeIsRefused() {
    api.with("Content-Type", "text/plain").post("runs", "{}").expect(415);
    api.with("Content-Type", "multipart/form-data; boundary=x")
        .put("networks/form", "1 2")
        .expect(415);
  }

  @Test
  void aWrongQueryParameterIsNamed() {
    assertThat(api.post("runs?wiat=true", "{}").expect(400).text("field")).isEqualTo("wiat");
    assertThat(api.post("runs?wait=soon", "{}").expect(400).text("field")).isEqualTo("wait");
    assertThat(api.get("runs?limit=1&limit=2").expect(400).text("field")).isEqualTo("limit");
    assertThat(api.get("runs?offset=-1").expect(400).text("field")).isEqualTo("offset");
    assertThat(api.get("runs?status=late").expect(400).text("field")).isEqualTo("status");
  }

  @Test
  void aWrongRouteOrMethodIsAProblemToo() {
    assertThat(api.get("nowhere").expect(404).text("detail")).contains("/api/v1/nowhere");
    assertThat(api.delete("runs").expect(405).header("Allow")).contains("GET", "POST");
    assertThat(api.get("networks/a%00b").expect(400).header("Content-Type"))
        .isEqualTo("application/problem+json");
  }
}
