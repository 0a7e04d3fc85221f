package org.fastspread.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.row;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fastspread.testing.CsvRows;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PageTest extends OnThePage {
  private static final String MARKUP = "<img src=x onerror=alert(1)> it's";

  @Test
  void aFileGoesFromUploadToReplay() throws IOException {
    signIn();
    upload(file("two villages.csv", twoCliques() + "a1,a1\n"));

    chromium.find("[aria-label='How it was read']", "self-loop");
    chromium.find("[aria-label='How it was read'] .credit", "No coordinates");
    click("button", "Store");
    chromium.find(".verdict");
    chromium.find("[aria-label=Diagnosis] li");
    chromium.find("[aria-label='Places and bottlenecks'] td", MARKUP);
    chromium.find("[aria-label='Places and bottlenecks'] th", "Total delay");
    click(".choice label", "Continuous plan");
    chromium.find("[name=budget]").sendKeys("6", Keys.ENTER);

    chromium.find("[aria-label=Recommendation]", "of a budget of 6");
    chromium.find("[aria-label='What to do'] .advice", "budget of 6");
    chromium.find("[aria-label='The spread over time'] .band");
    chromium.find("[aria-label='Time against cost'] .frontier");
    click("summary", "Proven bounds");
    chromium.find("[aria-label='Proven bounds'] .span");
    click("[name=show] option", "Bottlenecks");
    chromium.find("[aria-label='Where to release'] .legend", "Bottlenecks");
    assertThat(chromium.all("main img")).isEmpty();

    theReplayPlaysPausesAndSeeks();
    theAddressKeepsTheChosenPolicy();
    theCypherGivesTheSameNumbers();
    theCsvHasARowForEachPolicy();
    itFitsAPhone();
    anEditedNetworkIsNotDrawnUnderOldResults();
  }

  private void theReplayPlaysPausesAndSeeks() {
    click("summary", "Replay");
    var toggle = chromium.find(".play");
    var novel = chromium.find(".timeline .now");
    String before = replayPixels();
    assertThat(novel.getText()).isEqualTo("0%");

    toggle.sendKeys(Keys.SPACE);
    chromium.await("the clock", () -> !chromium.find(".clock").getText().startsWith("Time 0 "));
    chromium.find(".play", "Pause").sendKeys(Keys.SPACE);
    assertThat(toggle.getText()).isEqualTo("Play");

    chromium.find("[type=range]").sendKeys(Keys.END);
    assertThat(novel.getText()).isEqualTo("100%");
    assertThat(replayPixels()).isNotEqualTo(before);
    chromium.find("[type=range]").sendKeys(Keys.HOME);
    assertThat(replayPixels()).isEqualTo(before);
  }

  private String replayPixels() {
    var canvas = chromium.find("[aria-label=Replay] canvas[role=img]");
    return (String) chromium.driver.executeScript("return arguments[0].toDataURL()", canvas);
  }

  private void theAddressKeepsTheChosenPolicy() {
    chromium.find("[name=policy]").sendKeys(Keys.ARROW_DOWN);
    chromium.driver.navigate().refresh();

    assertThat(chromium.driver.getCurrentUrl()).endsWith("?policy=B");
    assertThat(chromium.find("[aria-label='Plan B'] .chip").getText()).isEqualTo("B");
    chromium.find("[aria-label='What to do'] .columns");
    assertThat(chromium.all(".advice")).isEmpty();
  }

  private void theCypherGivesTheSameNumbers() {
    click("summary", "Reproduce it");
    var stored = row("CALL spread.study.get($id)", Map.of("id", studyId())).get("rows");
    var times = stored.asList(policy -> policy.get("meanTime").asDouble());

    assertThat(TestDatabase.rows(chromium.find("pre").getText()))
        .map(policy -> policy.get("meanTime").asDouble())
        .isEqualTo(times);
    chromium.find(".choice label", "Plan B alone").click();
    assertThat(row(chromium.find("pre").getText()).get("meanTime").asDouble()).isIn(times);
  }

  private void theCsvHasARowForEachPolicy() throws IOException {
    var rows = CsvRows.of(download("All plans, CSV", "two-villages-plan.csv"));
    assertThat(rows)
        .hasSize(chromium.all("[name=policy]").size())
        .allMatch(row -> row.has("label") && row.get("meanTime").asDouble() > 0);
    assertThat(rows.get(0).get("advice").asText()).contains("budget of 6", "\n\n");
  }

  private void anEditedNetworkIsNotDrawnUnderOldResults() {
    TestDatabase.rows(
        "MATCH (:SpreadNode {network: 'two-villages', id: 'a0'})-[link:LINK]-() SET link.weight = 2.0");
    chromium.driver.navigate().refresh();

    chromium.find(".notice", "The network has changed");
    chromium.find("[aria-label='The spread over time'] .band");
    assertThat(chromium.all("canvas")).isEmpty();
  }

  @Test
  void mistakesAreExplained() throws IOException {
    openSignedOut();
    chromium.find("[name=password]").sendKeys("not the password", Keys.ENTER);
    chromium.find("[role=alert]", "password is wrong");

    signIn();
    upload(file("broken.csv", "source,target,weight\na,b,1\nb,c,-2\n"));
    assertThat(chromium.find("[role=alert]").getText()).contains("broken.csv", "line 3");

    chromium.open("/#/networks/nowhere");
    assertThat(chromium.find("[role=alert]", "nowhere").getText()).doesNotContain("Exception");
  }

  @Test
  void aLargeNetworkIsShownAsCommunitiesAndItsPlanCanBeCancelled() {
    String name = TestDatabase.unique("large");
    row("CALL spread.network.generate($name, 'ring', {n: 4001})", Map.of("name", name));
    signIn();
    chromium.open("/#/networks/" + name);

    chromium.find(".legend", "Each circle is one of");
    click(".choice label", "Continuous plan");
    click("button", "Start the plan");
    chromium.find("[aria-label='Under way'] progress");
    chromium.find("button", "Cancel").click();

    chromium.find("h2", "Cancelled");
  }

  @Test
  void usersTextStaysTextInCypher() {
    String text = "a'b\\u0041\\`c` &#\n";
    openSignedOut();
    String script =
        "const [text, done] = arguments; import('/web/ui/cypher.js')"
            + ".then(({literal}) => done(literal({[text]: [text, 1e21, 1e-7]})))";

    var value = row("RETURN " + chromium.driver.executeAsyncScript(script, text)).get(0);

    assertThat(value.get(text).asList()).containsExactly(text, 1e21, 1e-7);
  }

  @Test
  void theApiReferenceListsTheRoutes() {
    chromium.open("/docs");

    assertThat(chromium.find(".opblock", "/studies").isDisplayed()).isTrue();
  }

  @Test
  void thePolicyStopsAnOutsideRequestThatTheCheckWouldOtherwiseSee() throws IOException {
    var visits = new AtomicInteger();
    var other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    other.createContext(
        "/",
        exchange -> {
          visits.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    other.start();
    try {
      String address = "http://127.0.0.1:" + other.getAddress().getPort() + "/";
      String request =
          "const [address, done] = arguments; fetch(address, {mode: 'no-cors'}).then("
              + "() => done('sent'), () => done('stopped'))";
      openSignedOut();

      assertThat(chromium.driver.executeAsyncScript(request, address)).isEqualTo("stopped");
      assertThat(visits).hasValue(0);
      assertThat(chromium.outsideRequests()).isEmpty();
      assertThat(chromium.errors()).anyMatch(error -> error.contains("Content Security Policy"));

      // The other server's own page has no policy.
      chromium.driver.get(address);
      assertThat(chromium.driver.executeAsyncScript(request, address + "more")).isEqualTo("sent");
      assertThat(chromium.outsideRequests()).contains(address + "more");
      openSignedOut();
      chromium.outsideRequests();
    } finally {
      other.stop(0);
    }
  }

  @Test
  void anUncaughtScriptErrorIsSeen() {
    openSignedOut();

    chromium.driver.executeAsyncScript(
        "setTimeout(() => { setTimeout(arguments[0]); throw new Error('on purpose'); })");

    assertThat(chromium.errors()).singleElement().asString().contains("on purpose");
  }

  /** Two cliques of eight, joined through a node whose name is markup. */
  private static String twoCliques() {
    var csv = new StringBuilder("source,target\n");
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < i; j++) {
        csv.append("a%1$d,a%2$d\nb%1$d,b%2$d\n".formatted(i, j));
      }
    }
    return csv.append("a0,b0\n").toString().replace("b0", MARKUP);
  }
}
