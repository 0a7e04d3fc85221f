package org.fastspread.app.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Jobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;

class BackupTest {
  private static final String STORE = "data/databases/neo4j/neostore";
  private static final String KEYS = "{control: {type: 'feedback', threshold: 1}, perNode: true}";

  @TempDir Path folder;

  @Test
  void aRestoredHomeHasEveryNetworkRunAndQueuedJobUnderItsOwnPassword() {
    Path file = folder.resolve("backup.zip");
    List<List<Record>> before;
    try (var home = Home.open(folder.resolve("first"))) {
      try (var embedded =
              EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of("first-secret"));
          var database = embedded.connect()) {
        database.write("CALL spread.network.generate('grid', 'grid', {rows: 3, columns: 4})");
        database.write("CALL spread.simulate.write('grid', " + KEYS + ")");
        database.write("CALL spread.run.submit('grid', " + KEYS + ")");
        before = contents(database);
      }
      Backup.create(home, file);

      assertThatThrownBy(() -> Backup.create(home, file)).hasMessageContaining("exists already");
      assertThatThrownBy(() -> Backup.restore(file, home)).hasMessageContaining("holds a database");
    }

    try (var home = Home.open(folder.resolve("second"))) {
      Backup.restore(file, home);

      try (var embedded =
              EmbeddedDatabase.start(home, EmbeddedDatabase.Options.of("other-secret"));
          var database = embedded.connect()) {
        assertThat(contents(database)).isEqualTo(before).noneMatch(List::isEmpty);
        assertThat(Jobs.run(database, Jobs.pending(database).get(0))).isEqualTo("done");
        assertThat(database.accepts(new Credentials("neo4j", "first-secret"))).isFalse();
        assertThat(database.accepts(new Credentials("neo4j", "other-secret"))).isTrue();
      }
    }
  }

  private static List<List<Record>> contents(Database database) {
    String done = "CALL spread.run.list({status: 'done'}) YIELD id AS run ";
    return List.of(
        database.read("CALL spread.network.links('grid')"),
        database.read("CALL spread.run.list()"),
        database.read(done + "CALL spread.run.replicates(run) YIELD time RETURN time"),
        database.read(done + "CALL spread.run.nodes(run) YIELD meanArrival RETURN meanArrival"));
  }

  @Test
  void aFileThatIsNoWholeBackupIsRefusedAndLeavesNothing() throws IOException {
    byte[] whole = Files.readAllBytes(zip("whole.zip", STORE));
    byte[] damaged = whole.clone();
    damaged[new String(whole, ISO_8859_1).indexOf("content")]++;
    List<Path> files =
        List.of(
            Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 30)),
            Files.write(folder.resolve("damaged.zip"), damaged),
            zip("other.zip", "notes.txt"),
            zip("escaping.zip", STORE, "data/../escaped"));

    try (var home = Home.open(folder.resolve("home"))) {
      for (Path file : files) {
        assertThatThrownBy(() -> Backup.restore(file, home))
            .isInstanceOf(StartupException.class)
            .hasMessageContainingAll(file.toString(), "not a whole fastspread backup");
        assertThat(home.directory().toFile().list()).containsOnly("import", "logs", "lock");
      }
    }
  }

  @Test
  void anEmptyHomeHasNothingToBackUp() {
    try (var home = Home.open(folder.resolve("home"))) {
      assertThatThrownBy(() -> Backup.create(home, folder.resolve("backup.zip")))
          .hasMessageContaining("holds no database");
    }
  }

  private Path zip(String name, String... entries) throws IOException {
    Path file = folder.resolve(name);
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write("content".getBytes(UTF_8));
      }
    }
    return file;
  }
}
