package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process that a test starts, with none of the developer's own settings for fastspread. */
final class Program implements AutoCloseable {
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private final Path out;
  private final Path err;
  private final Process process;

  Program(Path directory, Map<String, ?> environment, Object... command) throws IOException {
    out = Files.createTempFile(directory, "out", ".log");
    err = Files.createTempFile(directory, "err", ".log");
    var builder = new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("FASTSPREAD_"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
    environment.forEach((name, value) -> builder.environment().put(name, value.toString()));
    builder.directory(directory.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    process = builder.start();
    process.getOutputStream().close();
  }

  /** The newest Java installed beside the one that runs the tests. */
  static Optional<Path> laterJava() throws IOException {
    try (var installed = Files.list(JAVA_HOME.getParent())) {
      return installed
          .filter(java -> release(java) >= 21)
          .max(Comparator.comparingInt(Program::release));
    }
  }

  private static int release(Path java) {
    try {
      var version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(java.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException notAJava) {
      return 0;
    }
  }

  String output() throws IOException {
    return Files.readString(out) + Files.readString(err);
  }

  void awaitOutput(String text) throws Exception {
    Cli.await(() -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
  }

  Cli.Outcome finish() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ended in time").isTrue();
      return new Cli.Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      close();
    }
  }

  /** Sends SIGTERM, which Java treats like the SIGINT of Ctrl-C. */
  Cli.Outcome stop() throws IOException, InterruptedException {
    process.destroy();
    return finish();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
