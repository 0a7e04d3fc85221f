package org.fastspread.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These routes only name the database's address, so the tests need none to be there. */
class WebRoutesTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final Javalin SERVER = start("bolt://127.0.0.1:1234");

  @AfterAll
  static void stop() {
    SERVER.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/docs", "/browser/", "/browser/index.html"})
  void aPageAndEveryFileThatItNamesAreServedUnderThePolicy(String path) throws Exception {
    var page = get(SERVER, path, "text/html");
    var files = Pattern.compile("(?:src|href)=\"([^\"]+\\.(?:js|css|svg))\"").matcher(page.body());

    assertThat(page.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
    assertThat(policyOf(page)).startsWith("default-src 'self';").doesNotContain("script-src");
    assertThat(files.results().map(file -> URI.create(path).resolve(file.group(1)).toString()))
        .hasSizeGreaterThan(2)
        .allSatisfy(file -> assertThat(policyOf(get(SERVER, file, "*/*"))).contains("default-src"));
  }

  @Test
  void onlyBrowserMayReachTheBoltPort() throws Exception {
    assertThat(policyOf(get(SERVER, "/", "text/html"))).doesNotContain("1234");
    assertThat(policyOf(get(SERVER, "/browser/manifest.json", "*/*")))
        .contains("connect-src 'self' ws://127.0.0.1:1234 ");
  }

  @Test
  void browserWithoutItsSlashIsRedirectedWithItsQuery() throws Exception {
    assertThat(get(SERVER, "/browser?cmd=edit", "text/html").headers().firstValue("Location"))
        .hasValue("/browser/?cmd=edit");
  }

  @ParameterizedTest
  @CsvSource({
    "bolt://127.0.0.1:1234,      bolt_direct,  bolt://127.0.0.1:1234,     ws://127.0.0.1:1234",
    "bolt://0.0.0.0:1234,        bolt_direct,  bolt://127.0.0.1:1234,     ws://127.0.0.1:1234",
    "bolt://[::1]:1234,          bolt_direct,  bolt://[::1]:1234,         ws://*:1234",
    "neo4j+ssc://localhost,      bolt_routing, neo4j+s://localhost:7687,  wss://localhost:7687"
  })
  void browserDiscoversTheDatabaseAndMayConnectToIt(
      String bolt, String key, String discovered, String source) throws Exception {
    Javalin server = start(bolt);
    try {
      assertThat(get(server, "/", "application/json").body())
          .isEqualTo("{\"%s\":\"%s\"}", key, discovered);
      assertThat(policyOf(get(server, "/browser/", "text/html"))).contains(source);
    } finally {
      server.stop();
    }
  }

  private static Javalin start(String bolt) {
    return Javalin.create(config -> WebRoutes.register(config, URI.create(bolt)))
        .start("127.0.0.1", 0);
  }

  private static HttpResponse<String> get(Javalin server, String path, String accept)
      throws Exception {
    var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    return CLIENT.send(request.header("Accept", accept).build(), BodyHandlers.ofString());
  }

  private static String policyOf(HttpResponse<String> response) {
    assertThat(response.statusCode()).as("%s", response.uri()).isEqualTo(200);
    return response.headers().firstValue("Content-Security-Policy").orElseThrow();
  }
}
