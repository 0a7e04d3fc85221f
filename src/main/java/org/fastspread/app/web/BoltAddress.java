package org.fastspread.app.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import java.net.URI;
import java.util.Set;

/** Where Neo4j Browser, opened through a given request, finds the database. */
final class BoltAddress {
  private static final int DEFAULT_PORT = 7687;
  private static final Set<String> EVERY_INTERFACE = Set.of("0.0.0.0", "[::]", "[0:0:0:0:0:0:0:0]");

  private final URI bolt;

  BoltAddress(URI bolt) {
    this.bolt = bolt;
  }

  /** The JSON that Browser asks for at {@code /}. */
  String discoveryDocument(Context request) {
    // Browser knows no "+ssc": whether to trust a certificate is for the user's browser to decide.
    String scheme = bolt.getScheme().replace("+ssc", "+s");
    return JsonNodeFactory.instance
        .objectNode()
        .put(
            scheme.startsWith("neo4j") ? "bolt_routing" : "bolt_direct",
            scheme + "://" + authority(request))
        .toString();
  }

  /** The sources that a policy must allow. Browser tries the port over HTTP before it connects. */
  String sources(Context request) {
    // A policy cannot name an IPv6 address, so the port alone has to do for one.
    String authority = authority(request).replaceFirst("^\\[.*]", "*");
    return "ws://%1$s wss://%1$s http://%1$s https://%1$s".formatted(authority);
  }

  /** A database that listens on every interface is on the host that the request came to. */
  private String authority(Context request) {
    String host = bolt.getHost();
    if (host == null || EVERY_INTERFACE.contains(host)) {
      String asked = request.req().getServerName();
      host = asked.matches("[\\w.-]+|\\[[\\p{XDigit}:.]+]") ? asked : "localhost";
    }
    return host + ":" + (bolt.getPort() < 0 ? DEFAULT_PORT : bolt.getPort());
  }
}
