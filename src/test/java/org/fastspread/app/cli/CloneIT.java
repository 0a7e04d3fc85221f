package org.fastspread.app.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a new user does first, on the last commit. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "This test starts the shell launcher")
class CloneIT {
  @TempDir Path folder;

  private Cli.Outcome run(Object... command) throws Exception {
    String path = System.getProperty("fastspread.mavenHome") + "/bin:" + System.getenv("PATH");
    return new Program(folder, Map.of("PATH", path), command).finish();
  }

  private static void stopTheWarmUpThatItAnnounced(Cli.Outcome answer, Path clone)
      throws Exception {
    Matcher notice = Pattern.compile("To stop it: kill (\\d+)").matcher(answer.err());
    assertThat(notice.find()).as(answer.err()).isTrue();
    ProcessHandle warmUp = ProcessHandle.of(Long.parseLong(notice.group(1))).orElseThrow();
    Cli.await(() -> !javasIn(clone).isEmpty());
    assertThat(javasIn(clone)).singleElement().asString().contains("-Xshare:dump");

    warmUp.destroy();

    Cli.await(() -> Files.notExists(clone.resolve("target/launcher/cds/lock"), NOFOLLOW_LINKS));
    assertThat(javasIn(clone)).isEmpty();
    assertThat(clone.resolve("target/launcher/cds")).isDirectoryNotContaining("glob:**.jsa*");
  }

  private static List<String> javasIn(Path clone) {
    return ProcessHandle.allProcesses()
        .flatMap(process -> process.info().commandLine().stream())
        .filter(line -> line.contains("bin/java") && line.contains(clone.toString()))
        .toList();
  }

  @Test
  void aFreshCloneBuildsOnFirstUseAndAgainOnlyAfterAChange() throws Exception {
    Path checkout = Path.of("").toAbsolutePath();
    assumeTrue(Files.exists(checkout.resolve(".git")), "The sources are not a git repository");
    Path clone = folder.resolve("a clone");
    run("git", "clone", "--quiet", "--depth=1", checkout.toUri(), clone).succeeded();
    Path launcher = clone.resolve("fastspread");

    Cli.Outcome first =
        run(launcher, "plan", "a clone/datasets/east-africa-towns.csv", "--json", "--effort=0.05");

    stopTheWarmUpThatItAnnounced(first, clone);
    assertThat(first.json().get("status").asText()).isEqualTo("done");
    assertThat(first.err()).contains("Building").doesNotContain("INFO");
    assertThat(clone.resolve(".fastspread/password")).exists();
    assertThat(run("git", "-C", clone, "status", "--porcelain").succeeded().out()).isEmpty();
    assertThat(run(launcher, "--version").succeeded().err()).isEmpty();
    assertThat(run(launcher, "benchmark", "unknown"))
        .matches(usage -> usage.exitCode() == 2 && usage.err().contains("simulator"));

    Files.writeString(clone.resolve("src/main/java/org/fastspread/app/cli/Main.java"), "}", APPEND);

    Cli.Outcome broken = run(launcher, "--version");
    assertThat(broken.refusal(1)).contains("the build failed", "build.log");
    assertThat(broken.err()).contains("Main.java");
  }
}
