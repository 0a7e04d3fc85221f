package org.fastspread.core.formats;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.fastspread.core.formats.input.Input;

/** Refuses text formats that cannot be read, and that might otherwise pass for a list of links. */
final class ForeignText {
  private record Sign(Pattern start, String what) {
    Sign(String start, String what) {
      this(Pattern.compile(start, Pattern.CASE_INSENSITIVE), what);
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "(?://[^\\n]*+\\s*+|/\\*[\\s\\S]{0,2000}?\\*/\\s*+)*+(?:strict\\s++)?(?:di)?graph\\b[^\\n{,;]*+\\s*+\\{",
              "a Graphviz file"),
          new Sign("dl[\\s,]++(?:n[rcm]?\\s*+[=\\d]|format)", "a UCINET DL file"),
          new Sign("(?:c(?:[ \\t][^\\n]*+)?\\n++)*+p [a-z]++ \\d++ \\d", "a DIMACS file"),
          new Sign("(?:# \\S++\\n(?:[^#\\s]++(?: \\S++)?\\n)++){2}# ", "an LGL file"),
          new Sign(
              "\\[?[(\\[][^\\])\\n,]++,[^\\])\\n]++[)\\]]",
              "a list of tuples, as Python prints it"),
          new Sign("nodedef>", "a GDF file"),
          new Sign("\\*(?:node|tie) data", "a VNA file"),
          new Sign("\\(tlp ", "a Tulip file"),
          new Sign("(?:#[^\\n]*+\\n)*+LEDA\\.GRAPH", "a LEDA file"),
          new Sign("%PDF-", "a PDF document"),
          new Sign(
              "<!doctype html|<html", "a web page, perhaps saved in place of the file it shows"),
          new Sign("<\\?xml|<graph\\b", "XML, but neither GraphML nor GEXF"),
          new Sign(
              "version \\S++/spec/v1\\noid ", "a Git LFS pointer, and not the file it points to"));

  private ForeignText() {}

  static void refuse(Input input) throws IOException {
    String head = input.head().stripLeading();
    String what =
        SIGNS.stream()
            .filter(sign -> sign.start.matcher(head).lookingAt())
            .map(Sign::what)
            .findFirst()
            .orElse(input.hasExtension("lgl", "tgf") ? "an LGL or TGF file" : null);
    if (what != null) {
      throw input.error(
          "it is %s. Save the network as CSV, GraphML, GEXF, GML or Pajek, or set `format` if it is in a format that can be read."
              .formatted(what));
    }
  }
}
