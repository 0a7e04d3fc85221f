package org.fastspread.plugin.cluster;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.fastspread.core.support.UnavailableException;

/**
 * Which Spark to use and how to start its driver, from the properties {@code fastspread.spark.*}.
 *
 * @param folder holds the job jar, and Spark's jars unless {@code home} is elsewhere
 * @param home a distribution of Spark, or any folder with Spark's {@code jars}
 * @param log takes the driver's standard error
 * @param leastSeconds work that this machine would finish sooner stays here; 0 sends everything
 * @param workerWait how many seconds work waits while the cluster offers no core
 */
public record SparkSettings(
    String master, Path folder, Path home, Path log, double leastSeconds, double workerWait) {
  private static final String PREFIX = "fastspread.spark.";
  private static final String JOB_JAR = "fastspread-spark.jar";
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local(\\[.*])?|spark://(localhost|127\\.0\\.0\\.1):\\d+");

  /** The packages that Spark's own scripts open for it. */
  private static final List<String> OPENED =
      List.of(
          "java.lang",
          "java.lang.invoke",
          "java.lang.reflect",
          "java.io",
          "java.net",
          "java.nio",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "jdk.internal.ref",
          "sun.nio.ch",
          "sun.nio.cs",
          "sun.util.calendar");

  /** Empty unless a master is named. */
  public static Optional<SparkSettings> read(Properties properties, Path logs) {
    String master = properties.getProperty(PREFIX + "master");
    if (master == null) {
      return Optional.empty();
    }
    Path folder = Path.of(properties.getProperty(PREFIX + "folder", "spark")).toAbsolutePath();
    String home = Objects.requireNonNullElse(System.getenv("SPARK_HOME"), "");
    return Optional.of(
        new SparkSettings(
            master,
            folder,
            home.isEmpty() ? folder : Path.of(home),
            logs.resolve("spark.log"),
            seconds(properties, "leastSeconds", "1"),
            seconds(properties, "workerWait", "120")));
  }

  private static double seconds(Properties properties, String name, String otherwise) {
    String text = properties.getProperty(PREFIX + name, otherwise);
    if (!text.matches("\\d+(\\.\\d+)?")) {
      throw new IllegalArgumentException(
          "%s%s must be a number of seconds, not '%s'.".formatted(PREFIX, name, text));
    }
    return Double.parseDouble(text);
  }

  /** The error for work that Spark could not do. */
  UnavailableException unavailable(String cause) {
    return new UnavailableException(
        "Spark at %s cannot do the work: %s. Its log is %s."
            .formatted(master, cause.replaceFirst("\\.$", ""), log));
  }

  /** The driver, as {@code spark-submit} starts it. */
  ProcessBuilder driver() {
    Path jar = folder.resolve(JOB_JAR);
    if (!Files.isRegularFile(jar)) {
      throw new UnavailableException(
          "Spark's job jar %s is missing. `mvn -Pspark package` builds it.".formatted(jar));
    }
    List<String> command = submit();
    command.addAll(List.of("--master", master, "--deploy-mode", "client", jar.toString()));
    command.add(String.valueOf(SparkSettings.class.getPackage().getImplementationVersion()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
    var environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("(FASTSPREAD|NEO4J)_.*|CLASSPATH"));
    environment.put("SPARK_HOME", home.toString());
    if (ON_THIS_MACHINE.matcher(master).matches()) {
      environment.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
      environment.putIfAbsent("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    }
    return builder;
  }

  /** A distribution's script, or else the class that the script would start. */
  private List<String> submit() {
    Path script =
        home.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
    if (Files.isExecutable(script)) {
      return new ArrayList<>(List.of(script.toString()));
    }
    if (!Files.isDirectory(home.resolve("jars"))) {
      throw new UnavailableException(
          "%s holds neither bin/spark-submit nor Spark's jars. Check SPARK_HOME.".formatted(home));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.add("--enable-native-access=ALL-UNNAMED");
    if (!master.startsWith("local")) {
      // The driver only passes bytes on, so the optimising compiler would cost more than it saves.
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy.SparkSubmit");
    return command;
  }
}
