package org.fastspread.core.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.core.formats.Loads.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.MeteredStream;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @Test
  void eachLimitIsNamed() throws IOException {
    String huge = "x".repeat(Limits.MAX_LINE_LENGTH + 100_000);
    exceeds("a b\n" + huge, "line 2: the limit of 4,000,000 characters in a line");
    exceeds("<graphml><graph id='" + huge + "'/></graphml>", "characters in a tag");
    exceeds("a " + "x".repeat(1001), "1,000 characters in an id");
    exceeds("1,".repeat(Limits.MAX_COLUMNS + 1), "250,000 cells");
    exceeds("*Vertices 2000000000\n", "line 1: the limit of 10,000,000 nodes");
    exceeds(
        "%%MatrixMarket matrix coordinate real general\n99999999999 99999999999 1\n",
        "10,000,000 nodes");
    exceeds("graph [ " + "a [ ".repeat(10_000), "100 levels");
    exceeds("<gexf>" + "<nodes>".repeat(10_000), "100 levels");
    byte[] layers = "a b".getBytes(UTF_8);
    for (int layer = 0; layer <= Limits.MAX_LAYERS; layer++) {
      layers = Loads.gzip(layers);
    }
    refusal(layers).isInstanceOf(LimitException.class).hasMessageContaining("4 layers");
  }

  private static void exceeds(String text, String message) {
    refusal(text).isInstanceOf(LimitException.class).hasMessageContaining(message);
  }

  @Test
  void aStreamStopsAtTheLimitOfBytes() {
    InputStream endless =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(
            () ->
                new MeteredStream(endless, "big.gz", unused -> {})
                    .transferTo(OutputStream.nullOutputStream()))
        .isInstanceOf(LimitException.class)
        .hasMessage("big.gz: the limit of 2,147,483,648 bytes after decompression is exceeded.");
  }

  @Test
  void whatDoesNotFitASmallHeapIsRefusedBeforeTheHeapIsFull()
      throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    assertThat(output.lines().filter(line -> line.contains("larger heap"))).as(output).hasSize(5);
  }

  /** Reads files that swell, and prints each refusal. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] arguments) throws IOException {
      refuse("", "1 2\n", 5_000_000);
      refuse("*Vertices 9000000\n", "", 0);
      refuse("lat,lon\n", "1,2\n", 20_000);
      refuse("lat,lon\n", "1,2\n", 2_000_000);
      refuse("graph [\n", "edge [ source 1 target 2 ]\n", 1_000_000);
    }

    private static void refuse(String start, String line, int count) throws IOException {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      file.write(Loads.gzip(start.getBytes(UTF_8)));
      byte[] block = Loads.gzip(line.repeat(10_000).getBytes(UTF_8));
      for (int written = 0; written < count; written += 10_000) {
        file.write(block);
      }
      try {
        NetworkReader.read(ByteSource.of(file.toByteArray()), LoadOptions.DEFAULTS, Monitor.NONE);
      } catch (LimitException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void progressRisesAndCancellingStopsTheRead() {
    ByteSource source = ByteSource.of("1 2\n".repeat(50_000).getBytes(UTF_8));
    List<Double> shares = new ArrayList<>();
    boolean[] cancelHalfway = {false};
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            if (cancelHalfway[0] && shares.stream().anyMatch(share -> share > 0.5)) {
              throw new CancellationException();
            }
          }

          @Override
          public void progress(double share) {
            shares.add(share);
          }
        };
    NetworkReader.read(source, LoadOptions.DEFAULTS, monitor);
    assertThat(shares).isSorted().endsWith(1.0).anyMatch(share -> share > 0.4 && share < 0.6);
    shares.clear();
    cancelHalfway[0] = true;
    assertThatThrownBy(() -> NetworkReader.read(source, LoadOptions.DEFAULTS, monitor))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).allMatch(share -> share < 0.7);
  }

  @Test
  void aMissingFileIsNamedWithoutItsFolder(@TempDir Path folder) {
    assertThatThrownBy(() -> Loads.read(ByteSource.of(folder.resolve("absent.csv"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("absent.csv: it does not exist, or may not be read.");
  }
}
