package org.fastspread.plugin.procedures.field;

import static org.neo4j.procedure.Mode.READ;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.field.FieldRows.NextSiteRow;
import org.fastspread.plugin.procedures.field.FieldRows.NextSummaryRow;
import org.fastspread.plugin.procedures.field.FieldRows.SiteSheetRow;
import org.fastspread.plugin.procedures.field.FieldRows.SurveySheetRow;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Carrying out a campaign. */
public final class FieldProcedures extends Procedures {
  @Procedure(name = "spread.next", mode = READ)
  @Description("The sites of a campaign's next round, from its releases and surveys so far.")
  public Stream<NextSiteRow> next(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return NextRound.advise(this, network, configuration, NextRound::sites).stream();
  }

  @Procedure(name = "spread.next.summary", mode = READ)
  @Description("The next round in one row: its sites, money, assumptions, and the history to keep.")
  public Stream<NextSummaryRow> summary(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return Stream.of(NextRound.advise(this, network, configuration, NextRound::summary));
  }

  @Procedure(name = "spread.study.sites", mode = READ)
  @Description("The site sheet of a stored campaign: every site of every round, with its chance.")
  public Stream<SiteSheetRow> sites(
      @Name("id") String id,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, FieldSheets.SITE_KEYS, call -> FieldSheets.sites(call, id));
  }

  @Procedure(name = "spread.study.survey", mode = READ)
  @Description("A blank survey sheet for a round of a stored campaign.")
  public Stream<SurveySheetRow> survey(
      @Name("id") String id,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, FieldSheets.SURVEY_KEYS, call -> FieldSheets.survey(this, call, id));
  }
}
