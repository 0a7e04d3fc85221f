package org.fastspread.app.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.fastspread.app.client.Database;
import org.fastspread.app.http.exchange.Bodies;
import org.fastspread.app.http.exchange.Exchange;
import org.fastspread.app.http.exchange.HttpProblem;
import org.fastspread.app.http.exchange.RequestKeys;
import org.fastspread.app.http.guards.Authenticator;
import org.fastspread.app.http.guards.BrowserGuard;

/** Adds the routes under {@link #BASE}, behind the guards that all of them share. */
public final class Router {
  static final String BASE = "/api/v1";

  /** Well below the threads and connections there are, so that quick calls always find one. */
  static final int MAX_LONG_CALLS = 48;

  private static final String DATABASE = Database.class.getName();

  private final RoutesConfig routes;
  private final Bodies bodies = new Bodies();
  private final Semaphore longCalls = new Semaphore(MAX_LONG_CALLS);

  /** What a route does. */
  interface Action {
    void handle(Exchange exchange) throws IOException;
  }

  public Router(RoutesConfig routes, BrowserGuard guard, Authenticator authenticator) {
    this.routes = routes;
    routes.before(
        context -> {
          if (context.path().equals("/api") || context.path().startsWith("/api/")) {
            context.header(Header.CACHE_CONTROL, "no-store");
            if (guard.checkCaller(context)) {
              context.skipRemainingHandlers();
            } else {
              String authorization = context.header(Header.AUTHORIZATION);
              context.attribute(DATABASE, authenticator.authenticate(authorization));
            }
          }
        });
  }

  void get(String path, Action action) {
    add(HandlerType.GET, path, action);
    add(HandlerType.HEAD, path, action);
  }

  void post(String path, Action action) {
    add(HandlerType.POST, path, action);
  }

  void put(String path, Action action) {
    add(HandlerType.PUT, path, action);
  }

  void delete(String path, Action action) {
    add(HandlerType.DELETE, path, action);
  }

  /** For an action that may compute or stream for long while its client waits. */
  Action slow(Action action) {
    return exchange -> {
      if (!longCalls.tryAcquire()) {
        throw new HttpProblem(
            HttpStatus.TOO_MANY_REQUESTS,
            MAX_LONG_CALLS + " loads, analyses and downloads are under way. Try again shortly.");
      }
      try {
        action.handle(exchange);
      } finally {
        longCalls.release();
      }
    };
  }

  private void add(HandlerType method, String path, Action action) {
    Handler handler = context -> handle(context, action);
    routes.addHttpHandler(method, BASE + path, handler);
  }

  private void handle(Context context, Action action) throws IOException {
    Database database = Objects.requireNonNull(context.attribute(DATABASE));
    try {
      action.handle(new Exchange(context, database, RequestKeys.ofQuery(context), bodies));
    } finally {
      bodies.release(context);
    }
  }
}
