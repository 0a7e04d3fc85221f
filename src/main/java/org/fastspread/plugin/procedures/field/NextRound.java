package org.fastspread.plugin.procedures.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.next.RoundAdvice;
import org.fastspread.core.history.next.RoundAdviser;
import org.fastspread.core.history.next.RoundCalendar;
import org.fastspread.core.history.next.RoundQuestion;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.HistoryKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.field.FieldRows.NextSiteRow;
import org.fastspread.plugin.procedures.field.FieldRows.NextSummaryRow;
import org.fastspread.plugin.procedures.simulation.RunRequest;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.RunWorld;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.fastspread.plugin.store.networks.PlaceLabels;
import org.jspecify.annotations.Nullable;

/** One call of {@code spread.next}: its keys, and its advice as rows. */
final class NextRound {
  /** With those of a run, so that the configuration of one can be passed on as it is. */
  private static final List<String> KEYS =
      Config.names(
          List.of("studyId", "row", "round", "survey", "partialSurvey"),
          HistoryKeys.NAMES,
          RunRequest.KEYS);

  private final OpenNetwork open;
  private final Scenario scenario;
  private final RoundCalendar calendar;
  private final RoundAdvice advice;
  private final List<String> warnings = new ArrayList<>();

  static <T> T advise(
      Procedures procedures,
      String network,
      @Nullable Map<String, Object> given,
      Function<NextRound, T> rows) {
    Map<String, Object> keys = new HashMap<>();
    StoredCampaign campaign;
    try (Call call = procedures.begin(given, KEYS)) {
      campaign = campaign(call, network);
      if (campaign != null) {
        keys.putAll(campaign.keys());
      }
      call.config().keys().forEach(key -> keys.put(key, call.config().raw(key)));
    }
    try (Call call = procedures.begin(keys, KEYS)) {
      return rows.apply(new NextRound(call, network, campaign));
    }
  }

  private static @Nullable StoredCampaign campaign(Call call, String network) {
    Config config = call.config();
    if (!config.has("studyId")) {
      if (config.has("row")) {
        throw config.error("row", "needs `studyId`.");
      } else if (!config.has("control")) {
        throw config.error(
            "studyId", "is missing. Give that of a plan, or a `control` of type 'rounds'.");
      }
      return null;
    }
    StoredCampaign campaign = StoredCampaign.find(call, config.text("studyId"));
    if (!campaign.study().network().equals(network)) {
      throw config.error(
          "studyId",
          "is a study of network '%s', not of '%s'."
              .formatted(campaign.study().network(), network));
    }
    return campaign;
  }

  private NextRound(Call call, String network, @Nullable StoredCampaign campaign) {
    Config config = call.config();
    open = call.open(network);
    scenario = call.setting(open).under(config.section("control"));
    Rounds plan =
        scenario
            .control()
            .inRounds()
            .orElseThrow(
                () -> config.error("control.type", "must be 'rounds': no other has a next round."));
    calendar = new RoundCalendar(plan, scenario.world().timeline());
    if (campaign != null && call.networks().hasChanged(network, campaign.run().fingerprint())) {
      warnings.add("The network has changed since the plan. The advice is for it as it is now.");
    } else if (campaign != null
        && RunWorld.editedKey(campaign.run(), scenario.world()).isPresent()) {
      warnings.add("Costs or sizes have changed since the plan. The advice uses the new ones.");
    }
    advice = RoundAdviser.advise(scenario.briefing(plan), question(call));
    warnings.addAll(advice.warnings());
  }

  private RoundQuestion question(Call call) {
    Config config = call.config();
    HistoryKeys keys = new HistoryKeys(config, open, call.imports()::resolve);
    keys.refuseFileKeysWithout("history", "survey");
    FieldHistory history = read(call, keys, "history", !config.has("survey"));
    FieldHistory survey = read(call, keys, "survey", true);
    boolean sheet =
        history != null && history.entries().stream().anyMatch(at -> Double.isInfinite(at.time()));
    return new RoundQuestion(
        sheet ? null : history,
        sheet ? history : survey,
        config.has("round")
            ? OptionalInt.of((int) config.integer("round", 0, calendar.count() - 1))
            : OptionalInt.empty(),
        config.flag("partialSurvey", false));
  }

  private @Nullable FieldHistory read(Call call, HistoryKeys keys, String key, boolean undated) {
    if (!call.config().has(key)) {
      return null;
    }
    FieldHistory history = keys.read(key, calendar.timeline(), undated, call.monitor());
    if (!history.timeline().equals(calendar.timeline())) {
      throw history.error(
          0, "it has dates, but the plan has none. Set `start`, the date of time 0.");
    }
    return history;
  }

  List<NextSiteRow> sites() {
    PlaceLabels labels = new PlaceLabels(open);
    return Arrays.stream(advice.sites())
        .mapToObj(
            node -> {
              FieldPlace place = FieldPlace.of(open.network().id(node), open, labels);
              return new NextSiteRow(
                  place.id(),
                  place.name(),
                  place.latitude(),
                  place.longitude(),
                  scenario.world().cost(node),
                  advice.round(),
                  advice.time(),
                  calendar.timeline().isoDate(advice.time()),
                  place.label(),
                  place.attributes(),
                  advice.assumptions(),
                  warnings);
            })
        .toList();
  }

  NextSummaryRow summary() {
    Timeline timeline = calendar.timeline();
    CalendarUnit unit = timeline.unit();
    RoundAdvice.FollowingRound following = advice.following();
    Double nextTime = following == null ? null : following.time();
    Double nextSurveyTime = following == null ? null : following.surveyTime();
    return new NextSummaryRow(
        advice.round(),
        calendar.count(),
        advice.time(),
        timeline.isoDate(advice.time()),
        unit == null ? null : unit.word(),
        sites().stream().map(NextRound::site).toList(),
        advice.available().amount(),
        advice.cost().amount(),
        advice.left().amount(),
        advice.surveyed(),
        advice.converted(),
        advice.goalReached(),
        advice.assumptions(),
        warnings,
        following == null ? null : Long.valueOf(following.round()),
        nextTime,
        timeline.isoDate(nextTime),
        nextSurveyTime,
        timeline.isoDate(nextSurveyTime),
        advice.history().stream().map(this::item).toList());
  }

  private static Map<String, Object> site(NextSiteRow row) {
    Map<String, Object> site = new LinkedHashMap<>();
    site.put("id", row.id());
    site.put("name", row.name());
    site.put("label", row.label());
    site.put("latitude", row.latitude());
    site.put("longitude", row.longitude());
    site.put("cost", row.cost());
    site.put("attributes", row.attributes());
    return site;
  }

  private Map<String, Object> item(HistoryEntry entry) {
    Map<String, Object> item = new HashMap<>(HistoryKeys.item(entry, open.network()));
    item.put("time", calendar.forSheet(entry.time(), entry.isRelease()));
    return item;
  }
}
