package org.fastspread.plugin.procedures.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.history.next.RoundCalendar;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.text.Ordinals;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.config.TimeKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.field.FieldRows.SiteSheetRow;
import org.fastspread.plugin.procedures.field.FieldRows.SurveySheetRow;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.RunResults;
import org.fastspread.plugin.store.jobs.RunSites;
import org.fastspread.plugin.store.networks.NetworkView;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.fastspread.plugin.store.networks.PlaceLabels;
import org.jspecify.annotations.Nullable;

/** The sheets of a stored campaign. */
final class FieldSheets {
  static final List<String> SITE_KEYS = List.of("row");
  static final List<String> SURVEY_KEYS = List.of("row", "round", "time");

  /** What the planner found out about a site of the first round. */
  private record SiteWorth(
      @Nullable Double loss, @Nullable Double error, @Nullable String standIn) {
    static final SiteWorth UNKNOWN = new SiteWorth(null, null, null);
  }

  private FieldSheets() {}

  static Stream<SiteSheetRow> sites(Call call, String studyId) {
    StoredCampaign campaign = StoredCampaign.find(call, studyId);
    OpenNetwork open = call.networks().open(campaign.run().network(), NetworkView.WHOLE);
    PlaceLabels labels = new PlaceLabels(open);
    Timeline timeline = TimeKeys.timeline(campaign.keys());
    Map<String, SiteWorth> worths = worths(campaign);
    return RunSites.of(campaign.run()).stream()
        .map(
            site -> {
              FieldPlace place = FieldPlace.of(site.id(), open, labels);
              SiteWorth worth =
                  site.round() == 0
                      ? worths.getOrDefault(site.id(), SiteWorth.UNKNOWN)
                      : SiteWorth.UNKNOWN;
              return new SiteSheetRow(
                  site.round(),
                  site.time(),
                  timeline.isoDate(site.time()),
                  place.id(),
                  place.name(),
                  place.latitude(),
                  place.longitude(),
                  site.cost(),
                  site.chance(),
                  place.attributes(),
                  place.label(),
                  worth.loss,
                  worth.error,
                  worth.standIn,
                  worth.standIn == null
                      ? null
                      : FieldPlace.of(worth.standIn, open, labels).label());
            });
  }

  private static Map<String, SiteWorth> worths(StoredCampaign campaign) {
    Config columns = Config.of(RunResults.studyColumns(campaign.run()));
    Map<String, SiteWorth> worths = new HashMap<>();
    for (Config site : columns.has("sites") ? columns.sections("sites") : List.<Config>of()) {
      worths.put(
          site.text("id"),
          new SiteWorth(
              number(site, "loss"),
              number(site, "lossError"),
              site.optionalText("standIn").orElse(null)));
    }
    return worths;
  }

  private static @Nullable Double number(Config site, String key) {
    return site.raw(key) instanceof Number number ? number.doubleValue() : null;
  }

  static Stream<SurveySheetRow> survey(Procedures procedures, Call call, String studyId) {
    StoredCampaign campaign = StoredCampaign.find(call, studyId);
    try (Call stored = procedures.begin(campaign.keys(), RunRequest.KEYS)) {
      OpenNetwork open = stored.open(campaign.run().network());
      Scenario scenario = stored.setting(open).under(stored.config().section("control"));
      Rounds plan = scenario.control().inRounds().orElseThrow();
      RoundCalendar calendar = new RoundCalendar(plan, scenario.world().timeline());
      Object time = calendar.forSheet(surveyTime(call.config(), calendar, studyId), false);
      PlaceLabels labels = new PlaceLabels(open);
      int[] surveyed = plan.surveyed();
      return (surveyed == null
              ? IntStream.range(0, open.network().nodeCount())
              : IntStream.of(surveyed))
          .mapToObj(node -> FieldPlace.of(open.network().id(node), open, labels))
          .map(
              place ->
                  new SurveySheetRow(
                      place.id(), place.label(), place.latitude(), place.longitude(), time, null));
    }
  }

  private static double surveyTime(Config config, RoundCalendar calendar, String studyId) {
    int first =
        calendar
            .surveying()
            .filter(round -> calendar.time(round) > 0)
            .findFirst()
            .orElseThrow(
                () ->
                    new ConflictException(
                        "The campaign of study %s has no surveys: its sites are fixed in advance."
                            .formatted(studyId)));
    int round = (int) config.integer("round", 0, calendar.count() - 1, first);
    if (!calendar.plan().surveysBefore(round)) {
      throw config.error(
          "round",
          "is %s, the %s, which has no survey before it.".formatted(round, Ordinals.of(round)));
    }
    return config.has("time")
        ? TimeKeys.time(config, "time", Range.NON_NEGATIVE, calendar.timeline())
        : calendar.plan().surveyTime(round);
  }
}
