package org.fastspread.app.http.routes;

import static org.neo4j.driver.Values.parameters;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Optional;
import org.fastspread.app.client.Jobs;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.Page;
import org.fastspread.app.http.exchange.RequestKeys;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** The analyses of a network, which are answered at once and not stored. */
public final class AnalysisRoutes {
  private AnalysisRoutes() {}

  public static void register(Router router) {
    many(router, "communities", "spread.communities.stream");
    many(router, "communities/links", "spread.communities.links");
    many(router, "profile", "spread.profile.stream");
    many(router, "targets", "spread.targets.stream");
    one(router, "bounds", "spread.bounds");
    one(router, "diagnose", "spread.diagnose");
    one(router, "exact", "spread.exact");
    router.post("/networks/{name}/boundary", router.slow(AnalysisRoutes::boundary));
    router.get("/jobs/{jobId}", AnalysisRoutes::progress);
    router.get("/version", AnalysisRoutes::version);
  }

  private static void many(Router router, String path, String procedure) {
    router.post(
        "/networks/{name}/" + path,
        router.slow(
            exchange -> {
              Page page = Page.takeOrAll(exchange.query());
              exchange.readMany(call(procedure), nameAndBody(exchange), page);
            }));
  }

  private static void one(Router router, String path, String procedure) {
    router.post(
        "/networks/{name}/" + path,
        router.slow(exchange -> exchange.readOne(call(procedure), nameAndBody(exchange))));
  }

  private static String call(String procedure) {
    return "CALL " + procedure + "($name, $keys)";
  }

  private static Value nameAndBody(Exchange exchange) throws IOException {
    return parameters("name", exchange.path("name"), "keys", exchange.body().rest());
  }

  private static void boundary(Exchange exchange) throws IOException {
    RequestKeys keys = exchange.body();
    Value ids = keys.takeList("ids");
    exchange.readOne(
        "RETURN spread.boundary($name, $ids, $keys) AS boundary",
        parameters("name", exchange.path("name"), "ids", ids, "keys", keys.rest()));
  }

  private static void progress(Exchange exchange) {
    exchange.query().requireNoMore();
    String jobId = exchange.path("jobId");
    Optional<Record> row = Jobs.progress(exchange.database(), jobId);
    if (row.isEmpty()) {
      throw new HttpProblem(
          HttpStatus.NOT_FOUND, "No call with the jobId '" + jobId + "' is under way.");
    }
    exchange.answer(row.get());
  }

  private static void version(Exchange exchange) {
    exchange.query().requireNoMore();
    exchange.readOne("CALL spread.version()", Values.EmptyMap);
  }
}
