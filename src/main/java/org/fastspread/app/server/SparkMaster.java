package org.fastspread.app.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Spark cluster on which the embedded database simulates, in Spark's own notation. */
public record SparkMaster(String address) {
  private static final String STANDALONE = "spark://";
  private static final String HOST_AND_PORT = "(\\[[0-9a-fA-F:]+]|[^\\s:,/@]+):(\\d{1,5})";
  private static final Pattern KNOWN =
      Pattern.compile(
          STANDALONE
              + HOST_AND_PORT
              + "(,"
              + HOST_AND_PORT
              + ")*|local(\\[(\\*|[1-9]\\d*)])?|yarn|k8s://\\S+");
  private static final int CONNECT_MILLIS = 10_000;
  private static final String MASTER = "fastspread.spark.master";
  private static final String FOLDER = "fastspread.spark.folder";

  /** Refuses what Spark would not take for a master. */
  public SparkMaster {
    if (!KNOWN.matcher(address).matches()) {
      throw new IllegalArgumentException(
          "'%s' is not spark://HOST:PORT, local[CORES], yarn or k8s://URL".formatted(address));
    }
  }

  /**
   * Checks what can be checked at once, and names the master to the plugin of each database that
   * starts in this process until the result is closed.
   */
  public AutoCloseable select() {
    if (address.startsWith(STANDALONE)) {
      requireListening();
    }
    String given = System.getProperty(FOLDER);
    Path folder = given != null ? Path.of(given) : besideTheApp();
    if (!Files.isRegularFile(folder.resolve("fastspread-spark.jar"))) {
      throw new StartupException(
          ("--spark needs fastspread-spark.jar in %s. In a checkout of the sources,"
                  + " `mvn -Pspark -DskipTests package` builds that folder as target/spark.")
              .formatted(folder));
    }
    System.setProperty(FOLDER, folder.toString());
    System.setProperty(MASTER, address);
    return () -> System.clearProperty(MASTER);
  }

  /** Of several masters, one is enough. */
  private void requireListening() {
    List<String> causes = new ArrayList<>();
    Matcher master = Pattern.compile(HOST_AND_PORT).matcher(address.substring(STANDALONE.length()));
    int patience = CONNECT_MILLIS / (int) master.results().count();
    for (master.reset(); master.find(); ) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(master.group(1), Integer.parseInt(master.group(2))), patience);
        return;
      } catch (UnknownHostException e) {
        causes.add("unknown host " + master.group(1));
      } catch (IOException | IllegalArgumentException e) {
        causes.add(String.valueOf(e.getMessage()));
      }
    }
    throw new StartupException(
        "The Spark master %s cannot be reached (%s). Start it, correct --spark, or leave --spark out."
            .formatted(address, String.join("; ", causes)));
  }

  private static Path besideTheApp() {
    try {
      var jar = SparkMaster.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(jar.toURI()).resolveSibling("spark");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
