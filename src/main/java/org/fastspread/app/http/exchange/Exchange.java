package org.fastspread.app.http.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Predicate;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * One authenticated request.
 *
 * @param database connections that are logged in as the caller
 */
public record Exchange(Context context, Database database, RequestKeys query, Bodies bodies) {
  public String path(String parameter) {
    return context.pathParam(parameter);
  }

  /** The keys of a JSON body. The route must have taken its query parameters by now. */
  public RequestKeys body() throws IOException {
    query.requireNoMore();
    return bodies.json(context);
  }

  /** Answers with the one row of a read. */
  public void readOne(String cypher, Value parameters) {
    answer(database.read(cypher, parameters).get(0));
  }

  /** Answers with the one row of a write. */
  public void writeOne(String cypher, Value parameters) {
    answer(database.write(cypher, parameters).get(0));
  }

  /** Answers with the rows of a read, as they arrive. */
  public void readMany(String cypher, Value parameters, Page page) {
    readMany(AccessMode.READ, cypher, parameters, page);
  }

  /** As above, from the member of a cluster that serves this mode. */
  public void readMany(AccessMode routing, String cypher, Value parameters, Page page) {
    readMany(routing, cypher, parameters, page, column -> true);
  }

  /** As above, with only some of the columns if the answer is CSV. */
  public void readMany(
      AccessMode routing, String cypher, Value parameters, Page page, Predicate<String> inCsv) {
    database.stream(
        routing,
        cypher,
        parameters,
        result -> {
          List<String> columns = result.keys().stream().filter(inCsv).toList();
          Answers.many(context, columns, page.of(result.stream()).map(Json::of));
          return columns;
        });
  }

  public boolean prefersCsv() {
    return Answers.prefersCsv(context);
  }

  public void answer(Record row) {
    Answers.one(context, Json.of(row));
  }

  /** Text as one segment of a path, or one value of a query. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}
