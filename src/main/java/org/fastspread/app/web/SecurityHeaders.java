package org.fastspread.app.web;

import io.javalin.http.Context;

/**
 * Keeps every request that our pages make on our own host and Bolt port. Left alone, Neo4j Browser
 * calls outside hosts for fonts, analytics, crash reports and news.
 */
final class SecurityHeaders {
  private static final String STRICT =
      "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  /** Swagger UI and Browser write style elements, and keep images and fonts in their scripts. */
  private static final String EMBEDDED_STYLES =
      STRICT + "; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:";

  private SecurityHeaders() {}

  static void add(Context context, BoltAddress bolt) {
    context.header("Content-Security-Policy", policy(context, bolt));
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "same-origin");
  }

  private static String policy(Context context, BoltAddress bolt) {
    // Browser speaks Bolt from a worker, which goes by the policy that its own script came with.
    if (context.path().startsWith("/browser/")) {
      return EMBEDDED_STYLES + "; connect-src 'self' " + bolt.sources(context);
    }
    return context.path().startsWith("/docs") ? EMBEDDED_STYLES : STRICT;
  }
}
