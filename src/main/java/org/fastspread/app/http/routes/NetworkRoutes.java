package org.fastspread.app.http.routes;

import static org.neo4j.driver.Values.parameters;

import com.fasterxml.jackson.databind.node.TextNode;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.fastspread.app.http.exchange.Answers;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.Page;
import org.fastspread.app.http.exchange.RequestKeys;
import org.fastspread.app.http.exchange.Upload;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** Making, reading and dropping networks. */
public final class NetworkRoutes {
  private static final String LOAD = "CALL spread.network.load($name, $from, $keys)";

  /** The keys of a JSON body that say what to load. */
  private static final List<String> SOURCES = List.of("dataset", "source", "links", "edges");

  /** The members of a network in JSON, as networkx writes it. */
  private static final List<String> NODE_LINK =
      List.of("links", "edges", "nodes", "directed", "multigraph", "graph");

  private static final Map<String, String> MEDIA_TYPES =
      Map.of("graphml", "application/graphml+xml", "geojson", "application/geo+json");

  private NetworkRoutes() {}

  public static void register(Router router) {
    router.get("/datasets", Datasets::list);
    router.post("/inspect", router.slow(NetworkRoutes::inspect));
    router.get("/networks", NetworkRoutes::list);
    router.post("/networks", router.slow(NetworkRoutes::create));
    router.put("/networks/{name}", router.slow(NetworkRoutes::upload));
    router.get("/networks/{name}", NetworkRoutes::get);
    router.delete("/networks/{name}", router.slow(NetworkRoutes::drop));
    router.get("/networks/{name}/nodes", router.slow(exchange -> rows(exchange, "nodes")));
    router.get("/networks/{name}/links", router.slow(exchange -> rows(exchange, "links")));
    router.get("/networks/{name}/export", router.slow(NetworkRoutes::export));
  }

  private static void list(Exchange exchange) {
    Page page = Page.take(exchange.query());
    exchange.query().requireNoMore();
    exchange.database().stream(
        AccessMode.READ,
        "CALL spread.network.list()",
        Values.EmptyMap,
        result -> {
          List<Record> all = result.list();
          page.describe(exchange.context(), all.size());
          Answers.many(exchange.context(), result.keys(), page.of(all.stream()).map(Json::of));
          return all;
        });
  }

  private static void get(Exchange exchange) {
    exchange.query().requireNoMore();
    exchange.readOne("CALL spread.network.get($name)", parameters("name", exchange.path("name")));
  }

  private static void upload(Exchange exchange) throws IOException {
    Value file = Values.value(Upload.of(exchange));
    store(exchange, LOAD, exchange.path("name"), file, exchange.query());
  }

  private static void create(Exchange exchange) throws IOException {
    RequestKeys keys = exchange.body();
    String name = keys.takeText("name");
    if (keys.has("model")) {
      Value model = Values.value(keys.takeText("model"));
      store(exchange, "CALL spread.network.generate($name, $from, $keys)", name, model, keys);
    } else if (SOURCES.stream().anyMatch(keys::has)) {
      store(exchange, LOAD, name, takeSource(keys), keys);
    } else if (keys.has("nodeLabel") || keys.has("relationshipType")) {
      store(exchange, "CALL spread.network.define($name, $keys)", name, Values.NULL, keys);
    } else {
      throw HttpProblem.invalid(
          "model",
          "is missing. Give `model` to generate a network, `dataset`, `source` or `links` to load one, or"
              + " `nodeLabel` and `relationshipType` to define one.");
    }
  }

  private static Value takeSource(RequestKeys keys) throws IOException {

    if (keys.has("dataset")) {
      return Values.value(Datasets.open(keys.takeText("dataset"), keys));
    } else if (keys.has("source")) {
      return Values.value(keys.takeText("source"));
    }
    keys.fallBack("filename", TextNode.valueOf("The body"));
    return Values.value(keys.takeAsJson(NODE_LINK));
  }

  private static void inspect(Exchange exchange) throws IOException {
    byte[] body = Upload.of(exchange);
    RequestKeys keys = exchange.query();
    Value from = Upload.addsKeys(exchange, body, SOURCES) ? takeSource(keys) : Values.value(body);
    if (keys.has("name")) {
      keys.takeText("name");
    }
    exchange.readOne(
        "CALL spread.network.inspect($from, $keys)", parameters("from", from, "keys", keys.rest()));
  }

  private static void store(
      Exchange exchange, String cypher, String name, Value from, RequestKeys keys) {
    boolean replaces = keys.isTrue("replace") && exists(exchange.database(), name);
    exchange.writeOne(cypher, parameters("name", name, "from", from, "keys", keys.rest()));
    exchange
        .context()
        .status(replaces ? HttpStatus.OK : HttpStatus.CREATED)
        .header(Header.LOCATION, Router.BASE + "/networks/" + Exchange.encode(name));
  }

  private static boolean exists(Database database, String name) {
    String cypher = "CALL spread.network.list() YIELD name WHERE name = $name RETURN name";
    return !database.read(cypher, parameters("name", name)).isEmpty();
  }

  private static void drop(Exchange exchange) {
    exchange.writeOne("CALL spread.network.drop($name, $keys)", nameAndQuery(exchange));
  }

  private static void rows(Exchange exchange, String procedure) {
    Page page = Page.takeOrAll(exchange.query());
    exchange.readMany(
        "CALL spread.network." + procedure + "($name, $keys)", nameAndQuery(exchange), page);
  }

  private static void export(Exchange exchange) {
    Value parameters = nameAndQuery(exchange);
    Value format = parameters.get("keys").get("format");
    String kind = format.isNull() ? "graphml" : String.valueOf(format.asObject());
    String file =
        Exchange.encode(
            exchange.path("name") + "." + (MEDIA_TYPES.containsKey(kind) ? kind : "csv"));
    exchange.context().header(Header.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + file);
    exchange.database().stream(
        AccessMode.READ,
        "CALL spread.network.export($name, $keys)",
        parameters,
        result -> {
          Stream<String> text = result.stream().map(row -> row.get("text").asString());
          Answers.text(exchange.context(), MEDIA_TYPES.getOrDefault(kind, Answers.CSV), text);
          return text;
        });
  }

  private static Value nameAndQuery(Exchange exchange) {
    return parameters("name", exchange.path("name"), "keys", exchange.query().rest());
  }
}
