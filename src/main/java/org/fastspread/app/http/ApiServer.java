package org.fastspread.app.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.http.exchange.Answers;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.ProblemResponses;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.http.guards.Authenticator;
import org.fastspread.app.http.guards.BrowserGuard;
import org.fastspread.app.http.guards.Origin;
import org.fastspread.app.http.queue.Backlog;
import org.fastspread.app.http.queue.JobQueue;
import org.fastspread.app.http.routes.AnalysisRoutes;
import org.fastspread.app.http.routes.CampaignRoutes;
import org.fastspread.app.http.routes.JobRoutes;
import org.fastspread.app.http.routes.NetworkRoutes;
import org.fastspread.app.http.routes.Router;
import org.fastspread.app.server.ClassPath;
import org.fastspread.app.server.Ports;
import org.fastspread.app.server.StartupException;
import org.fastspread.app.web.WebRoutes;

/** The HTTP API, the pages, and the queue that executes runs and studies. */
public final class ApiServer implements AutoCloseable {
  private static final String HEALTH = "/health";

  /** Fewer than a pool has connections, so that no request waits for one. */
  private static final int THREADS = 96;

  /** How long the requests that are under way get to end when the server stops. */
  private static final int GRACE_SECONDS = 2;

  private final Database database;
  private final ApiOptions options;
  private final BrowserGuard guard;
  private final Authenticator authenticator;
  private final Backlog backlog;
  private final JobQueue queue;
  private final GracefulHandler underWay = new GracefulHandler();
  private final Javalin javalin;

  private ApiServer(Database database, ApiOptions options) {
    this.database = database;
    this.options = options;
    this.guard = new BrowserGuard(options);
    this.authenticator = new Authenticator(database);
    this.backlog = new Backlog(options.queueCapacity());
    this.queue = new JobQueue(database, backlog);
    this.javalin = Javalin.create(this::configure);
  }

  /**
   * Starts to serve, and to execute the jobs that an earlier process left.
   *
   * @param database the login of the queue. Requests run as whoever sent them.
   */
  public static ApiServer start(Database database, ApiOptions options) {
    check(options);
    database.verify();
    ApiServer server = new ApiServer(database, options);
    try {
      server.queue.start();
      server.javalin.start();
    } catch (RuntimeException e) {
      server.close();
      check(options);
      throw e;
    }
    return server;
  }

  /** Fails as {@link #start} would for these options, and needs no database to find out. */
  public static void check(ApiOptions options) {
    if (options.queueCapacity() < 1) {
      throw new StartupException(
          "--queue-capacity is " + options.queueCapacity() + ", but must be at least 1.");
    }
    var unused = new BrowserGuard(options);
    if (options.tls() != null) {
      options.tls().keyStore();
    }
    Ports.requireFree(options.host(), options.port(), "--http-port");
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    QueuedThreadPool threads = new QueuedThreadPool(THREADS);
    threads.setName("fastspread-http");
    config.jetty.threadPool = threads;
    config.jetty.addConnector((server, http) -> Connectors.of(server, http, options));
    config.jetty.modifyServletContextHandler(
        handler -> handler.getServletHandler().setDecodeAmbiguousURIs(true));
    config.jetty.modifyServer(server -> server.insertHandler(underWay));
    ProblemResponses.register(config);

    WebRoutes.register(config, options.bolt());
    config.routes.before(
        context -> {
          if (!context.path().equals(HEALTH)) {
            guard.checkHost(context);
          }
        });
    config.routes.get(HEALTH, this::health);
    config.routes.head(HEALTH, this::health);
    config.routes.get(
        "/openapi.json",
        context -> context.contentType(Answers.JSON).result(ClassPath.bytesOf("openapi.json")));

    Router router = new Router(config.routes, guard, authenticator);
    NetworkRoutes.register(router);
    AnalysisRoutes.register(router);
    CampaignRoutes.register(router);
    new JobRoutes(backlog, threads).register(router);
  }

  private void health(Context context) {
    try {
      database.read("RETURN 1");
    } catch (DatabaseException e) {
      throw HttpProblem.unavailable();
    }
    context.header(Header.CACHE_CONTROL, "no-store");
    context.contentType(Answers.JSON).result("{\"status\":\"ok\"}");
  }

  /** Where clients on this machine reach the server. */
  public URI uri() {
    return Ports.uri(options.scheme(), options.host(), javalin.port());
  }

  /** Whether web pages of that origin are this server's own. */
  public boolean isOwnOrigin(URI origin) {
    return Origin.of(origin).filter(page -> guard.isOwn(page, javalin.port())).isPresent();
  }

  Javalin javalin() {
    return javalin;
  }

  /** Stops serving. Jobs that are running go back in the queue. */
  @Override
  public void close() {
    queue.close();
    underWay.shutdown().copy().completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS).join();
    javalin.stop();
    authenticator.close();
  }
}
