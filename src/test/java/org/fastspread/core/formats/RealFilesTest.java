package org.fastspread.core.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.warnings;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files as their publishers saved them, and the example networks. */
class RealFilesTest {
  private static final Path FOLDER = Path.of(System.getProperty("fastspread.networks", "absent"));
  private static final Pattern WEIGHT_SUM = Pattern.compile("weights min \\S+ max \\S+ sum (\\S+)");
  private static final Map<String, Object[]> KEYS =
      Map.of(
          "STP_LatLonN.csv",
          new Object[] {"radiusKm", 5},
          "sp_school_day1.gexf.gz",
          new Object[] {"weightColumn", "duration"});

  @TestFactory
  Stream<DynamicTest> everyFileHasTheCountsOfTheManifest() throws IOException {
    assumeFiles();
    return Files.readAllLines(FOLDER.resolve("MANIFEST.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .map(row -> dynamicTest(row.get(0), () -> check(row)));
  }

  /** The file is read without its name, so that its content has to show the format. */
  private static void check(List<String> row) throws IOException {
    List<Object> keys = new ArrayList<>(List.of("merge", "sum"));
    keys.addAll(List.of(KEYS.getOrDefault(row.get(0), new Object[0])));
    Network network =
        read(Files.readAllBytes(FOLDER.resolve(row.get(0))), keys.toArray()).network();
    Network largest = network.induced(network.components().members(0));
    assertThat(
            List.of(
                network.nodeCount(),
                network.linkCount(),
                network.components().count(),
                largest.nodeCount(),
                largest.linkCount()))
        .isEqualTo(row.subList(2, 7).stream().map(Integer::valueOf).toList());
    Matcher sum = WEIGHT_SUM.matcher(row.get(8));
    if (sum.find()) {
      assertThat(network.totalWeight()).isCloseTo(Double.parseDouble(sum.group(1)), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hospital_lyon_contacts.dat.gz, `sourceColumn`",
    "sp_school_day1.gexf.gz, `weightColumn`",
    "STP_LatLonN.csv, radiusKm: 147.77",
    "inf-USAir97.mtx, size of the matrix is missing"
  })
  void whatIsAmbiguousIsSaid(String file, String warning) {
    assumeFiles();
    assertThat(warnings(read(ByteSource.of(FOLDER.resolve(file))))).contains(warning);
  }

  @TestFactory
  Stream<DynamicTest> onlyTwoFilesRaiseADoubt() throws IOException {
    assumeFiles();
    Map<String, String> expected =
        Map.of("STP_LatLonN.csv", "farPlaces", "sp_school_day1.gexf.gz", "unusedWeights");
    return Files.readAllLines(FOLDER.resolve("MANIFEST.tsv")).stream()
        .skip(1)
        .map(line -> line.substring(0, line.indexOf('\t')))
        .map(
            file ->
                dynamicTest(
                    file,
                    () ->
                        assertThat(Loads.doubts(read(ByteSource.of(FOLDER.resolve(file)))))
                            .isEqualTo(expected.getOrDefault(file, ""))));
  }

  @Test
  void theExampleNetworksAreConnectedNamedAndLocated() throws IOException {
    List<String> sizes = new ArrayList<>();
    for (JsonNode entry : new ObjectMapper().readTree(Path.of("datasets/index.json").toFile())) {
      ByteSource file = ByteSource.of(Path.of("datasets", entry.get("file").asText()));
      AttributedNetwork read =
          read(file, "nodeTable", entry.get("keys").path("nodeTable").textValue());
      assertThat(read.network().components().count()).isEqualTo(1);
      assertThat(read.doubts()).isEmpty();
      assertThat(read.attributes().values())
          .hasSize(read.network().nodeCount())
          .allMatch(
              attributes ->
                  attributes.keySet().containsAll(List.of("name", "latitude", "longitude")));
      assertThat(read.warnings()).allMatch(warning -> warning.matches(".*within (62.2|87.7) km.*"));
      sizes.add(read.network().nodeCount() + "/" + read.network().linkCount());
    }
    assertThat(sizes).containsExactly("291/2130", "305/2834", "3106/8710", "110/530");
  }

  private static void assumeFiles() {
    assumeTrue(
        Files.exists(FOLDER.resolve("MANIFEST.tsv")),
        "The system property fastspread.networks names no folder of real networks.");
  }
}
