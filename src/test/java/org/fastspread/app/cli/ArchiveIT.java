package org.fastspread.app.cli;

import static java.net.http.HttpResponse.BodyHandlers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout, and started through a link from somewhere else. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests start the shell launcher")
class ArchiveIT {
  @TempDir static Path folder;
  private static Path root;
  private static Path launcher;
  private static Path home;
  private static Cli.Outcome firstPlan;

  @BeforeAll
  static void unpackAndPlan() throws Exception {
    Path archive = Path.of(System.getProperty("fastspread.archive"));
    Path programs = folder.resolve("my programs");
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = programs.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        }
      }
    }
    root = programs.resolve(archive.getFileName().toString().replace(".zip", ""));
    launcher = Files.createDirectory(folder.resolve("bin")).resolve("spread");
    Files.createSymbolicLink(launcher, launcher.getParent().relativize(root.resolve("fastspread")));
    home = folder.resolve("my home");
    firstPlan = planTowns(Program.JAVA_HOME);
  }

  private static Cli.Outcome planTowns(Path java) throws Exception {
    Path towns = folder.relativize(root.resolve("datasets/east-africa-towns.csv"));
    return start(java, "plan", towns, "--seed", 1, "--effort", 0.2).finish();
  }

  private static Program start(Path java, Object... arguments) throws IOException {
    Object[] command = Cli.with(new Object[] {launcher}, arguments);
    return new Program(folder, Map.of("JAVA_HOME", java, "FASTSPREAD_HOME", home), command);
  }

  @Test
  void theMainJobPrintsItsReportAndKeepsTheLogsOutOfSight() throws IOException {
    assertThat(firstPlan.succeeded().out())
        .containsSubsequence("291 places", "62.2", "Diagnosis", "95% interval", "Recommendation");
    assertThat(firstPlan.err())
        .contains(Files.readString(home.resolve("password")).strip())
        .doesNotContain("WARN", "INFO", "SLF4J", "\r");
    assertThat(home.resolve("logs/debug.log")).isNotEmptyFile();
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("password"))))
        .isEqualTo("rw-------");
  }

  @Test
  void itHoldsThePluginTheManualAndTheWindowsLauncher() throws Exception {
    assertThat(root.resolve("plugin")).isDirectoryContaining("glob:**/fastspread-plugin-*.jar");
    assertThat(root.resolve("docs/reference/operation.md")).isNotEmptyFile();
    assertThat(root.resolve("LICENSE")).isNotEmptyFile();
    assertThat(root.resolve("fastspread.cmd")).content().contains("\r\n");
    assertThat(start(Program.JAVA_HOME, "--version").finish().succeeded().out().strip())
        .isEqualTo(root.getFileName().toString().replace("fastspread-", "fastspread "));
  }

  @Test
  void aLaterJavaOpensTheSameHomeAndGivesTheSamePlan() throws Exception {
    Optional<Path> later = Program.laterJava();
    assumeTrue(later.isPresent(), "No Java 21 or later is beside " + Program.JAVA_HOME);

    Cli.Outcome again = planTowns(later.get()).succeeded();

    String studyId = "study \\S+";
    assertThat(again.out().replaceAll(studyId, ""))
        .isEqualTo(firstPlan.out().replaceAll(studyId, ""));
    assertThat(again.err()).contains("unchanged").doesNotContain("WARN", "password");
  }

  @Test
  void serveOffersWhatPlanStoredAndEndsWellOnASignal() throws Exception {
    try (Program serve = start(Program.JAVA_HOME, "serve", "--http-port=0", "--bolt-port=0")) {
      serve.awaitOutput("Log in");
      URI page = Cli.pageAddress(serve.output());
      for (String path : new String[] {"/", "/health", "/docs", "/browser/", "/openapi.json"}) {
        var request = HttpRequest.newBuilder(page.resolve(path)).build();
        assertThat(HttpClient.newHttpClient().send(request, ofString()).statusCode())
            .as(path)
            .isEqualTo(200);
      }
      String bolt = serve.output().replaceFirst("(?s).*Bolt +(\\S+).*", "$1");
      Object[] query = {"cypher", "CALL spread.study.list()", "--json", "--home", home};
      JsonNode studies = new Cli(Map.of(), "", 0, Cli.with(query, "--uri", bolt)).finish().json();
      assertThat(studies.findValuesAsText("id")).anyMatch(firstPlan.out()::contains);
      assertThat(new Cli(Map.of(), "", 0, query).finish().refusal(1)).contains("already in use");

      assertThat(serve.stop().succeeded().err()).endsWith("Stopping ...\n");
    }
  }

  @Test
  void aJavaThatIsTooOldOrMissingIsNamed() throws Exception {
    Path old = Files.createDirectories(folder.resolve("old java/bin")).resolve("java");
    Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    old.toFile().setExecutable(true);

    assertThat(start(folder.resolve("old java"), "-V").finish().refusal(1))
        .contains(old + " is older than Java 17");
    assertThat(start(folder.resolve("none"), "-V").finish().refusal(1)).contains("was not found");
  }
}
