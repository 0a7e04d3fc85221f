package org.fastspread.plugin.procedures;

import static org.neo4j.procedure.Mode.READ;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fastspread.plugin.gds.Gds;
import org.fastspread.plugin.store.Schema;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Procedure;

/** {@code spread.version} */
public final class VersionProcedure extends Procedures {
  public record VersionRow(String version, long formatVersion, @Nullable String gds) {}

  @Procedure(name = "spread.version", mode = READ)
  @Description("The versions of fastspread, its stored format and GDS. Fails if the data is newer.")
  public Stream<VersionRow> version() {
    String version =
        Objects.requireNonNullElse(
            getClass().getPackage().getImplementationVersion(), "unpackaged");
    return row(Map.of(), List.of(), call -> new VersionRow(version, Schema.FORMAT_VERSION, gds()));
  }

  private @Nullable String gds() {
    try {
      // A transaction of its own, since a failed query would doom the caller's.
      return db.executeTransactionally(
          "RETURN gds.version() AS v", Map.of(), VersionProcedure::only);
    } catch (QueryExecutionException failure) {
      // A user who may not call GDS can still use everything else.
      if (Gds.isMissing(failure) || failure.getStatusCode().endsWith("Forbidden")) {
        return null;
      }
      throw failure;
    }
  }

  private static String only(Result result) {
    return String.valueOf(result.next().get("v"));
  }
}
