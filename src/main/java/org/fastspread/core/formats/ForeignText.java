package org.fastspread.core.formats;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.fastspread.core.formats.input.Input;

/** Refuses text formats that cannot be read, and that might otherwise pass for a list of links. */
final class ForeignText {
  /** {@code holdsData} is false where there is nothing to save in another format. */
  private record Sign(Pattern start, String what) {
    Sign(String start, String what) {
      this(start, what, true);
    }

    Sign(String start, String what, boolean holdsData) {
      this(
          Pattern.compile(start, Pattern.CASE_INSENSITIVE), what + "." + (holdsData ? ADVICE : ""));
    }
  }

  private static final String ADVICE =
      " Save the network as CSV, GraphML, GEXF, GML or Pajek, or set `format` if it is in a format that can be read.";

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "(?://[^\\n]*+\\s*+|/\\*[\\s\\S]{0,2000}?\\*/\\s*+)*+(?:strict\\s++)?(?:di)?graph\\b[^\\n{,;]*+\\s*+\\{",
              "a Graphviz file"),
          new Sign("dl[\\s,]++(?:n[rcm]?\\s*+[=\\d]|format)", "a UCINET DL file"),
          new Sign("(?:c(?:[ \\t][^\\n]*+)?\\n++)*+p [a-z]++ \\d++ \\d", "a DIMACS file"),
          new Sign("(?:# \\S++\\n(?:[^#\\s]++(?: \\S++)?\\n)++){2}# ", "an LGL file"),
          new Sign(
              "\\[?[(\\[](?!:)[^\\])\\n,]++,[^\\])\\n]++[)\\]](?![ \\t,;]\\()",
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
              "version \\S{1,200}/spec/v1\\s++oid ",
              "a Git LFS pointer, and not the file it points to. Fetch that with 'git lfs pull', or download the raw file",
              false),
          new Sign(
              "(?:\\.\\./)*+(?:\\.git)?/annex/objects/",
              "a git-annex pointer, and not the file it points to",
              false),
          new Sign(
              "40[34]:? (?:not found|forbidden)\\s*+$",
              "a server's error message, saved in place of the file",
              false));

  private ForeignText() {}

  static void refuse(Input input) throws IOException {
    String head = input.head().stripLeading();
    String what =
        SIGNS.stream()
            .filter(sign -> sign.start.matcher(head).lookingAt())
            .map(Sign::what)
            .findFirst()
            .orElse(input.hasExtension("lgl", "tgf") ? "an LGL or TGF file." + ADVICE : null);
    if (what != null) {
      throw input.error("it is " + what);
    }
  }
}
