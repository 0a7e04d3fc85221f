package org.fastspread.app.http.guards;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/** Where a web page comes from. The host is in lower case, and the port is never left out. */
public record Origin(String scheme, String host, int port) {
  static Optional<Origin> parse(String text) {
    try {
      return of(new URI(text.toLowerCase(Locale.ROOT)));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Empty unless the address is that of a web server, with no path. */
  public static Optional<Origin> of(URI uri) {
    String scheme = uri.getScheme();
    if (!("http".equals(scheme) || "https".equals(scheme))
        || uri.getHost() == null
        || uri.getRawUserInfo() != null
        || uri.getRawPath().length() > 1) {
      return Optional.empty();
    }
    int port = uri.getPort() < 0 ? defaultPort(scheme) : uri.getPort();
    return Optional.of(new Origin(scheme, uri.getHost().toLowerCase(Locale.ROOT), port));
  }

  boolean hasDefaultPort() {
    return port == defaultPort(scheme);
  }

  private static int defaultPort(String scheme) {
    return scheme.equals("https") ? 443 : 80;
  }
}
