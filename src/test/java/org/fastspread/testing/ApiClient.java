package org.fastspread.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * Calls the API over real HTTP. A path without a leading slash is below {@code /api/v1}, and JSON
 * bodies may be written with single quotes.
 */
public record ApiClient(HttpClient http, URI server, Map<String, String> headers) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  public record Answer(String method, URI uri, int status, HttpHeaders headers, String body) {
    public JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new AssertionError("Not JSON: " + this, e);
      }
    }

    public String text(String field) {
      return json().path(field).asText();
    }

    /** Null if there is none. */
    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }

    public Answer expect(int expected) {
      if (status != expected) {
        throw new AssertionError(
            "%s %s gave %s, not %s: %s".formatted(method, uri, status, expected, body));
      }
      return this;
    }
  }

  public static ApiClient of(URI server, String password) {
    return new ApiClient(HTTP, server, Map.of()).as(TestDatabase.USER, password);
  }

  public ApiClient as(String user, String password) {
    byte[] credentials = (user + ":" + password).getBytes(UTF_8);
    return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
  }

  /** With this header, or without it if the value is null. */
  public ApiClient with(String header, String value) {
    var changed = new HashMap<>(headers);
    changed.compute(header, (name, old) -> value);
    return new ApiClient(http, server, changed);
  }

  public Answer get(String path) {
    return send("GET", path, BodyPublishers.noBody());
  }

  public Answer delete(String path) {
    return send("DELETE", path, BodyPublishers.noBody());
  }

  public Answer put(String path, String file) {
    return send("PUT", path, BodyPublishers.ofString(file));
  }

  public Answer post(String path, String json) {
    return with("Content-Type", headers.getOrDefault("Content-Type", "application/json"))
        .send("POST", path, BodyPublishers.ofString(json.replace('\'', '"')));
  }

  /** Asks until the answer is as wanted. */
  public Answer await(String path, Predicate<Answer> wanted) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Answer answer = get(path);
      if (wanted.test(answer)) {
        return answer;
      } else if (System.nanoTime() > deadline) {
        throw new AssertionError("Still not as wanted: " + answer);
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  /** Waits until a run or study has this status, and fails if it ends with another. */
  public Answer awaitStatus(String path, String status) {
    Answer answer =
        await(
            path,
            job ->
                job.text("status").equals(status) || !job.text("status").matches("queued|running"));
    if (!answer.text("status").equals(status)) {
      throw new AssertionError("Not " + status + ": " + answer.body());
    }
    return answer;
  }

  public Answer send(String method, String path, BodyPublisher body) {
    URI uri = URI.create(server + (path.startsWith("/") ? "" : "/api/v1/") + path);
    var request = HttpRequest.newBuilder(uri).timeout(PATIENCE).method(method, body);
    headers.forEach(request::header);
    try {
      var response = http.send(request.build(), BodyHandlers.ofString());
      return new Answer(method, uri, response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
