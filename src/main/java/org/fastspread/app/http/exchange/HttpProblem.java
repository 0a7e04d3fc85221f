package org.fastspread.app.http.exchange;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.client.Json;

/**
 * A refusal, sent as an RFC 9457 problem document. As in the procedures' messages, a line of the
 * detail that starts with a name in backticks blames that field.
 */
public final class HttpProblem extends RuntimeException {
  static final String CONTENT_TYPE = "application/problem+json";

  private static final long serialVersionUID = 1;

  private final HttpStatus status;
  private final String detail;

  public HttpProblem(HttpStatus status, String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.detail = detail;
  }

  /** A bad request; {@code complaint} continues a sentence that starts with the field. */
  public static HttpProblem invalid(String field, String complaint) {
    return new HttpProblem(HttpStatus.BAD_REQUEST, "`" + field + "` " + complaint);
  }

  static HttpProblem of(DatabaseException failure) {
    HttpStatus status =
        switch (failure.kind()) {
          case INVALID -> HttpStatus.BAD_REQUEST;
          case UNAUTHORIZED -> HttpStatus.UNAUTHORIZED;
          case FORBIDDEN -> HttpStatus.FORBIDDEN;
          case NOT_FOUND -> HttpStatus.NOT_FOUND;
          case CONFLICT -> HttpStatus.CONFLICT;
          case LIMIT -> HttpStatus.UNPROCESSABLE_CONTENT;
          case LOCKED -> HttpStatus.TOO_MANY_REQUESTS;
          case UNSUPPORTED -> HttpStatus.NOT_IMPLEMENTED;
          case UNAVAILABLE, TERMINATED -> HttpStatus.SERVICE_UNAVAILABLE;
          case INTERNAL -> HttpStatus.INTERNAL_SERVER_ERROR;
        };
    return switch (failure.kind()) {
      case INTERNAL -> internal();
      case UNAVAILABLE -> unavailable();
      default -> new HttpProblem(status, failure.getMessage());
    };
  }

  static HttpProblem internal() {
    return new HttpProblem(
        HttpStatus.INTERNAL_SERVER_ERROR, "The server failed. Its log has the details.");
  }

  public static HttpProblem unavailable() {
    return new HttpProblem(
        HttpStatus.SERVICE_UNAVAILABLE, "The database is not available. Try again shortly.");
  }

  HttpStatus status() {
    return status;
  }

  ObjectNode document() {
    ObjectNode document = Json.MAPPER.createObjectNode();
    document.put("type", "about:blank");
    document.put("title", status.getMessage());
    document.put("status", status.getCode());
    document.put("detail", detail);
    ArrayNode errors = document.arrayNode();
    for (String line : detail.lines().toList()) {
      String field = DatabaseException.fieldOf(line);
      if (field != null) {
        errors.addObject().put("field", field).put("detail", line);
      }
    }
    if (!errors.isEmpty()) {
      document.set("field", errors.get(0).get("field"));
      document.set("errors", errors);
    }
    return document;
  }
}
