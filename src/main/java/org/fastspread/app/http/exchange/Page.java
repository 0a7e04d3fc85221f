package org.fastspread.app.http.exchange;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a list that a request asks for with {@code offset} and {@code limit}. */
public record Page(int offset, int limit) {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  /** For the lists of networks, runs and studies. */
  public static Page take(RequestKeys query) {
    return new Page(takeOffset(query), query.takeInteger("limit", 1, MAX_LIMIT, DEFAULT_LIMIT));
  }

  /** For rows that are streamed, and so need no limit. */
  public static Page takeOrAll(RequestKeys query) {
    int all = Integer.MAX_VALUE;
    return new Page(takeOffset(query), query.takeInteger("limit", 1, all, all));
  }

  private static int takeOffset(RequestKeys query) {
    return query.takeInteger("offset", 0, Integer.MAX_VALUE, 0);
  }

  public <T> Stream<T> of(Stream<T> rows) {
    return rows.skip(offset).limit(limit);
  }

  /** Tells the client how long the list is, and where its neighbouring pages are. */
  public void describe(Context context, long total) {
    context.header("X-Total-Count", Long.toString(total));
    List<String> links = new ArrayList<>();
    if ((long) offset + limit < total) {
      links.add(link(context, (long) offset + limit, "next"));
    }
    if (offset > 0) {
      links.add(link(context, Math.max(0, offset - limit), "prev"));
    }
    if (!links.isEmpty()) {
      context.header("Link", String.join(", ", links));
    }
  }

  private String link(Context context, long from, String relation) {
    String filters =
        context.queryParamMap().entrySet().stream()
            .filter(entry -> !List.of("", "offset", "limit").contains(entry.getKey()))
            .map(
                e -> Exchange.encode(e.getKey()) + "=" + Exchange.encode(e.getValue().get(0)) + "&")
            .collect(Collectors.joining());
    return "<%s?%soffset=%s&limit=%s>; rel=\"%s\""
        .formatted(context.path(), filters, from, limit, relation);
  }
}
