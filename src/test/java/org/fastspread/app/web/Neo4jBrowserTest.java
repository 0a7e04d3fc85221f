package org.fastspread.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class Neo4jBrowserTest extends InChromium {
  @Test
  void theGuidesFirstQueryDrawsAGraphInOurStyle() {
    chromium.open("/browser/");
    String bolt = TestDatabase.boltUri().getAuthority();
    chromium.await(
        "the discovered address",
        () -> bolt.equals(chromium.find("[data-testid=boltaddress]").getDomProperty("value")));
    chromium.find("[data-testid=username]").sendKeys(TestDatabase.USER);
    chromium.find("[data-testid=password]").sendKeys(TestDatabase.PASSWORD, Keys.ENTER);

    chromium.find("pre.runnable", "spread.network.load").click();
    chromium.find("[data-testid=editor-Run]").click();

    chromium.find("svg .relationship");
    assertThat(chromium.all("svg .node circle.b-outline"))
        .hasSizeGreaterThan(5)
        .allMatch(circle -> "#CCD3DA".equals(circle.getDomAttribute("fill")));
  }

  /** Browser tries its outside hosts, and HTTP on the Bolt port. The console lists each refusal. */
  @Override
  List<String> unexpected(List<String> errors) {
    String probe = "http://" + TestDatabase.boltUri().getAuthority() + "/ - Failed to load";
    return errors.stream()
        .filter(error -> !error.contains("Content Security Policy") && !error.startsWith(probe))
        .toList();
  }
}
