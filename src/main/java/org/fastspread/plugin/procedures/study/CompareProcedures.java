package org.fastspread.plugin.procedures.study;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.compare.*} */
public final class CompareProcedures extends Procedures {
  @Procedure(name = "spread.compare.stream", mode = READ)
  @Description("Compares policies, each tuned to the budget if one is given.")
  public Stream<CompareRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        CompareRequest.KEYS,
        call -> CompareStudy.STUDY.stream(call, network).map(CompareRow::new));
  }

  @Procedure(name = "spread.compare.write", mode = WRITE)
  @Description("Compares policies, each tuned to the budget if one is given, and stores the study.")
  public Stream<CompareWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        CompareRequest.KEYS,
        call -> CompareStudy.STUDY.write(call, network, CompareWriteRow::new));
  }
}
