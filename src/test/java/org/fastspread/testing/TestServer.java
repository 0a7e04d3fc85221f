package org.fastspread.testing;

import java.net.URI;
import org.fastspread.app.http.ApiServer;
import org.fastspread.app.http.guards.ApiOptions;

/**
 * The one API server that a JVM's tests share, on {@link TestDatabase}. Once it runs, its queue
 * executes whatever is submitted to that database; {@link #stop} it to have jobs stay queued.
 */
public final class TestServer {
  private static ApiServer server;

  private TestServer() {}

  /** Starts it unless it is running. */
  public static synchronized ApiServer server() {
    if (server == null) {
      server = ApiServer.start(TestDatabase.database(), ApiOptions.of(TestDatabase.boltUri()));
      TestDatabase.embedded().allowOrigins(server::isOwnOrigin);
    }
    return server;
  }

  public static URI uri() {
    return server().uri();
  }

  /** A client that is logged in. */
  public static ApiClient client() {
    return ApiClient.of(uri(), TestDatabase.PASSWORD);
  }

  public static synchronized void stop() {
    if (server != null) {
      server.close();
      server = null;
    }
  }
}
