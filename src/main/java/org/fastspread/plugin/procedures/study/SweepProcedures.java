package org.fastspread.plugin.procedures.study;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.sweep.*} */
public final class SweepProcedures extends Procedures {
  @Procedure(name = "spread.sweep.stream", mode = READ)
  @Description("Varies one parameter of a policy, marks the frontier of time and cost.")
  public Stream<SweepRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        SweepRequest.KEYS,
        call -> SweepStudy.STUDY.stream(call, network).map(SweepRow::new));
  }

  @Procedure(name = "spread.sweep.write", mode = WRITE)
  @Description(
      "Varies one parameter of a policy, marks the frontier of time and cost, and stores the"
          + " study.")
  public Stream<SweepWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        SweepRequest.KEYS,
        call -> SweepStudy.STUDY.write(call, network, SweepWriteRow::new));
  }
}
