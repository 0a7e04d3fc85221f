package org.fastspread.plugin.procedures.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.CampaignPlan;
import org.fastspread.core.campaign.CampaignPlan.FirstSite;
import org.fastspread.core.campaign.advice.CampaignFindings;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.fastspread.plugin.procedures.simulation.StatsColumns;
import org.fastspread.plugin.store.networks.PlaceLabels;
import org.jspecify.annotations.Nullable;

/** The columns that only a plan with {@code rounds} fills; the last four on its first row alone. */
record CampaignColumns(
    @Nullable Double onTimeChance,
    @Nullable Boolean needsWatch,
    @Nullable Double surveyWorth,
    @Nullable List<Map<String, Object>> rounds,
    @Nullable List<Map<String, Object>> surveyed,
    @Nullable List<Map<String, Object>> sites) {

  static final CampaignColumns NONE = new CampaignColumns(null, null, null, null, null, null);

  static CampaignColumns of(CampaignFindings findings, int row, PlaceLabels labels) {
    CampaignPlan plan = findings.plan();
    Double onTime = orNull(findings.onTimeChance(row));
    boolean watch = plan.options().get(row).kind() == CampaignPlan.OptionKind.FEEDBACK;
    if (row > 0) {
      return new CampaignColumns(onTime, watch, null, null, null, null);
    }
    Scenario scenario = plan.problem().scenario();
    Rounds campaign = plan.recommended();
    int[] surveyed =
        campaign.rounds().stream().anyMatch(Round::chooses) ? campaign.surveyed() : new int[0];
    return new CampaignColumns(
        onTime,
        watch,
        orNull(findings.surveyWorth()),
        IntStream.range(0, campaign.rounds().size()).mapToObj(k -> round(findings, k)).toList(),
        surveyed == null
            ? null
            : Arrays.stream(surveyed).mapToObj(node -> place(node, scenario, labels)).toList(),
        plan.sites().stream().map(site -> site(site, plan, labels)).toList());
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static Map<String, Object> round(CampaignFindings findings, int index) {
    Rounds campaign = findings.plan().recommended();
    World world = findings.plan().problem().scenario().world();
    Timeline timeline = world.timeline();
    Round round = campaign.rounds().get(index);
    Double survey = campaign.surveysBefore(index) ? campaign.surveyTime(index) : null;
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("round", (long) index);
    map.put("time", round.time());
    map.put("date", timeline.isoDate(round.time()));
    map.put("surveyTime", survey);
    map.put("surveyDate", timeline.isoDate(survey));
    map.put("budget", round.allowance(world).amount());
    map.put("meanSpent", findings.meanSpent(index));
    return map;
  }

  private static Map<String, Object> place(int node, Scenario scenario, PlaceLabels labels) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("id", scenario.network().id(node));
    map.put("name", labels.name(node));
    return map;
  }

  private static Map<String, Object> site(FirstSite site, CampaignPlan plan, PlaceLabels labels) {
    Scenario scenario = plan.problem().scenario();
    boolean replaceable = site.standIn() >= 0;
    Map<String, Object> map = place(site.node(), scenario, labels);
    map.put("introductions", plan.recommended().success());
    map.put("cost", scenario.world().cost(site.node()));
    map.put("loss", StatsColumns.orNull(site.loss()));
    map.put("lossError", StatsColumns.orNull(site.lossError()));
    map.put("standIn", replaceable ? scenario.network().id(site.standIn()) : null);
    map.put("standInName", replaceable ? labels.name(site.standIn()) : null);
    return map;
  }
}
