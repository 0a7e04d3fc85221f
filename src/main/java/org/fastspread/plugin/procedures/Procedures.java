package org.fastspread.plugin.procedures;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.runtime.Environment;
import org.fastspread.plugin.store.Schema;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.TerminationGuard;

/** What every procedure and function starts from. */
public abstract class Procedures {
  @Context public GraphDatabaseService db;
  @Context public Transaction tx;
  @Context public TerminationGuard guard;
  @Context public Environment environment;

  /** Begins a call that takes these keys and {@code jobId}, and no others. */
  public final Call begin(@Nullable Map<String, Object> configuration, List<String> keys) {
    Schema.checkVersion(tx);
    Config config = Config.of(configuration);
    config.allowOnly(Config.names(keys, List.of("jobId")));
    Call call = new Call(db, tx, guard, environment, config);
    if (config.has("jobId")) {
      call.publishAs(String.valueOf(config.raw("jobId")));
    }
    return call;
  }

  /** The rows of a call, which stays open until they have been read. */
  public final <T> Stream<T> rows(
      @Nullable Map<String, Object> configuration,
      List<String> keys,
      Function<Call, Stream<T>> body) {
    Call call = begin(configuration, keys);
    try {
      return call.perform(body).onClose(call::close);
    } catch (RuntimeException | Error e) {
      call.close();
      throw e;
    }
  }

  /** The one row of a call. */
  public final <T> Stream<T> row(
      @Nullable Map<String, Object> configuration, List<String> keys, Function<Call, T> body) {
    try (Call call = begin(configuration, keys)) {
      return Stream.of(call.perform(body));
    }
  }
}
