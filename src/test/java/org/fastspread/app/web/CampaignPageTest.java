package org.fastspread.app.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.row;
import static org.fastspread.testing.TestDatabase.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fastspread.app.client.Json;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Timeline;
import org.fastspread.testing.CsvRows;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A planner's whole way, on a coast of 24 villages and an island of two. */
class CampaignPageTest extends OnThePage {
  private static final int VILLAGES = 24;
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String SEARCH = ".map-tools [type=search]";

  @Test
  void aCampaignGoesFromTwoFilesToItsThirdRound() throws IOException {
    signIn();
    aDoubtIsSettledWithoutAnotherUpload();
    twoFilesAreCheckedBeforeTheyAreStored();
    theFormAsksForACampaign();
    theAnswerSaysWhatWasPlanned();
    String sheet = itCanBeTakenAlong();
    anotherPlanChangesAllThatIsShown();
    aSurveyFileGivesTheSecondRound(sheet);
    aTickedSurveyGivesTheThird();
  }

  private void aDoubtIsSettledWithoutAnotherUpload() throws IOException {
    upload(file("trips.csv", "from,to,trips\na,b,90\nb,a,0\nb,c,90\nc,b,2\nc,d,90\nd,c,0\n"));

    click(".notice button", "An absent direction counts 0");
    chromium.find("button", "Store this network");
    click("button", "Undo");
    chromium.find("button", "Store it with its doubts");
    click(".notice button", "It is right as read");
    chromium.find("button", "Store this network");
  }

  private void twoFilesAreCheckedBeforeTheyAreStored() throws IOException {
    var links = new StringBuilder("source,target\nisle1,isle2\n");
    var places = new StringBuilder("id,name,region,latitude,longitude,people,price\n");
    for (int i = 0; i < VILLAGES; i++) {
      links.append(i > 0 ? "v%d,v%d\n".formatted(i - 1, i) : "");
      String region = i < VILLAGES / 2 ? "South" : "North";
      places.append(
          "v%d,Village %d %s,%s,%s,39.%d,100,10\n"
              .formatted(i, i, MARKUP, region, -4 + i / 20.0, 3 + i % 2));
    }
    places.append("isle1,Isle,Sea,-3.6,40.3,50,10\nisle2,Islet,Sea,-3.5,40.3,50,10\n");
    upload(file("places.csv", places.toString()), file("coast.csv", links.toString()));

    chromium.find(".held", "places.csv");
    chromium.find(".credit", "Natural Earth");
    chromium.find("canvas[aria-label*='26 places, with a scale bar of']");
    assertThat(rows("MATCH (network:SpreadNetwork {name: 'coast'}) RETURN network")).isEmpty();
    itFitsAPhone();
    click("button", "Store this network");
    chromium.find(".heading", "2 parts");
  }

  private void theFormAsksForACampaign() {
    set("[name=rounds]", "3");
    set("[name=start]", "2027-03-01");
    click("option", "I will set them");
    set(".fields:has(input[required][type=date]:not([name])) > :nth-child(2) input", "2027-03-15");
    set(".fields:has(input[required][type=date]:not([name])) > :nth-child(3) input", "2027-03-29");
    set("[name=budget]", "80");
    set("[name=coverage]", "80");
    set("[name=speed]", "0.5");
    set("[name=sizeProperty]", "people");
    set("[name=costProperty]", "price");
    set("[name=component]", "largest");
    set("[name=effort]", "0.1");
    set("[name=replicates]", "60");

    chromium.find(SEARCH);
    click("[aria-label$='Allowed sites']", "");
    chromium.find(SEARCH).sendKeys("south", Keys.ENTER, "north", Keys.ENTER);
    click(".picked button", "Village 23");
    chromium.find(".picks", "23 places");
    click("[aria-label$='Already converted']", "");
    chromium.find(SEARCH).sendKeys("village 5", Keys.ENTER);
    chromium.find(".picks", "Already converted: 1 place");
    itFitsAPhone();
    click("button", "Start the plan");
  }

  private void theAnswerSaysWhatWasPlanned() {
    assertThat(chromium.find("[aria-label=Recommendation]", "Goal").getText())
        .contains("80% of the 2,400 people", "leaves out 2 other places", "1,920", "budget of 80");
    assertThat(chromium.find(".facts").getText())
        .contains("Converted already: Village 5 " + MARKUP, "and 17 more", "column price")
        .contains("speed 0.5 per week", "assumed, not measured");
    assertThat(chromium.find(".calendar").getText())
        .contains("1 Mar 2027", "15 Mar 2027", "29 Mar 2027", "Survey all places");
    chromium.find(".legend", "Left out of the plan");
    chromium.find("[aria-label^='Share of people converted'] .band");
    assertThat(chromium.all("main img")).isEmpty();
    itFitsAPhone();
  }

  private String itCanBeTakenAlong() throws IOException {
    var sites = CsvRows.of(download("Sites, CSV", "coast-sites.csv"));
    var features = Json.MAPPER.readTree(download("Sites, GeoJSON", "coast-sites.geojson"));
    assertThat(features.path("features")).hasSameSizeAs(sites);
    assertThat(sites)
        .filteredOn(site -> site.get("round").asInt() == 0)
        .isNotEmpty()
        .allMatch(site -> chromium.find(".names").getText().contains(site.get("label").asText()));

    Object pdf = chromium.driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
    String printed = new String(Base64.getDecoder().decode((String) pdf), ISO_8859_1);
    assertThat(Pattern.compile("/Type /Page\\b").matcher(printed).results()).hasSizeBetween(1, 2);
    return download("Blank survey sheet", "coast-survey.csv");
  }

  private void anotherPlanChangesAllThatIsShown() {
    click("label.policy", "best sites");
    chromium.find(".facts", "None: everything is fixed in advance");
    assertThat(chromium.find(".calendar").getText()).doesNotContain("Second round");
    assertThat(chromium.all(".advice, [aria-label=Recommendation], a[href*='/next']")).isEmpty();

    click("a", "Set beside another");
    chromium.find("[aria-label='Plan 1: what was planned']", "fixed in advance");
    chromium.find("[aria-label='Plan 2: when']", "Third round");
    chromium.find("[aria-label='Plan 2: where'] canvas");
    itFitsAPhone();
    click("[aria-label='Plan 2'] a", "Open this plan");
  }

  private void aSurveyFileGivesTheSecondRound(String blank) throws IOException {
    click("a", "Enter a survey");
    chromium.find("h2", "before the second round");
    String filled = blank.replaceAll("(?m)^(v\\d,.*,)$", "$1yes").replaceAll("(?m),$", ",no");
    upload(file("filled.csv", filled));
    click("button", "Get the sites");

    chromium.find("[aria-label^='Second round']", "of 24 places surveyed");
    var advised =
        rows(
            "CALL spread.next('coast', {studyId: $id, survey: {text: $text}})",
            Map.of("id", studyId(), "text", filled));
    assertThat(shownSites())
        .isEqualTo(advised.stream().map(site -> site.get("label").asString()).toList());
    assertThat(CsvRows.of(download("Sites, CSV", "coast-round-2.csv"))).hasSameSizeAs(advised);
    itFitsAPhone();

    chromium.all(".released input").forEach(WebElement::click);
    chromium.find("[aria-label='Add another site']").sendKeys("v1", Keys.ENTER);
    click("button", "Record this round");
    chromium.driver.navigate().refresh();
    assertThat(CsvRows.of(download("History, CSV", "coast-history.csv")))
        .filteredOn(item -> item.get("event").asText().equals("release"))
        .filteredOn(item -> item.get("time").asDouble() > 0)
        .map(item -> item.get("id").asText())
        .containsExactly("v1");
  }

  private void aTickedSurveyGivesTheThird() {
    chromium.find("h2", "before the third round");
    click(".choice label", "Tick it here");
    chromium.find(SEARCH).sendKeys("south", Keys.ENTER);
    click("button", "Get the sites");
    chromium.find("[role=alert]", "partialSurvey");

    click("[aria-label^='Is Village 12 '] button", "Yes");
    click("button", "All others: no");
    chromium.find("[role=status]", "13 converted, 11 unconverted");
    click("button", "Get the sites");
    chromium.find("[aria-label^='Third round']", "This is the last round");
    assertThat(shownSites())
        .isNotEmpty()
        .allMatch(site -> site.matches("Village (1[3-9]|2[0-2]) .*"));
  }

  private List<String> shownSites() {
    return chromium.all(".released strong").stream().map(WebElement::getText).toList();
  }

  @Test
  void aClickOnTheMapPicksThePlaceThatASearchBroughtToItsMiddle() {
    String name = TestDatabase.unique("grid");
    row("CALL spread.network.generate($name, 'grid', {rows: 5, columns: 5})", Map.of("name", name));
    signIn();
    chromium.open("/#/networks/" + name);

    chromium.find(SEARCH).sendKeys("12", Keys.ENTER);
    click("[aria-label$=Surveyed]", "");
    new Actions(chromium.driver).click(chromium.find("canvas[role=img]")).perform();

    assertThat(chromium.find(".picked button").getText()).isEqualTo("12 ×");
  }

  @Test
  void aWordLinksToItsMeaning() {
    openSignedOut();
    String script =
        "import('/web/ui/widgets.js').then(({prose}) =>"
            + " arguments[0](prose('Aimed by lookahead.')[1].getAttribute('href')))";

    chromium.open("/" + chromium.driver.executeAsyncScript(script));

    assertThat(chromium.find(".wanted").getText()).startsWith("Lookahead").contains("next site");
  }

  @Test
  void thePagesDatesAreTheServers() {
    openSignedOut();
    var times = List.of(0.0, 0.57, 1.0, 1.5, 13.0, 26.25);
    String script =
        "const [clock, times, done] = arguments; import('/web/ui/time.js')"
            + ".then(({isoDate}) => done(times.map((time) => isoDate(clock, time))))";

    for (CalendarUnit unit : CalendarUnit.values()) {
      var timeline = new Timeline(unit, LocalDate.parse("2027-01-31"));
      var clock = Map.of("timeUnit", unit.word(), "start", "2027-01-31");
      assertThat(chromium.driver.executeAsyncScript(script, clock, times))
          .isEqualTo(times.stream().map(timeline::isoDate).toList());
    }
  }

  @Test
  @Tag("slow")
  void aFitLeadsToACampaignWithADeadline() {
    String name = TestDatabase.unique("towns");
    row("CALL spread.network.load($name, 'datasets/east-africa-towns.csv')", Map.of("name", name));
    signIn();
    chromium.open("/#/networks/" + name + "/fit");
    chromium.find("h1", "Fit a history");
    upload(Path.of("datasets/east-africa-simulated-surveys.csv").toAbsolutePath());
    set("[name=effort]", "0.05");
    click("button", "Start the fit");

    chromium.find("[aria-label=Verdict]", "95% sure");
    chromium.find(".chart circle.observed");
    String fitId = studyId();
    itFitsAPhone();
    click("a", "Plan from this fit");

    click(".choice label", "Cheapest by a deadline");
    assertThat(chromium.find("[name=beta]").isDisplayed()).isFalse();
    set("[name=start]", "2027-03-01");
    set("[name=deadline]", "2028-03-01");
    set("[name=rounds]", "2");
    set("[name=effort]", "0.02");
    set("[name=replicates]", "20");
    click("button", "Start the plan");

    assertThat(chromium.find(".figures", "Chance to be on time").getText()).contains("1 Mar 2028");
    assertThat(chromium.find(".facts a[href*=studies]").getDomAttribute("href")).endsWith(fitId);
    click("a", "Change the question");
    assertThat(chromium.find("[name=deadline]").getDomProperty("value")).isEqualTo("2028-03-01");
  }
}
