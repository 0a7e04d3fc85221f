package org.fastspread.app.web;

/** Neo4j Browser's own page, with a script ahead of it that adds our guide and style sheet. */
final class BrowserPage {
  private BrowserPage() {}

  static String html() {
    String setup =
        "<template id=\"fastspread-style\">"
            + Resources.text("web/browser/fastspread.grass")
            + "</template><script src=\"/web/browser/setup.js\"></script>";
    return Resources.text("browser/index.html").replace("<body>", "<body>" + setup);
  }
}
