package org.fastspread.plugin.procedures.simulation;

import static org.neo4j.procedure.Mode.READ;

import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.exact.ExactSolver;
import org.fastspread.core.exact.Expectation;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.RunRequest.Keeping;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.exact}. It takes a simulation's keys, so that one map serves both. */
public final class ExactProcedure extends Procedures {
  public record ExactRow(double meanTime, double meanCost, Map<String, Object> configuration) {}

  @Procedure(name = "spread.exact", mode = READ)
  @Description("The expected time and cost from the full Markov chain, for up to 20 nodes.")
  public Stream<ExactRow> exact(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        RunRequest.KEYS,
        call -> {
          RunRequest request = RunRequest.read(call, network, Keeping.NOTHING);
          call.requireMemory(
              ExactSolver.bytes(request.open().network().nodeCount()), "Use fewer nodes");
          Expectation exact = ExactSolver.solve(request.scenario(), call.monitor());
          return new ExactRow(exact.meanTime(), exact.meanCost(), call.config().echo());
        });
  }
}
