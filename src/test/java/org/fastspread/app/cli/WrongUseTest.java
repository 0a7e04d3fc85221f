package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fastspread.app.server.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever can be refused before a database starts is refused then. */
class WrongUseTest {
  @TempDir Path folder;

  private Path home() {
    return folder.resolve("home");
  }

  private Cli.Outcome run(Object... arguments) {
    return new Cli(Map.of("FASTSPREAD_HOME", home().toString()), "", 0, arguments).finish();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan                                | Give either a FILE
          plan a.csv --network a              | Give either a FILE
          plan --network a --radius-km 5      | takes no options for reading
          plan a.csv --beta 1.5               | '1.5' is not a number above 0.5 and at most 1
          plan a.csv --beta 0.5               | --beta
          plan a.csv --budget -3              | '-3' is not a finite number above 0
          plan a.csv --budget NaN             | --budget
          plan a.csv --deadline 1e999         | --deadline
          plan a.csv --replicates 2.5         | is not a whole number
          plan a.csv --component most         | largest
          plan a.csv --budget 1 --deadline 1  | not both
          plan a.csv --budgit 1               | Did you mean --budget
          plann a.csv                         | Did you mean plan
          load                                | FILE
          load a.csv --discard-runs           | needs --replace
          cypher                              | Give either a QUERY or --file
          cypher ;                            | The query is empty
          cypher x --uri http://127.0.0.1:1   | Bolt address
          serve --spark host:7077             | is not spark://HOST:PORT
          serve --spark local --uri bolt://127.0.0.1:1 | not with --uri
          serve --http-port 70000             | is not a port
          serve --http-port 9 --bolt-port 9   | are both 9
          serve --tls-key key.pem             | go together
          backup a.zip --uri bolt://127.0.0.1:1 | neo4j-admin
          """)
  void wrongUseExitsWithTwoAndMakesNothing(String line, String message) {
    Cli.Outcome outcome = run((Object[]) line.split(" ", -1));

    assertThat(outcome.refusal(2)).contains(message, "--help");
    assertThat(outcome.out()).isEmpty();
    assertThat(home()).doesNotExist();
  }

  @Test
  void aSparkMasterThatCannotBeReachedStopsTheCommandBeforeTheDatabaseStarts() throws IOException {
    // Bound but not listening, so the port is closed and stays ours.
    try (Socket closed = new Socket()) {
      closed.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String master = "spark://127.0.0.1:" + closed.getLocalPort();

      Cli.Outcome outcome = run("plan", "datasets/east-africa-towns.csv", "--spark", master);

      assertThat(outcome.refusal(1)).contains(master + " cannot be reached", "--spark");
      assertThat(home().resolve("data/databases")).doesNotExist();
    }
  }

  @Test
  void withoutArgumentsTheCommandsAreListed() {
    Cli.Outcome outcome = run();

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("plan", "serve", "load", "cypher");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "serve", "load", "cypher", "backup", "restore"})
  void everyCommandHasHelp(String command) {
    assertThat(run(command, "--help").succeeded().out())
        .contains("Usage: fastspread " + command, "--home");
  }

  @Test
  void aPasswordInTheAddressIsNotRepeated() {
    assertThat(run("cypher", "RETURN 1", "--uri", "bolt://neo4j:secret@127.0.0.1:1").refusal(2))
        .contains("FASTSPREAD_PASSWORD")
        .doesNotContain("secret");
  }

  @Test
  void aMissingFileOrAFolderIsNamed() {
    Path missing = folder.resolve("no such.csv");

    assertThat(run("plan", missing).refusal(1)).contains("There is no file " + missing);
    assertThat(run("load", folder).refusal(1)).contains(folder + " is a folder");
    assertThat(home()).doesNotExist();
  }

  @Test
  void aHomeInUseIsNamed() {
    try (Home inUse = Home.open(home())) {
      assertThat(run("cypher", "RETURN 1").refusal(1))
          .contains(inUse.directory() + " is already in use", "--home");
    }
  }

  @Test
  void aBusyPortThatWasAskedForIsNamedWithItsOption() throws IOException {
    Path links = Files.writeString(folder.resolve("links.txt"), "a b\n");
    try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = busy.getLocalPort();

      assertThat(run("plan", links, "--bolt-port", port).refusal(1))
          .contains("Port " + port, "already in use", "--bolt-port");
      assertThat(run("--bolt-port", 0, "serve", "--http-port", port).refusal(1))
          .contains("Port " + port, "already in use", "--http-port");
    }
    assertThat(home().resolve("data")).doesNotExist();
  }

  @Test
  void theHomeFoldersPasswordGoesToNoOtherHost() throws IOException {
    Files.writeString(Files.createDirectories(home()).resolve("password"), "kept-password\n");

    assertThat(run("cypher", "RETURN 1", "--uri", "bolt://127.0.0.2:1").refusal(1))
        .contains("Set FASTSPREAD_PASSWORD");
  }
}
