package org.fastspread.core.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.Format;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Warnings;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.support.SpreadException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded random files. The checks are exact, so there are no false alarms. The system property
 * fastspread.rounds makes the search longer.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RandomFilesTest {
  private static final int ROUNDS = Integer.getInteger("fastspread.rounds", 1);
  private static final List<String> PIECES =
      List.of(
          "\"",
          "\n",
          ",",
          ";",
          "\t",
          " ",
          "#",
          "%",
          "*",
          "[",
          "]",
          "<",
          ">",
          "&",
          "{",
          "}",
          "-",
          "0",
          "1e999",
          "NaN",
          "NA",
          "99999999999",
          "\\",
          "\0",
          "\u00a0",
          "\ufeff",
          "*Edges\n",
          "\n\n\n",
          "lat,lon\n",
          "\"\"");

  private static final Map<String, String> SAMPLES =
      Map.of(
          "links.json",
              """
      {"nodes": [{"id": "a", "lat": 1, "lon": 2}, {"id": "b"}], "links": [{"source": "a", "target": "b", "weight": 2}, ["b", "c", 1]]}""",
          "areas.geojson",
              """
      {"features": [{"id": 1, "properties": {"pop": 3}, "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [10, 0], [10, 10], [0, 10], [0, 0]]]}},
      {"id": 2, "properties": {"pop": 4}, "geometry": {"type": "MultiPolygon", "coordinates": [[[[10, 0], [20, 0], [20, 10], [10, 10]], [[12, 2], [13, 2], [13, 3]]]]}}]}""",
          "apoc.csv",
              "_id,_labels,name,_start,_end,_type,weight\n0,:T,Aru,,,,\n1,:T,Bo,,,,\n,,,0,1,R,2\n",
          "browser.csv",
              "n,r,m\n(:T {name: a}),[:R {weight: 2}],(:T {name: b})\n(:T {name: b}),[:R],(:T {name: \"c\"})\n");

  private static final List<List<Object>> KEYS =
      List.of(
          List.of("distances", true),
          List.of("distances", true, "neighbours", 1),
          List.of("units", "metres"),
          List.of("neighbours", 2, "kernel", "gravity"),
          List.of("bipartite", true),
          List.of("bipartite", false),
          List.of("skipInvalidRows", true),
          List.of("missingValues", "", "idDigits", 3),
          List.of("format", "nominations"),
          List.of("format", "matrix"),
          List.of("joinParts", true));

  @ParameterizedTest
  @EnumSource(Writers.class)
  void aRandomNetworkComesBackBitForBit(Writers writer) throws IOException {
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      Random random = new Random(1000L * seed + writer.name().hashCode());
      Network network = writer.random(random);
      String text =
          writer.text(network).replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
      byte[] file =
          writer.pack(
              text.getBytes(writer == Writers.XLSX || random.nextBoolean() ? UTF_8 : UTF_16));
      byte[] packed =
          seed % 3 == 0 ? file : seed % 3 == 1 ? Loads.gzip(file) : Loads.zip("network", file);
      assertThat(links(read(packed))).as(text).isEqualTo(links(AttributedNetwork.bare(network)));
    }
  }

  @ParameterizedTest
  @EnumSource(Writers.class)
  void aDamagedFileGivesANetworkOrAClearError(Writers writer) throws IOException {
    Random random = new Random(writer.name().hashCode());
    int refused = 0;
    for (int round = 0; round < 6 * ROUNDS; round++) {
      String valid = writer.text(writer.random(random));
      for (int variant = 0; variant < 10; variant++) {
        byte[] file = writer.pack(damaged(valid, random).getBytes(UTF_8));
        if (variant < 2) {
          file = variant == 0 ? Loads.gzip(file) : Loads.zip("network", file);
          file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));
        }
        refused += isRefused(file) ? 1 : 0;
      }
    }
    assertThat(refused).isBetween(1, 60 * ROUNDS - 1);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aFileInTheWrongFormatGivesANetworkOrAClearError(Format format) {
    Random random = new Random(format.name().hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      for (Writers writer : Writers.values()) {
        String text = damaged(writer.text(writer.random(random)), random);
        refused += isRefused(text.getBytes(UTF_8), "format", format.name()) ? 1 : 0;
      }
      for (int variant = 0; variant < 20; variant++) {
        String text =
            damaged(
                variant % 2 == 0 ? "id,name,lat,lon\na,A,1.5,2\nb,B,2,3\nc,B,2,4\n" : "1 2\n",
                random);
        refused += isRefused(text.getBytes(UTF_8), "format", format.name()) ? 1 : 0;
        refused += isRefused("a b\n".getBytes(UTF_8), "nodeTable", text.getBytes(UTF_8)) ? 1 : 0;
      }
    }
    assertThat(refused).isPositive();
  }

  /** The layouts and parsers that no writer above covers, with the keys that change their path. */
  @TestFactory
  Stream<DynamicTest> aDamagedFileFromTheFieldGivesANetworkOrAClearError() throws IOException {
    Map<String, String> samples = new TreeMap<>(SAMPLES);
    for (List<String> row : FieldFilesTest.manifest()) {
      if (!row.get(0).endsWith(".xlsx")) {
        samples.put(row.get(0), Files.readString(FieldFilesTest.FOLDER.resolve(row.get(0))));
      }
    }
    return samples.entrySet().stream()
        .map(
            sample ->
                dynamicTest(
                    sample.getKey(),
                    () -> {
                      Random random = new Random(sample.getKey().hashCode());
                      for (int round = 0; round < 40 * ROUNDS; round++) {
                        List<Object> keys = new ArrayList<>(List.of("filename", sample.getKey()));
                        keys.addAll(
                            round % 2 == 0 ? List.of() : KEYS.get(random.nextInt(KEYS.size())));
                        isRefused(
                            damaged(sample.getValue(), random).getBytes(UTF_8), keys.toArray());
                      }
                    }));
  }

  @Test
  void decimalsAreRoundedAsJavaRoundsThem() throws IOException {
    Random random = new Random(2);
    try (Input input =
        new Input(ByteSource.of(new byte[0]), LoadOptions.DEFAULTS, Monitor.NONE, new Warnings())) {
      Numbers numbers = new Numbers(input, Stream.of("0.5"), Stream::empty, false);
      for (int i = 0; i < 10_000 * ROUNDS; i++) {
        String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
        String cell =
            new StringBuilder(digits).insert(random.nextInt(digits.length() + 1), '.').toString();
        assertThat(numbers.parse(cell, 1)).isEqualTo(Double.parseDouble(cell));
      }
    }
  }

  /** A few rows without a header can pass for a matrix, a header or METIS. */
  @Test
  void aTinyEdgeListIsNeverMisreadInSilenceAndSeldomAtAll() {
    Random random = new Random(1);
    int lists = 1000 * ROUNDS;
    List<String> doubted = new ArrayList<>();
    for (int list = 0; list < lists; list++) {
      List<String> ids =
          List.of(
              List.of("0 1 2 3 4", "1 2 3 4 5", "a b c d e", "ann bob cy di 7", "10 20 30 40 50")
                  .get(random.nextInt(5))
                  .split(" "));
      String delimiter = List.of(" ", ",", "\t", ";").get(random.nextInt(4));
      boolean weighted = random.nextBoolean();
      NetworkBuilder expected = new NetworkBuilder();
      StringBuilder text = new StringBuilder();
      for (int rows = 1 + random.nextInt(6); rows > 0; rows--) {
        int a = random.nextInt(5);
        int b = (a + 1 + random.nextInt(4)) % 5;
        int weight = weighted ? 1 + random.nextInt(4) : 1;
        expected.link(ids.get(a), ids.get(b), weight);
        text.append(
            ids.get(a) + delimiter + ids.get(b) + (weighted ? delimiter + weight : "") + "\n");
      }
      try {
        AttributedNetwork read = read(text.toString());
        if (!links(read).equals(links(AttributedNetwork.bare(expected.build())))) {
          assertThat(Loads.warnings(read))
              .as(text.toString())
              .containsPattern("`(header|format|sourceColumn)");
          doubted.add(text + " " + read.warnings());
        }
      } catch (InvalidInputException e) {
        assertThat(e).as(text.toString()).hasMessageContaining("`sourceColumn`");
        doubted.add(text + " " + e.getMessage());
      }
    }
    assertThat(doubted).hasSizeLessThan(lists / 250);
  }

  private static boolean isRefused(byte[] file, Object... keys) {
    try {
      assertThat(read(file, keys).network().totalWeight()).isFinite();
      return false;
    } catch (SpreadException e) {
      assertThat(e.getMessage()).doesNotContain("Exception", "null").hasSizeBetween(20, 1500);
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(
          Arrays.deepToString(keys) + " crashed on: " + new String(file, UTF_8), e);
    }
  }

  /**
   * Up to three cuts, insertions and copies, half of them near the start, where the layout shows.
   */
  private static String damaged(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at =
          random.nextInt(1 + (random.nextBoolean() ? text.length() : Math.min(80, text.length())));
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
