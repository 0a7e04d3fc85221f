package org.fastspread.app.http;

import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.server.Tls;

/** Makes the one socket that the API listens on. */
final class Connectors {
  private static final int CONNECTIONS_WAITING_TO_BE_ACCEPTED = 2048;

  /** A network's name may hold any of these. Routes match the path as it was sent, undecoded. */
  private static final UriCompliance ANY_NAME =
      UriCompliance.DEFAULT.with(
          "ANY_NAME",
          Violation.AMBIGUOUS_PATH_SEPARATOR,
          Violation.AMBIGUOUS_PATH_ENCODING,
          Violation.SUSPICIOUS_PATH_CHARACTERS);

  private Connectors() {}

  static ServerConnector of(Server server, HttpConfiguration http, ApiOptions options) {
    http.setUriCompliance(ANY_NAME);
    http.setSendServerVersion(false);
    http.setHeaderCacheSize(0); // It would hold 100 KB for each open connection.
    Tls tls = options.tls();
    ServerConnector connector;
    if (tls == null) {
      connector = new ServerConnector(server, new HttpConnectionFactory(http));
    } else {
      SslContextFactory.Server ssl = new SslContextFactory.Server();
      ssl.setKeyStore(tls.keyStore());
      ssl.setKeyStorePassword("");
      // Host names are the guard's business, and a health check may come by address.
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector = new ServerConnector(server, ssl, new HttpConnectionFactory(http));
    }
    connector.setHost(options.host());
    connector.setPort(options.port());
    connector.setAcceptQueueSize(CONNECTIONS_WAITING_TO_BE_ACCEPTED);
    return connector;
  }
}
