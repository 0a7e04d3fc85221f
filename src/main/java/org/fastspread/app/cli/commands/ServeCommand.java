package org.fastspread.app.cli.commands;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.fastspread.app.cli.session.CommonOptions;
import org.fastspread.app.cli.session.Converters;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.client.Database;
import org.fastspread.app.http.ApiServer;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.app.server.Ports;
import org.fastspread.app.server.Tls;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Serve the page, the HTTP API, Bolt and Neo4j Browser, until Ctrl-C.")
public final class ServeCommand extends Subcommand {
  private static final int BOLT_PORT = 7687;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Encrypt HTTP and Bolt with this certificate chain (PEM).")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key (PEM).")
  private @Nullable Path key;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A host name under which clients reach the server. May be repeated.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--cors-origin",
      paramLabel = "URL",
      description = "Let pages of this origin call the API. May be repeated.")
  private List<String> corsOrigins = new ArrayList<>();

  @Option(
      names = "--queue-capacity",
      paramLabel = "N",
      converter = Converters.Count.class,
      description =
          "The most runs and studies that may be queued or running. Default: ${DEFAULT-VALUE}.")
  private int queueCapacity = ApiOptions.DEFAULT_QUEUE_CAPACITY;

  @Option(
      names = "--browser-uri",
      paramLabel = "URI",
      converter = Converters.DatabaseUri.class,
      description = "Where Neo4j Browser finds Bolt, if a proxy or a container changes that.")
  private @Nullable URI browserUri;

  private volatile boolean serving;

  public ServeCommand(Session session) {
    super(session);
  }

  /** Whether the server has become ready. */
  public boolean isServing() {
    return serving;
  }

  @Override
  public void run() {
    CommonOptions options = session.options();
    Tls tls = tls();
    URI remote = options.uri;
    if (remote != null) {
      ApiServer.check(apiOptions(remote, tls));
      ApiServer api = startApi(session.remote(remote), apiOptions(remote, tls));
      announce(api.uri(), remote, "a user of that database");
    } else {
      int boltPort = Objects.requireNonNullElse(options.boltPort, BOLT_PORT);
      if (boltPort != 0 && boltPort == options.httpPort) {
        throw wrongUse("--http-port and --bolt-port are both " + boltPort + ". Change one.");
      }
      Home home = session.openHome();
      ApiServer.check(apiOptions(Ports.uri("bolt", options.host, boltPort), tls));
      EmbeddedDatabase embedded = session.start(home, boltPort, tls);
      ApiServer api =
          startApi(session.connect(embedded), apiOptions(listeningAt(embedded.boltUri()), tls));
      embedded.allowOrigins(api::isOwnOrigin);
      boolean given = session.terminal().variable(Session.PASSWORD) != null;
      announce(
          api.uri(),
          embedded.boltUri(),
          "neo4j, with the password in " + (given ? Session.PASSWORD : home.passwordFile()));
    }
    if (tls == null && !Ports.isLoopback(options.host)) {
      session
          .terminal()
          .note(
              "Warning: other machines can connect, and passwords travel unencrypted."
                  + " Use --tls-cert and --tls-key, or a proxy with TLS.");
    }
    awaitStop();
  }

  private @Nullable Tls tls() {
    if (certificate != null && key != null) {
      return new Tls(certificate, key);
    } else if (certificate != null || key != null) {
      throw wrongUse("--tls-cert and --tls-key go together.");
    }
    return null;
  }

  /** With 0.0.0.0 as its host, the address sends each browser to the host that it asked. */
  private URI listeningAt(URI bolt) {
    String host = session.options().host;
    String literal = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    return URI.create(bolt.getScheme() + "://" + literal + ":" + bolt.getPort());
  }

  private ApiOptions apiOptions(URI bolt, @Nullable Tls tls) {
    return ApiOptions.of(Objects.requireNonNullElse(browserUri, bolt))
        .withHost(session.options().host)
        .withPort(session.options().httpPort)
        .withTls(tls)
        .withAllowedHosts(allowedHosts)
        .withCorsOrigins(corsOrigins)
        .withQueueCapacity(queueCapacity);
  }

  private ApiServer startApi(Database database, ApiOptions options) {
    return session.cleanup().open(() -> ApiServer.start(database, options));
  }

  private void announce(URI http, URI bolt, String login) {
    serving = true;
    session
        .terminal()
        .print(
            """
            fastspread is ready. Ctrl-C stops it.
              Page           %s
              HTTP API       %s
              Neo4j Browser  %s
              Bolt           %s
              Log in as %s
            """
                .formatted(
                    http.resolve("/"),
                    http.resolve("/docs"),
                    http.resolve("/browser/"),
                    bolt,
                    login));
  }

  private void awaitStop() {
    CountDownLatch stopped = new CountDownLatch(1);
    session.cleanup().<AutoCloseable>open(() -> stopped::countDown);
    try {
      stopped.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
