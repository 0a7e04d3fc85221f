package org.fastspread.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fastspread.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share a Chromium, and fail on any script error or outside request. */
abstract class InChromium {
  @TempDir static Path folder;
  static Chromium chromium;

  @BeforeEach
  void startChromium() {
    if (chromium == null) {
      chromium = new Chromium(folder);
    }
  }

  @AfterEach
  void nothingWentWrongUnseen() throws IOException {
    if (chromium != null) {
      assertThat(chromium.outsideRequests()).as("outside requests").isEmpty();
      assertThat(unexpected(chromium.errors())).as("errors in the console").isEmpty();
    }
  }

  List<String> unexpected(List<String> errors) {
    return errors;
  }

  @AfterAll
  static void closeChromium() {
    TestServer.stop();
    if (chromium != null) {
      chromium.close();
      chromium = null;
    }
  }
}
