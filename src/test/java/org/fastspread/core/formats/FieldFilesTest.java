package org.fastspread.core.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.read;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small files of the kinds that users of other tools had, each with its right result. */
class FieldFilesTest {
  static final Path FOLDER = Path.of("src/test/resources/org/fastspread/core/formats/field");

  static List<List<String>> manifest() throws IOException {
    return Files.readAllLines(FOLDER.resolve("MANIFEST.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> eachGivesItsCountsOrSaysWhatIsWrong() throws IOException {
    return manifest().stream().map(row -> dynamicTest(row.get(0), () -> check(row)));
  }

  private static void check(List<String> row) {
    Object[] keys = row.get(1).isEmpty() ? new Object[0] : row.get(1).split("[&=]", -1);
    AttributedNetwork read;
    try {
      read = read(ByteSource.of(FOLDER.resolve(row.get(0))), keys);
    } catch (InvalidInputException e) {
      assertThat(row.get(3)).as(e.getMessage()).isNotEmpty();
      assertThat(e.getMessage().substring(row.get(0).length()))
          .containsPattern("(?i)" + row.get(3));
      return;
    }
    Network network = read.network();
    String counts =
        "%s %s %s"
            .formatted(
                network.nodeCount(), network.linkCount(), Phrases.decimal(network.totalWeight()));
    if (!counts.equals(row.get(2))) {
      assertThat(row.get(3)).as(counts).isNotEmpty();
      assertThat(read.doubts().stream().map(Doubt::text).collect(Collectors.joining()))
          .containsPattern("(?i)" + row.get(3));
    }
    assertThat(read.attributes().toString()).contains(row.get(4));
  }
}
