package org.fastspread.app.http.guards;

import java.net.URI;
import java.util.List;
import org.fastspread.app.server.Ports;
import org.fastspread.app.server.Tls;
import org.jspecify.annotations.Nullable;

/**
 * How the API is served.
 *
 * @param bolt where a user's browser finds the database
 * @param port 0 takes a free one
 * @param allowedHosts further names, each with an optional port, that this server goes by
 * @param corsOrigins the origins of other web pages that may call the API
 * @param queueCapacity the most runs and studies that may be queued or running
 */
public record ApiOptions(
    URI bolt,
    String host,
    int port,
    @Nullable Tls tls,
    List<String> allowedHosts,
    List<String> corsOrigins,
    int queueCapacity) {
  public static final int DEFAULT_QUEUE_CAPACITY = 256;

  /** On a free port of the loopback address, and closed to other web pages. */
  public static ApiOptions of(URI bolt) {
    return new ApiOptions(
        bolt, Ports.LOOPBACK, 0, null, List.of(), List.of(), DEFAULT_QUEUE_CAPACITY);
  }

  public ApiOptions withHost(String host) {
    return new ApiOptions(bolt, host, port, tls, allowedHosts, corsOrigins, queueCapacity);
  }

  public ApiOptions withPort(int port) {
    return new ApiOptions(bolt, host, port, tls, allowedHosts, corsOrigins, queueCapacity);
  }

  public ApiOptions withTls(@Nullable Tls tls) {
    return new ApiOptions(bolt, host, port, tls, allowedHosts, corsOrigins, queueCapacity);
  }

  public ApiOptions withAllowedHosts(List<String> names) {
    return new ApiOptions(bolt, host, port, tls, List.copyOf(names), corsOrigins, queueCapacity);
  }

  public ApiOptions withCorsOrigins(List<String> origins) {
    return new ApiOptions(bolt, host, port, tls, allowedHosts, List.copyOf(origins), queueCapacity);
  }

  public ApiOptions withQueueCapacity(int queueCapacity) {
    return new ApiOptions(bolt, host, port, tls, allowedHosts, corsOrigins, queueCapacity);
  }

  public String scheme() {
    return tls == null ? "http" : "https";
  }
}
