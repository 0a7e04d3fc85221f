package org.fastspread.plugin.procedures.study;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.plan.*} */
public final class PlanProcedures extends Procedures {
  @Procedure(name = "spread.plan.stream", mode = READ)
  @Description("Recommends a policy for a budget or a deadline.")
  public Stream<PlanRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        PlanRequest.KEYS,
        call -> PlanStudy.STUDY.stream(call, network).map(PlanRow::new));
  }

  @Procedure(name = "spread.plan.write", mode = WRITE)
  @Description("Recommends a policy for a budget or a deadline, and stores the study.")
  public Stream<PlanWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        PlanRequest.KEYS,
        call -> PlanStudy.STUDY.write(call, network, PlanWriteRow::new));
  }
}
