package org.fastspread.app.web;

import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.staticfiles.Location;
import java.net.URI;

/** The routes that need no credentials because they hold no data: pages and their files. */
public final class WebRoutes {
  private WebRoutes() {}

  /**
   * Adds the routes, and the security headers of every answer.
   *
   * @param bolt where a user's browser finds the database
   */
  public static void register(JavalinConfig config, URI bolt) {
    BoltAddress address = new BoltAddress(bolt);
    String page = Resources.text("web/index.html");
    String docs = Resources.text("web/docs/index.html");
    String browser = BrowserPage.html();

    config.routes.before(context -> SecurityHeaders.add(context, address));
    config.routes.get(
        "/",
        context -> {
          context.res().addHeader("Vary", Header.ACCEPT);
          if (asksForJson(context)) {
            context.contentType(ContentType.JSON).result(address.discoveryDocument(context));
          } else {
            html(context, page);
          }
        });
    config.routes.get("/docs", context -> html(context, docs));
    config.routes.get("/browser/index.html", context -> html(context, browser));
    config.routes.get(
        "/browser",
        context -> {
          // Browser names its files relative to its address, which must so end in a slash.
          if (context.path().endsWith("/")) {
            html(context, browser);
          } else {
            String query = context.queryString();
            context.redirect(query == null ? "/browser/" : "/browser/?" + query);
          }
        });

    serve(config, "/web", "web");
    serve(config, "/browser", "browser");
    serve(config, "/webjars/d3", Resources.webJar("org.webjars.npm", "d3"));
    serve(config, "/webjars/swagger-ui", Resources.webJar("org.webjars", "swagger-ui"));
  }

  private static boolean asksForJson(Context context) {
    String accept = context.header(Header.ACCEPT);
    return accept != null && accept.startsWith(ContentType.JSON);
  }

  private static void html(Context context, String text) {
    context.header(Header.CACHE_CONTROL, "no-cache");
    context.contentType("text/html; charset=utf-8").result(text);
  }

  private static void serve(JavalinConfig config, String path, String folder) {
    config.staticFiles.add(
        files -> {
          files.hostedPath = path;
          files.directory = "/" + folder;
          files.location = Location.CLASSPATH;
        });
  }
}
