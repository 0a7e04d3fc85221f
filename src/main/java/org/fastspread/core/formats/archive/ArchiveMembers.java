package org.fastspread.core.formats.archive;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Warnings;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds the one network among the files of an archive. */
final class ArchiveMembers {
  private static final Pattern NO_NETWORK =
      Pattern.compile(
          "(?i)\\..*|(readme|licen[cs]e|copying|citation|thumbs|desktop)([._ -].*)?|meta\\..*"
              + "|.*\\.(html?|pdf|md|png|jpe?g|svg|bib|docx?|py|r|ipynb)");

  /** Names that mark the network, the surest first. */
  private static final List<Pattern> LIKELY =
      Stream.of(
              "out\\..*",
              ".*\\.(gml|graphml|gexf|net|paj|mtx|edges|edgelist)(\\.gz)?",
              ".*(edge|link).*")
          .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
          .toList();

  /** What the SuiteSparse collection puts beside a matrix. */
  private static final Pattern COMPANION =
      Pattern.compile(".*_(coord|nodename|nodevalue|label)\\.(mtx|txt)");

  private ArchiveMembers() {}

  static String choose(
      String archive, List<String> members, @Nullable String entry, Warnings warnings) {
    if (entry != null) {
      List<String> named =
          members.contains(entry)
              ? List.of(entry)
              : members.stream().filter(m -> baseName(m).equals(entry)).toList();
      if (named.size() != 1) {
        throw new InvalidInputException(
            "`entry` is %s, but must be one of the files in the archive: %s."
                .formatted(Phrases.quote(entry), Phrases.list(members)));
      }
      return named.get(0);
    }
    if (members.contains("mimetype") && members.contains("content.xml")) {
      throw new InvalidInputException(
          archive + ": it is an OpenDocument file. Save it as .xlsx or CSV.");
    }
    List<String> possible =
        members.stream()
            .filter(m -> !m.startsWith("__MACOSX/") && !NO_NETWORK.matcher(baseName(m)).matches())
            .toList();
    if (possible.isEmpty()) {
      throw new InvalidInputException(
          archive + ": the archive holds no file that could be a network.");
    }
    if (possible.size() == 1) {
      return possible.get(0);
    }
    for (Pattern pattern : LIKELY) {
      List<String> likely =
          possible.stream()
              .filter(
                  m -> pattern.matcher(baseName(m)).matches() && !COMPANION.matcher(m).matches())
              .toList();
      if (likely.size() == 1) {
        warnings.add(
            "Took %s from the archive, which holds %s. `entry` chooses another."
                .formatted(Phrases.quote(likely.get(0)), Phrases.list(possible)));
        return likely.get(0);
      }
    }
    throw new InvalidInputException(
        "%s: the archive holds several files: %s. Choose one with `entry`."
            .formatted(archive, Phrases.list(possible)));
  }

  private static String baseName(String member) {
    return member.substring(member.lastIndexOf('/') + 1);
  }
}
