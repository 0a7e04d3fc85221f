package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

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
