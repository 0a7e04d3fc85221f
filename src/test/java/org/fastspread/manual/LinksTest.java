package org.fastspread.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.manual.DocumentedQueriesTest.filesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link of the manual leads to a file, and to a heading if it names one. */
class LinksTest {
  private static final Pattern FENCED = Pattern.compile("(?sm)^\\h*```.*?^\\h*```");
  private static final Pattern CODE = Pattern.compile("`[^`\\n]*`");
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkResolves() throws IOException {
    var pages = new ArrayList<>(filesIn("docs", ".md"));
    pages.addAll(List.of(Path.of("README.md"), Path.of("datasets/README.md")));
    var broken = new ArrayList<String>();
    for (Path page : pages) {
      brokenLinksIn(page).forEach(link -> broken.add(page + ": " + link));
    }

    assertThat(broken).isEmpty();
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = Path.of("docs/README.md");

    assertThat(filesLinkedFrom(index))
        .containsAll(filesIn("docs", ".md").stream().filter(page -> !page.equals(index)).toList());
  }

  @Test
  void theGuideListsEveryQueryOfTheLibrary() throws IOException {
    assertThat(filesLinkedFrom(Path.of("docs/guide/cypher.md")))
        .containsAll(filesIn("cypher", ".cypher"));
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # With `--uri`, a node's id
            ## Keys
            ## Keys
            [a](#with---uri-a-nodes-id) [b](page.md#keys-1) [c](https://example.org/#x) `[d](code)`
            ```sh
            # comment
            ```
            [e](gone.md) [f](page.md#keys-2) ![g](gone.png) [h](#comment)
            """);

    assertThat(brokenLinksIn(page))
        .containsExactly("](gone.md)", "](page.md#keys-2)", "](gone.png)", "](#comment)");
  }

  private static List<String> brokenLinksIn(Path page) throws IOException {
    var broken = new ArrayList<String>();
    var link = RELATIVE_LINK.matcher(CODE.matcher(withoutBlocks(page)).replaceAll(""));
    while (link.find()) {
      Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (Files.notExists(file) || (anchor != null && !anchorsIn(file).contains(anchor))) {
        broken.add(link.group());
      }
    }
    return broken;
  }

  /** As GitHub names them: without punctuation, and numbered if a heading repeats. */
  private static Set<String> anchorsIn(Path page) throws IOException {
    var anchors = new HashSet<String>();
    var heading = HEADING.matcher(withoutBlocks(page));
    while (heading.find()) {
      String words = heading.group(1).toLowerCase(Locale.ROOT);
      String name = words.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static List<Path> filesLinkedFrom(Path page) throws IOException {
    return RELATIVE_LINK
        .matcher(withoutBlocks(page))
        .results()
        .map(link -> page.resolveSibling(link.group(1)).normalize())
        .toList();
  }

  private static String withoutBlocks(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
