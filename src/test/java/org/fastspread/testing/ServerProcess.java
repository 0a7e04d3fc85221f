package org.fastspread.testing;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** {@code fastspread serve} in a process of its own, on free ports. */
public record ServerProcess(Process process, URI uri, Path output) implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("(?s)is ready.*?(http://[^/\\s]+)/");

  /** Returns once it says that it is ready. Its output goes to a file beside the home folder. */
  public static ServerProcess start(Path home, String... javaOptions)
      throws IOException, InterruptedException {
    return start(home, List.of(), javaOptions);
  }

  /** The same, with more options for {@code serve}. */
  public static ServerProcess start(Path home, List<String> options, String... javaOptions)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(argument -> argument.startsWith("--add-opens"))
        .forEach(command::add);
    command.addAll(List.of(javaOptions));
    command.addAll(List.of("org.fastspread.app.cli.Main", "serve", "--home", home.toString()));
    command.addAll(List.of("--http-port", "0", "--bolt-port", "0"));
    command.addAll(options);
    Path output = Files.createTempFile(home.getParent(), "serve", ".txt");
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("FASTSPREAD_PASSWORD", TestDatabase.PASSWORD);
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    Process process = builder.start();
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (System.nanoTime() < deadline && !process.waitFor(20, TimeUnit.MILLISECONDS)) {
      var ready = READY.matcher(Files.readString(output));
      if (ready.find()) {
        return new ServerProcess(process, URI.create(ready.group(1)), output);
      }
    }
    process.destroyForcibly();
    throw new AssertionError("The server did not start: " + Files.readString(output));
  }

  public ApiClient client() {
    return ApiClient.of(uri, TestDatabase.PASSWORD);
  }

  /** Kills it with SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
