package org.fastspread.app.http.routes;

import static org.neo4j.driver.Values.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.fastspread.app.client.Jobs;
import org.fastspread.app.client.Json;
import org.fastspread.app.http.exchange.Answers;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.Page;
import org.fastspread.app.http.exchange.RequestKeys;
import org.fastspread.app.http.queue.Backlog;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Runs and studies, which are queued and stored alike. */
public final class JobRoutes {
  private static final Set<String> DATE_COLUMNS = Set.of("date", "meanArrivalDate");
  private static final List<String> LEADING_STUDY_COLUMNS =
      List.of("label", "meanTime", "timeError", "timeInterval", "meanCost", "costError");

  private enum Type {
    RUN("/runs", "spread.run", "$network, $keys, $options"),
    STUDY("/studies", "spread.study", "$network, $kind, $keys, $options");

    private final String path;
    private final String namespace;
    private final String submitArguments;

    Type(String path, String namespace, String submitArguments) {
      this.path = path;
      this.namespace = namespace;
      this.submitArguments = submitArguments;
    }

    String call(String procedure, String arguments) {
      return "CALL " + namespace + "." + procedure + "(" + arguments + ")";
    }
  }

  private final Backlog backlog;
  private final Executor executor;

  /** The executor answers the clients that waited for a job. */
  public JobRoutes(Backlog backlog, Executor executor) {
    this.backlog = backlog;
    this.executor = executor;
  }

  public void register(Router router) {
    for (Type type : Type.values()) {
      router.post(type.path, exchange -> submit(exchange, type));
      router.get(type.path, exchange -> list(exchange, type));
      router.get(type.path + "/{id}", exchange -> get(exchange, type));
      router.delete(type.path + "/{id}", exchange -> end(exchange, type, "drop"));
      router.post(type.path + "/{id}/cancel", exchange -> end(exchange, type, "cancel"));
    }
    for (String detail : List.of("replicates", "curve", "nodes")) {
      router.get("/runs/{id}/" + detail, router.slow(exchange -> detail(exchange, detail)));
    }
    router.get("/runs/{id}/trace", router.slow(JobRoutes::trace));
    router.get("/studies/{id}/rows", JobRoutes::studyRows);
  }

  private void submit(Exchange exchange, Type type) throws IOException {
    boolean wait = exchange.query().takeFlag("wait");
    RequestKeys keys = exchange.body();
    String network = keys.takeText("network");
    String kind = type == Type.STUDY ? keys.takeText("kind") : null;
    String key = unquoted(exchange.context().header("Idempotency-Key"));
    Value options = parameters("idempotencyKey", key);
    Value parameters =
        parameters("network", network, "kind", kind, "keys", keys.rest(), "options", options);

    Record job = enqueue(exchange, type, parameters, key);
    String id = job.get("id").asString();
    exchange.context().header(Header.LOCATION, Router.BASE + type.path + "/" + id);
    if (wait) {
      answerWhenEnded(exchange, type, id);
    } else {
      exchange.context().status(HttpStatus.ACCEPTED);
      exchange.answer(job);
    }
  }

  /** The header's standard form is a quoted string, and many clients send it bare. */
  private static @Nullable String unquoted(@Nullable String key) {
    return key != null && key.length() >= 2 && key.startsWith("\"") && key.endsWith("\"")
        ? key.substring(1, key.length() - 1).replaceAll("\\\\([\"\\\\])", "$1")
        : key;
  }

  private Record enqueue(Exchange exchange, Type type, Value parameters, @Nullable String key) {
    boolean room = backlog.reserve();
    try {
      // A retry needs no room: its job is there already.
      if (!room && (key == null || count(exchange, type, parameters.get("options")) == 0)) {
        throw new HttpProblem(
            HttpStatus.TOO_MANY_REQUESTS, "The queue is full. Try again shortly.");
      }
      Record job =
          exchange.database().write(type.call("submit", type.submitArguments), parameters).get(0);
      if (!Jobs.hasEnded(job.get("status").asString())) {
        backlog.add(job.get("id").asString());
      }
      return job;
    } finally {
      if (room) {
        backlog.release();
      }
    }
  }

  /** Holds no thread while it waits. */
  private void answerWhenEnded(Exchange exchange, Type type, String id) {
    Context context = exchange.context();
    context.future(
        () ->
            backlog
                .whenEnded(id)
                .thenAcceptAsync(
                    ended -> {
                      if (!ended) {
                        throw new HttpProblem(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            "The server is stopping. " + id + " goes on when it starts again.");
                      }
                      exchange.readOne(type.call("get", "$id"), parameters("id", id));
                    },
                    executor));
  }

  private static void list(Exchange exchange, Type type) {
    RequestKeys filters = exchange.query();
    Page page = Page.take(filters);
    page.describe(exchange.context(), count(exchange, type, filters.rest()));
    filters.fallBack("offset", IntNode.valueOf(page.offset()));
    filters.fallBack("limit", IntNode.valueOf(page.limit()));
    exchange.readMany(
        AccessMode.WRITE,
        type.call("list", "$keys"),
        parameters("keys", filters.rest()),
        new Page(0, page.limit()));
  }

  private static long count(Exchange exchange, Type type, Value filters) {
    List<Record> rows =
        exchange.database().read(type.call("count", "$keys"), parameters("keys", filters));
    return rows.get(0).get("count").asLong();
  }

  private static void get(Exchange exchange, Type type) {
    exchange.answer(
        exchange.database().readOnLeader(type.call("get", "$id"), onlyId(exchange)).get(0));
  }

  private void end(Exchange exchange, Type type, String procedure) {
    exchange.writeOne(type.call(procedure, "$id"), onlyId(exchange));
    backlog.remove(exchange.path("id"));
  }

  private static void detail(Exchange exchange, String procedure) {
    Page page = Page.takeOrAll(exchange.query());
    readRun(exchange, Type.RUN.call(procedure, "$id"), onlyId(exchange), page);
  }

  private static void trace(Exchange exchange) {
    Page page = Page.takeOrAll(exchange.query());
    Value parameters = parameters("id", exchange.path("id"), "keys", exchange.query().rest());
    readRun(exchange, Type.RUN.call("trace", "$id, $keys"), parameters, page);
  }

  /** A table has columns of dates only if the run has a start. Programs read them by position. */
  private static void readRun(Exchange exchange, String cypher, Value parameters, Page page) {
    boolean undated =
        exchange.prefersCsv()
            && exchange
                .database()
                .read(Type.RUN.call("get", "$id"), parameters)
                .get(0)
                .get("configuration")
                .get("start")
                .isNull();
    exchange.readMany(
        AccessMode.READ,
        cypher,
        parameters,
        page,
        column -> !(undated && DATE_COLUMNS.contains(column)));
  }

  private static void studyRows(Exchange exchange) {
    Record study = exchange.database().read(Type.STUDY.call("get", "$id"), onlyId(exchange)).get(0);
    String status = study.get("status").asString();
    if (!status.equals("done")) {
      throw new HttpProblem(
          HttpStatus.CONFLICT,
          "Study %s is %s, and only a study that is done has rows."
              .formatted(exchange.path("id"), status));
    }
    JsonNode rows = Json.of(study.get("rows"));
    Set<String> columns = new LinkedHashSet<>(LEADING_STUDY_COLUMNS);
    rows.forEach(row -> row.fieldNames().forEachRemaining(columns::add));
    Answers.many(exchange.context(), List.copyOf(columns), rows.valueStream());
  }

  private static Value onlyId(Exchange exchange) {
    exchange.query().requireNoMore();
    return parameters("id", exchange.path("id"));
  }
}
