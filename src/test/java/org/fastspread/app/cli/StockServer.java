package org.fastspread.app.cli;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.SessionConfig;

/** Neo4j's own server in a process of its own, from the Maven jars, with the built plugin jar. */
final class StockServer implements AutoCloseable {
  static final Path PLUGIN = Path.of(System.getProperty("fastspread.pluginJar"));

  /** What a stock server would not have. */
  private static final Pattern OURS =
      Pattern.compile(
          "fastspread[^/]*\\.jar$|/commons-(rng|numbers|statistics)-|/(javalin|jspecify"
              + "|jgrapht|webjars|junit|assertj|testcontainers|neo4j-browser)/");

  /**
   * The Java, the main class and the jars of one version of Neo4j, and those that its plugins
   * folder gets.
   */
  record Edition(Path java, String main, List<Path> server, List<Path> gds) {
    /** The version that the project is built on, with the jars that the Dockerfile copies. */
    static Edition built() throws IOException {
      List<Path> gds = openGds();
      var names = gds.stream().map(Path::getFileName).toList();
      List<Path> server =
          jars(System.getProperty("java.class.path"))
              .filter(jar -> !OURS.matcher(jar.toString().replace('\\', '/')).find())
              .filter(jar -> !names.contains(jar.getFileName()))
              .toList();
      return new Edition(Program.JAVA_HOME, "CommunityEntryPoint", server, gds);
    }

    static Edition current(Path java, String classPath) {
      var isGds =
          jars(classPath)
              .collect(
                  Collectors.partitioningBy(
                      jar -> jar.toString().replace('\\', '/').contains("/org/neo4j/gds/")));
      return new Edition(java, "Neo4jCommunity", isGds.get(false), isGds.get(true));
    }

    private static Stream<Path> jars(String classPath) {
      return Stream.of(classPath.strip().split(File.pathSeparator, -1))
          .filter(entry -> entry.endsWith(".jar"))
          .map(Path::of);
    }
  }

  private final Edition edition;
  private final Path home;
  private final int port;
  private Program process;
  private boolean hasGds;

  StockServer(Edition edition, Path home) throws IOException {
    this.edition = edition;
    this.home = home;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    for (String folder : List.of("conf", "import", "plugins")) {
      Files.createDirectories(home.resolve(folder));
    }
    Files.copy(PLUGIN, home.resolve("plugins/fastspread.jar"));
    Files.writeString(
        home.resolve("conf/neo4j.conf"),
        """
        server.bolt.listen_address=127.0.0.1:%1$s
        server.bolt.advertised_address=127.0.0.1:%1$s
        server.http.enabled=false
        server.directories.import=import
        server.memory.pagecache.size=64m
        db.tx_log.preallocate=false
        dbms.usage_report.enabled=false
        dbms.security.procedures.unrestricted=gds.*
        """
            .formatted(port));
  }

  /** OpenGDS and its libraries, as the build gathers them. */
  static List<Path> openGds() throws IOException {
    try (var jars = Files.list(PLUGIN.resolveSibling("opengds"))) {
      return jars.toList();
    }
  }

  /** What the running server has logged. */
  String output() throws IOException {
    return process.output();
  }

  /** With the scheme that asks the server where to send reads and writes. */
  URI uri() {
    return URI.create("neo4j://127.0.0.1:" + port);
  }

  boolean isRunningWithGds() {
    return process != null && hasGds;
  }

  /** Starts the server, or starts it again. */
  void start(boolean withGds) throws Exception {
    close();
    hasGds = withGds;
    boolean isNew = Files.notExists(home.resolve("data"));
    List<String> classPath = new ArrayList<>();
    edition.server().forEach(jar -> classPath.add(jar.toString()));
    for (Path jar : edition.gds()) {
      install(jar, withGds);
    }
    classPath.add(0, home.resolve("plugins") + File.separator + "*");
    process =
        new Program(
            home,
            Map.of("CLASSPATH", String.join(File.pathSeparator, classPath)),
            edition.java().resolve("bin/java"),
            "-Xmx1g",
            "-XX:TieredStopAtLevel=1",
            "-Djol.skipHotspotSAAttach=true",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "org.neo4j.server." + edition.main(),
            "--home-dir=" + home,
            "--config-dir=" + home.resolve("conf"),
            "--console-mode");
    process.awaitOutput("Started.");
    if (isNew) {
      setPassword();
    }
  }

  private void install(Path jar, boolean wanted) throws IOException {
    Path copy = home.resolve("plugins").resolve(jar.getFileName());
    Files.deleteIfExists(copy);
    if (wanted) {
      Files.copy(jar, copy);
    }
  }

  private void setPassword() {
    URI direct = URI.create("bolt://127.0.0.1:" + port);
    try (var driver = GraphDatabase.driver(direct, AuthTokens.basic("neo4j", "neo4j"));
        var session = driver.session(SessionConfig.forDatabase("system"))) {
      session
          .run(
              "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password",
              Map.of("password", PluginContract.PASSWORD))
          .consume();
    }
  }

  /** Kills the process. */
  @Override
  public void close() {
    if (process != null) {
      process.close();
      process = null;
    }
  }
}
