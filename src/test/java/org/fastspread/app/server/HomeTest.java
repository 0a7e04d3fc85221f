package org.fastspread.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
  @TempDir Path folder;

  @Test
  void aHomeIsInUseUntilItIsClosed() {
    try (var home = Home.open(folder)) {
      assertThatThrownBy(() -> Home.open(folder.resolve(".")))
          .isInstanceOf(StartupException.class)
          .hasMessageContainingAll(home.directory().toString(), "in use", "--home");
    }

    Home.open(folder).close();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
  void theFirstStartMakesAPasswordForTheOwnerAlone() throws Exception {
    try (var home = Home.open(folder.resolve("new"))) {
      var made = home.password(null);

      assertThat(made.created()).isTrue();
      assertThat(made.toString()).doesNotContain(made.value());
      assertThat(home.password("")).isEqualTo(new Home.Password(made.value(), false));
      assertThat(permissions(home.passwordFile())).isEqualTo("rw-------");
      assertThat(permissions(home.directory())).isEqualTo("rwx------");
    }
  }

  @Test
  void aGivenPasswordIsNotStoredAndMustBeLongEnough() {
    try (var home = Home.open(folder)) {
      assertThat(home.password("long-enough").value()).isEqualTo("long-enough");
      assertThatThrownBy(() -> home.password("neo4j"))
          .hasMessageContainingAll("FASTSPREAD_PASSWORD", "8 characters");
      assertThat(home.passwordFile()).doesNotExist();
    }
  }

  @Test
  void aFileIsNoHome() throws Exception {
    Path file = Files.writeString(folder.resolve("file"), "");

    assertThatThrownBy(() -> Home.open(file)).hasMessageContainingAll("not a folder", "--home");
  }

  private static String permissions(Path path) throws Exception {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
