package org.fastspread.plugin.procedures.fit;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.plugin.procedures.Procedures;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.fit.*} */
public final class FitProcedures extends Procedures {
  @Procedure(name = "spread.fit.stream", mode = READ)
  @Description("Fits beta, speed and background to a history, and tests whether they forecast.")
  public Stream<FitRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(configuration, FitStudy.KEYS, call -> FitStudy.stream(call, network));
  }

  @Procedure(name = "spread.fit.write", mode = WRITE)
  @Description("Fits a history, and stores the fit under a fitId that plans can use.")
  public Stream<FitWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(configuration, FitStudy.KEYS, call -> FitStudy.write(call, network));
  }
}
