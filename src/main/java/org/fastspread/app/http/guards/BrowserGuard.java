package org.fastspread.app.http.guards;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.server.StartupException;

/** Keeps foreign web pages from using this server through the browser of someone who may. */
public final class BrowserGuard {
  private static final Pattern IP_ADDRESS =
      Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}|\\[[\\p{XDigit}:.]+]");
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?");

  private final String scheme;
  private final String listeningHost;
  private final List<String> allowedHosts;
  private final List<Origin> corsOrigins;

  public BrowserGuard(ApiOptions options) {
    this.scheme = options.scheme();
    this.listeningHost = options.host().toLowerCase(Locale.ROOT);
    this.allowedHosts = options.allowedHosts().stream().map(BrowserGuard::allowedHost).toList();
    this.corsOrigins = options.corsOrigins().stream().map(BrowserGuard::corsOrigin).toList();
  }

  private static String allowedHost(String text) {
    if (!HOST_AND_PORT.matcher(text).matches()) {
      throw new StartupException(
          "--allow-host is '" + text + "', but must be like example.org or example.org:8443.");
    }
    return text.toLowerCase(Locale.ROOT);
  }

  private static Origin corsOrigin(String text) {
    return Origin.parse(text)
        .orElseThrow(
            () ->
                new StartupException(
                    "--cors-origin is '" + text + "', but must be like https://example.org."));
  }

  /**
   * Refuses names that are not ours. A page can point its own name at this machine, and is then of
   * the same origin as the API (DNS rebinding). It cannot do that with a numeric address.
   */
  public void checkHost(Context context) {
    String host = context.req().getServerName().toLowerCase(Locale.ROOT);
    if (!IP_ADDRESS.matcher(host).matches()
        && !isListeningName(host)
        && allowedHosts.stream()
            .noneMatch(name -> name.equals(host) || name.startsWith(host + ":"))) {
      throw new HttpProblem(
          HttpStatus.FORBIDDEN,
          "This server does not go by the name " + host + ". To allow it, use --allow-host.");
    }
  }

  /**
   * Refuses what a foreign page sent, and adds the CORS headers for a page that was allowed.
   *
   * @return whether the request was a preflight, and has its answer
   */
  public boolean checkCaller(Context context) {
    String header = context.header(Header.ORIGIN);
    Optional<Origin> origin = Optional.ofNullable(header).flatMap(Origin::parse);
    context.res().addHeader("Vary", Header.ORIGIN);
    if (header != null && origin.filter(corsOrigins::contains).isPresent()) {
      return allowCors(context, header);
    }
    String site = context.header("Sec-Fetch-Site");
    boolean foreignSite = site != null && !site.equals("same-origin") && !site.equals("none");
    if (foreignSite || (header != null && origin.filter(o -> isSame(o, context)).isEmpty())) {
      throw new HttpProblem(
          HttpStatus.FORBIDDEN,
          "Other web pages may not call this API. To allow one, use --cors-origin.");
    }
    return false;
  }

  private boolean isSame(Origin origin, Context context) {
    return isOwn(origin, context.req().getLocalPort())
        || Origin.parse(scheme + "://" + context.header(Header.HOST)).equals(Optional.of(origin));
  }

  /** Whether pages of this origin came from this server, which listens on {@code port}. */
  public boolean isOwn(Origin origin, int port) {
    String host = origin.host();
    if (allowedHosts.contains(host + ":" + origin.port())
        || (allowedHosts.contains(host) && (origin.hasDefaultPort() || origin.port() == port))) {
      return true;
    }
    return origin.scheme().equals(scheme)
        && origin.port() == port
        && (isListeningName(host) || isAddressOfThisMachine(host));
  }

  private boolean isListeningName(String host) {
    return host.equals("localhost") || host.equals(listeningHost);
  }

  private static boolean isAddressOfThisMachine(String host) {
    try {
      return IP_ADDRESS.matcher(host).matches()
          && NetworkInterface.getByInetAddress(InetAddress.getAllByName(host)[0]) != null;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean allowCors(Context context, String origin) {
    context.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
    context.header(
        Header.ACCESS_CONTROL_EXPOSE_HEADERS,
        "Location, Retry-After, Link, X-Total-Count, Content-Disposition");
    boolean preflight = context.method().equals(HandlerType.OPTIONS);
    if (preflight) {
      context.header(Header.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, DELETE");
      context.header(
          Header.ACCESS_CONTROL_ALLOW_HEADERS,
          "Authorization, Content-Type, Idempotency-Key, X-Requested-With");
      context.header(Header.ACCESS_CONTROL_MAX_AGE, "600");
      context.status(HttpStatus.NO_CONTENT);
    }
    return preflight;
  }
}
