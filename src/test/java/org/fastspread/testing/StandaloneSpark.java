package org.fastspread.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A standalone Spark master and its one-core workers, each in a process of its own, started from
 * the jars that {@code -Pspark} fetched. All listen on free loopback ports, and REST is off.
 */
public final class StandaloneSpark implements AutoCloseable {
  /** The system property that names the folder which {@code -Pspark} built. */
  public static final String FOLDER = "fastspread.spark.folder";

  private static final String LOOPBACK = "127.0.0.1";

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private String master = "";

  private StandaloneSpark(Path home) {
    this.home = home;
  }

  /** Returns once the workers have registered. The empty folder {@code home} takes their files. */
  public static StandaloneSpark start(Path home, int workers)
      throws IOException, InterruptedException {
    Path built = Path.of(System.getProperty(FOLDER)).toAbsolutePath();
    Files.createSymbolicLink(home.resolve("jars"), built.resolve("jars"));
    Files.copy(built.resolve("fastspread-spark.jar"), home.resolve("fastspread-spark.jar"));
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"),
        """
        spark.master.rest.enabled false
        spark.ui.enabled false
        spark.ui.killEnabled false
        spark.local.dir %s
        spark.executor.extraJavaOptions -XX:+UseSerialGC
        """
            .formatted(home.resolve("scratch")));
    StandaloneSpark spark = new StandaloneSpark(home);
    try {
      spark.launch("master", "master.Master");
      spark.master = spark.await("master", "Starting Spark master at (\\S+)").group(1);
      for (int k = 0; k < workers; k++) {
        String work = home.resolve("work" + k).toString();
        spark.launch(
            "worker" + k, "worker.Worker", "-c", "1", "-m", "1g", "-d", work, spark.master);
      }
      for (int k = 0; k < workers; k++) {
        spark.await("worker" + k, "Successfully registered with master");
      }
      return spark;
    } catch (IOException | InterruptedException | AssertionError e) {
      spark.close();
      throw e;
    }
  }

  /** The address for {@code --spark}. */
  public String master() {
    return master;
  }

  /** The value of {@link #FOLDER} for a driver, which finds its configuration there. */
  public Path home() {
    return home;
  }

  /** How many tasks a worker's executors have finished, by their own logs. */
  public long tasksFinished(int worker) {
    return executorLines(worker, "Executor: Finished task");
  }

  /** How many lines of a worker's executors' logs hold this text. */
  public long executorLines(int worker, String text) {
    try (Stream<Path> files = Files.walk(home.resolve("work" + worker))) {
      long count = 0;
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        count += Files.readString(log).lines().filter(line -> line.contains(text)).count();
      }
      return count;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGKILL to a worker and its executors. */
  public void killWorker(int worker) {
    kill(processes.get(1 + worker));
  }

  private void launch(String name, String mainClass, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy." + mainClass);
    command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(home.resolve(name + ".log").toFile());
    var environment = builder.environment();
    environment.keySet().removeIf(variable -> variable.startsWith("SPARK_"));
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    processes.add(builder.start());
  }

  private Matcher await(String name, String pattern) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (true) {
      String log = Files.readString(home.resolve(name + ".log"));
      Matcher found = Pattern.compile(pattern).matcher(log);
      if (found.find()) {
        return found;
      } else if (System.nanoTime() > deadline || !processes.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("Spark's " + name + " did not start: " + log);
      }
      Thread.sleep(100);
    }
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(StandaloneSpark::kill);
  }
}
