package org.fastspread.app.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.fastspread.app.client.Json;
import org.fastspread.testing.TestDatabase;
import org.fastspread.testing.TestServer;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The machine's own headless Chromium, which tells of script errors and outside requests. */
final class Chromium implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  final ChromeDriver driver;

  /** Skips the test where Chromium or its driver is missing; nothing is ever downloaded. */
  Chromium(Path downloads) {
    var browser = onPath("chromium").or(() -> onPath("chromium-browser"));
    var executable = onPath("chromedriver");
    assumeTrue(
        browser.isPresent() && executable.isPresent(),
        "chromium and chromedriver are not both on the PATH");

    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.SEVERE);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    var options = new ChromeOptions().setBinary(browser.get());
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.addArguments(
        "--headless",
        "--window-size=1280,1000",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // Should the policy ever let a request through, it is seen but goes nowhere.
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    var service = new ChromeDriverService.Builder().usingDriverExecutable(executable.get());
    driver = new ChromeDriver(service.usingAnyFreePort().build(), options);
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  void open(String path) {
    driver.get(TestServer.uri().resolve(path).toString());
  }

  /** Waits for an element. */
  WebElement find(String css) {
    return find(css, "");
  }

  /** Waits for an element that shows the text. */
  WebElement find(String css, String text) {
    var found = new ArrayList<WebElement>();
    await(
        css + " with '" + text + "'",
        () -> {
          all(css).stream()
              .filter(element -> text.isEmpty() || element.getText().contains(text))
              .findFirst()
              .ifPresent(found::add);
          return !found.isEmpty();
        });
    return found.get(0);
  }

  List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!holds(condition)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(
            "Waited in vain for %s. Errors: %s. The page says:%n%s"
                .formatted(what, errors(), all("body").get(0).getText()));
      }
      try {
        Thread.sleep(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError(e);
      }
    }
  }

  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (StaleElementReferenceException redrawn) {
      return false;
    }
  }

  /** The console's errors since the last call, but for the API's refusals, which a page handles. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("\\S+/api/v1/\\S+ - Failed to load .* of 4\\d\\d .*"))
        .toList();
  }

  /** The requests since the last call that the policy let through to anywhere but our two ports. */
  List<String> outsideRequests() throws IOException {
    var requests = new HashMap<String, String>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = Json.MAPPER.readTree(entry.getMessage()).path("message");
      JsonNode details = event.path("params");
      String id = details.path("requestId").asText();
      switch (event.path("method").asText()) {
        case "Network.requestWillBeSent" -> requests.put(id, details.at("/request/url").asText());
        case "Network.webSocketCreated" -> requests.put(id, details.path("url").asText());
        case "Network.loadingFailed" -> {
          if (details.path("blockedReason").asText().equals("csp")) {
            requests.remove(id);
          }
        }
        default -> {}
      }
    }
    var ours = Set.of(TestServer.uri().getAuthority(), TestDatabase.boltUri().getAuthority());
    return requests.values().stream()
        .filter(url -> url.matches("(http|ws)s?://.*"))
        .filter(url -> !ours.contains(URI.create(url.split("(?<!/)/(?!/)", 2)[0]).getAuthority()))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
