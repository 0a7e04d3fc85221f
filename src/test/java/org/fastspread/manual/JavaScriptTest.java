package org.fastspread.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's examples in Node, with the packages that {@code npm ci} installs. */
@Tag("slow")
class JavaScriptTest {
  private static final Path PACKAGES = Path.of("node_modules").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void prepare() throws IOException {
    assumeTrue(Files.exists(PACKAGES.resolve("openapi-typescript")), "npm ci has not run");
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "node"))),
        "Node is not installed");
    Files.createSymbolicLink(folder.resolve("node_modules"), PACKAGES);
    Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
    Files.writeString(folder.resolve("roads.csv"), "from,to\n1,2\n2,3\n3,São Tomé\nSão Tomé,1\n");
  }

  @AfterAll
  static void stop() {
    TestServer.stop();
  }

  @Test
  void aGeneratedClientCompilesForEveryExampleAndRuns() throws Exception {
    String document = TestServer.uri().resolve("/openapi.json").toString();
    node("node_modules/openapi-typescript/bin/cli.js", document, "--output", "fastspread.d.ts");
    Files.writeString(folder.resolve("plan.ts"), example("ts"));
    Files.writeString(folder.resolve("examples.ts"), callsOfTheDocument());

    node(
        "node_modules/typescript/bin/tsc --strict --skipLibCheck --target es2022 --module nodenext --types node plan.ts examples.ts"
            .split(" ", -1));

    assertThat(node("plan.js")).startsWith("done ").contains("budget of 20");
  }

  @Test
  void theDriverSendsABufferAndWholeNumbers() throws Exception {
    Files.writeString(folder.resolve("simulate.js"), example("js"));

    assertThat(node("simulate.js")).matches("100 simulations, mean time \\d+\\.\\d+\\s*");
    assertThat(TestDatabase.rows("CALL spread.network.nodes('sent')"))
        .map(row -> row.get("id").asString())
        .containsExactlyInAnyOrder("1", "2", "3", "São Tomé");
  }

  /** A call for each example of a JSON body, and one that the compiler must refuse. */
  private static String callsOfTheDocument() {
    List<String> calls = new ArrayList<>();
    for (var path : TestServer.client().get("/openapi.json").json().get("paths").properties()) {
      String parameters =
          Pattern.compile("\\{(\\w+)}")
              .matcher(path.getKey())
              .results()
              .map(name -> name.group(1) + ": 'x'")
              .collect(Collectors.joining(", "));
      for (JsonNode example :
          path.getValue().at("/post/requestBody/content/application~1json/examples")) {
        calls.add(
            "api.POST('%s', {%s body: %s});"
                .formatted(
                    path.getKey(),
                    parameters.isEmpty() ? "" : "params: {path: {" + parameters + "}},",
                    example.get("value")));
      }
    }
    assertThat(calls).hasSizeGreaterThan(10);
    return """
        import createClient from "openapi-fetch";
        import type { paths } from "./fastspread.js";
        const api = createClient<paths>();
        // @ts-expect-error
        api.POST("/api/v1/studies", {body: {network: "x", kind: "plan", budget: "much"}});
        """
        + String.join("\n", calls);
  }

  private static String example(String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/reference/languages.md")));
    assertThat(block.find()).isTrue();
    return block
        .group(1)
        .replace("127.0.0.1:7474", TestServer.uri().getAuthority())
        .replace("127.0.0.1:7687", TestDatabase.boltUri().getAuthority());
  }

  private String node(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("node"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("FASTSPREAD_PASSWORD", TestDatabase.PASSWORD);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
