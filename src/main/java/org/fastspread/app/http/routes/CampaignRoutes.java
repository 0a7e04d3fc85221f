package org.fastspread.app.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.neo4j.driver.Values.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.fastspread.app.client.GeoJson;
import org.fastspread.app.client.Json;
import org.fastspread.app.http.exchange.Answers;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.RequestKeys;
import org.fastspread.app.http.exchange.Upload;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Value;

/** Carrying out a campaign: its sheets, and its next round. No list of places is ever paged. */
public final class CampaignRoutes {
  private CampaignRoutes() {}

  public static void register(Router router) {
    for (String sheet : List.of("sites", "survey")) {
      router.get("/studies/{id}/" + sheet, router.slow(exchange -> sheet(exchange, sheet)));
    }
    router.post(
        "/networks/{name}/next",
        router.slow(
            exchange -> places(exchange, "CALL spread.next($name, $keys)", question(exchange))));
    router.post(
        "/networks/{name}/next/summary",
        router.slow(
            exchange ->
                exchange.readOne("CALL spread.next.summary($name, $keys)", question(exchange))));
  }

  private static void sheet(Exchange exchange, String sheet) {
    Value call = parameters("id", exchange.path("id"), "keys", exchange.query().rest());
    places(exchange, "CALL spread.study." + sheet + "($id, $keys)", call);
  }

  /** The keys as JSON; or the survey file as the body, with the keys in the query. */
  private static Value question(Exchange exchange) throws IOException {
    String type = exchange.context().contentType();
    RequestKeys keys = exchange.query();
    if (keys.has("studyId") && (type == null || !type.contains("json"))) {
      if (keys.has("survey")) {
        throw HttpProblem.invalid("survey", "is the body, and so not a query parameter.");
      }
      keys.fallBack("survey", BinaryNode.valueOf(Upload.of(exchange)));
    } else {
      keys = exchange.body();
    }
    return parameters("name", exchange.path("name"), "keys", keys.rest());
  }

  private static void places(Exchange exchange, String cypher, Value parameters) {
    Context context = exchange.context();
    exchange.database().stream(
        AccessMode.READ,
        cypher,
        parameters,
        result -> {
          List<JsonNode> rows = result.list(Json::of);
          if (Answers.prefers(context, GeoJson.MEDIA_TYPE)) {
            context.contentType(GeoJson.MEDIA_TYPE);
            context.result(GeoJson.of(rows).toString().getBytes(UTF_8));
          } else {
            Answers.many(context, result.keys(), rows.stream());
          }
          return rows;
        });
  }
}
