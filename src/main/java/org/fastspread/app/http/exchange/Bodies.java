package org.fastspread.app.http.exchange;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.fastspread.app.client.Json;

/** Reads the bodies of requests, within limits for each and for all that are held at once. */
public final class Bodies {
  public static final int MAX_JSON_BYTES = 4 << 20;
  public static final int MAX_FILE_BYTES = 128 << 20;

  /** Parsed, a byte of JSON takes up to this many bytes of heap. */
  private static final int JSON_WEIGHT = 8;

  private static final String HELD = Bodies.class.getName();

  private final Semaphore budget = new Semaphore(2 * MAX_FILE_BYTES);

  /** The body's keys. An empty body has none. */
  RequestKeys json(Context context) throws IOException {
    String type = mediaType(context);
    boolean empty =
        context.req().getContentLengthLong() <= 0 && context.header("Transfer-Encoding") == null;
    if (!empty && !type.isEmpty() && !type.equals("application/json")) {
      throw new HttpProblem(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "The body is sent as " + type + ". Send JSON, with Content-Type: application/json.");
    }
    JsonNode body = parse(read(context, MAX_JSON_BYTES, JSON_WEIGHT, "Send less."));
    if (body instanceof ObjectNode object) {
      return new RequestKeys(object);
    } else if (body.isMissingNode()) {
      return new RequestKeys(Json.MAPPER.createObjectNode());
    }
    throw new HttpProblem(HttpStatus.BAD_REQUEST, "The body must be a JSON object.");
  }

  public byte[] file(Context context) throws IOException {

    return read(
        context,
        MAX_FILE_BYTES,
        1,
        "Compress the file, or put it in the import directory and post its name as `source`.");
  }

  /** Gives back what the request's body took. */
  public void release(Context context) {
    Integer held = context.attribute(HELD);
    if (held != null) {
      context.req().removeAttribute(HELD);
      budget.release(held);
    }
  }

  private byte[] read(Context context, int limit, int weight, String advice) throws IOException {
    if (context.req().getContentLengthLong() > limit) {
      throw tooLarge(limit, advice);
    }
    InputStream in = context.req().getInputStream();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      if (body.size() + count > limit) {
        throw tooLarge(limit, advice);
      }
      if (!budget.tryAcquire(count * weight)) {
        throw new HttpProblem(
            HttpStatus.TOO_MANY_REQUESTS, "Too many large requests are under way. Try again.");
      }
      body.write(chunk, 0, count);
      context.attribute(HELD, body.size() * weight);
    }
    return body.toByteArray();
  }

  static JsonNode parse(byte[] body) throws IOException {
    try {
      return Json.MAPPER.readTree(body);
    } catch (StreamConstraintsException e) {
      throw new HttpProblem(
          HttpStatus.BAD_REQUEST,
          "The body is nested more than %s deep, or has an overlong number or key."
              .formatted(Json.MAX_DEPTH));
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      // Jackson goes on to name its own classes and settings.
      String reason =
          e.getOriginalMessage().replaceFirst("(?s)(: | \\(start marker| \\(of type).*", "");
      throw new HttpProblem(
          HttpStatus.BAD_REQUEST,
          "The body is not JSON, at line %s, column %s: %s."
              .formatted(at.getLineNr(), at.getColumnNr(), reason));
    } catch (CharConversionException e) {
      throw new HttpProblem(HttpStatus.BAD_REQUEST, "The body is not JSON in UTF-8.");
    }
  }

  static String mediaType(Context context) {
    String header = Objects.requireNonNullElse(context.contentType(), "");
    return header.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
  }

  private static HttpProblem tooLarge(int limit, String advice) {
    return new HttpProblem(
        HttpStatus.CONTENT_TOO_LARGE,
        "The body is larger than the limit of " + (limit >> 20) + " MiB. " + advice);
  }
}
