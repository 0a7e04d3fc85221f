package org.fastspread.app.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.fastspread.testing.TestDatabase;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;

/** What a user does on the page. */
abstract class OnThePage extends InChromium {
  void openSignedOut() {
    chromium.open("/");
    chromium.driver.executeScript("sessionStorage.clear()");
    chromium.driver.navigate().refresh();
  }

  void signIn() {
    openSignedOut();
    chromium.find("[name=password]").sendKeys(TestDatabase.PASSWORD, Keys.ENTER);
    chromium.find("h1", "Choose a network");
  }

  /** Tries again if a part that was still loading has pushed the element aside. */
  void click(String css, String text) {
    chromium.await(
        "a click on " + text,
        () -> {
          try {
            chromium.find(css, text).click();
            return true;
          } catch (ElementClickInterceptedException moved) {
            return false;
          }
        });
  }

  /** Sets an input as its picker would, since what one types for a date depends on the locale. */
  void set(String css, String value) {
    chromium.driver.executeScript(
        "const [input, value] = arguments; input.value = value;"
            + " input.dispatchEvent(new Event('change', {bubbles: true}))",
        chromium.find(css),
        value);
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  void upload(Path... files) {
    chromium
        .find("[type=file]")
        .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  /** Presses a button, and gives the text of the file that it saves. */
  String download(String label, String filename) throws IOException {
    Path saved = folder.resolve(filename);
    click("button", label);
    chromium.await("the download of " + filename, () -> saved.toFile().length() > 0);
    return Files.readString(saved).replace("\ufeff", "");
  }

  String studyId() {
    return chromium.driver.getCurrentUrl().replaceAll(".*/studies/|[/?].*", "");
  }

  void itFitsAPhone() {
    chromium.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    String fits = "const page = document.documentElement; return page.scrollWidth <= 360";
    chromium.await("no sideways scroll", () -> (Boolean) chromium.driver.executeScript(fits));
    chromium.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }
}
