package org.fastspread.plugin.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Cluster.Pieces;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.LastReachedRule;
import org.fastspread.core.targeting.LeastInvadedRule;
import org.fastspread.core.targeting.LookaheadRule;
import org.fastspread.core.targeting.OpeningRule;
import org.fastspread.core.targeting.Outposts;
import org.fastspread.plugin.cluster.wire.DriverMessage.CoresOffered;
import org.fastspread.plugin.cluster.wire.MessagePipe;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.fastspread.testing.CopyingCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be checked without Spark's jars. {@code SparkIT} has the real cluster. */
class ShippingTest {
  private static final Network GRID = Generators.grid(10, 20);

  static Stream<Control> controls() {
    Outposts outposts = Outposts.remote(GRID, Monitor.NONE);
    NodeRates rates = NodeRates.even(2, 0, 77);
    Stream<Control> aimed =
        Stream.of(
                new RandomRule(),
                RankedRule.first(),
                new LastReachedRule(outposts),
                new LeastInvadedRule(
                    Partition.of(LongStream.range(0, 200).map(k -> k / 50).toArray())),
                new OpeningRule(
                    new int[] {5},
                    new LookaheadRule(outposts, IntStream.range(0, 200).toArray(), Monitor.NONE)))
            .map(Targeting::anywhere)
            .flatMap(
                aim ->
                    Stream.of(
                        new Control.Feedback(Threshold.of(3), aim), new Control.Targeted(1, aim)));
    return Stream.concat(
        aimed,
        Stream.of(
            new Control.Constant(rates),
            new Control.Schedule(
                List.of(new Control.Step(0, rates), new Control.Step(1, NodeRates.even(1, 9))),
                OptionalDouble.of(2))));
  }

  @ParameterizedTest
  @MethodSource("controls")
  void aCopyOfARunGivesTheSameBits(Control control) {
    Simulator simulator = Simulator.of(Scenario.of(GRID, 0.8, control));
    Sampling sampling = new Sampling(3, 40, 6, 2);
    CopyingCluster cluster = new CopyingCluster();

    assertThat(simulator.run(sampling, true, cluster.slice(0, 1).silent()))
        .usingRecursiveComparison()
        .isEqualTo(simulator.run(sampling, true, Monitor.NONE));
    assertThat(cluster.pieces()).isEqualTo(6);
  }

  @Test
  void aBatchLeavesItsNetworkAndOutpostsToBeSentOnce() {
    Control control =
        new Control.Targeted(
            1, Targeting.anywhere(new LastReachedRule(Outposts.remote(GRID, Monitor.NONE))));
    CopyingCluster cluster = new CopyingCluster();

    Simulator.of(Scenario.of(GRID, 0.8, control)).summarize(new Sampling(1, 0, 2, 1), cluster);

    assertThat(cluster.largestBatch()).isBetween(1, Parcels.pack(GRID).length / 3);
  }

  /** Gives each index. In the original, the pieces from {@code endless} on never finish. */
  private record Indices(long endless, long refused, int original) implements Batch<Long> {
    private static final List<Indices> ORIGINALS = new ArrayList<>();

    static Indices of(long endless, long refused) {
      ORIGINALS.add(new Indices(endless, refused, ORIGINALS.size()));
      return ORIGINALS.get(ORIGINALS.size() - 1);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Worker<Long> worker() {
      return (index, checkpoint) -> {
        while (index >= endless && ORIGINALS.get(original) == this) {
          checkpoint.run();
        }
        if (index == refused) {
          throw new LimitException("Not " + index);
        }
        return index;
      };
    }
  }

  @Test
  void slowWorkIsHandedOverWhereTheThreadsLeftIt() {
    CopyingCluster cluster =
        new CopyingCluster() {
          @Override
          public boolean pays(Pieces rest, int threads) {
            return rest.first() == 13 && rest.secondsEach() > 0;
          }
        };
    List<Long> results = new ArrayList<>();

    new Workers<>(Indices.of(13, -1), 2).run(10, 20, results::add, cluster);

    assertThat(results).isEqualTo(LongStream.range(10, 30).boxed().toList());
    assertThat(cluster.pieces()).isEqualTo(17);
  }

  @Test
  void aRefusalComesBackAsItWasThrown() {
    assertThatThrownBy(() -> new Workers<>(Indices.of(0, 3), 1).list(5, new CopyingCluster()))
        .isInstanceOf(LimitException.class)
        .hasMessage("Not 3");
  }

  @ParameterizedTest
  @CsvSource({"1000, 0.01, true", "100, 0.01, false", "2, 60, false", "10000000, 1e-6, false"})
  void onlyLongAndWideWorkPays(int count, double secondsEach, boolean pays) {
    var properties = new Properties();
    properties.setProperty("fastspread.spark.master", "local");
    var settings = SparkSettings.read(properties, Path.of(".")).orElseThrow();

    assertThat(new SparkCluster(settings).pays(new Pieces(0, count, secondsEach), 2))
        .isEqualTo(pays);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1000", "7, 9, 2", "100000, 0.001, 64", "5000, 0, 2", "2147483647, 1e-4, 1000"})
  void tasksCoverThePiecesOnceAndOccupyEveryCore(int count, double secondsEach, int cores) {
    long[] bounds = TaskSizes.bounds(new Pieces(50, count, secondsEach), cores);

    assertThat(bounds).startsWith(50).endsWith(50L + count).isSorted();
    assertThat(LongStream.of(bounds).distinct().count())
        .isEqualTo(bounds.length)
        .isGreaterThan(Math.min(count, cores));
    if (count >= 1000 * cores) {
      assertThat(bounds).as("steps for the progress").hasSizeGreaterThan(8 * cores);
    }
  }

  private record Mixed(Optional<String> text, OptionalInt none, List<Double> view) {}

  @Test
  void recordsOptionalsAndViewsNeedNoMark() {
    var view = new ArrayList<>(List.of(1.0, -0.0, Double.NaN)).subList(1, 3);
    Mixed value = new Mixed(Optional.of("a"), OptionalInt.empty(), view);

    assertThat(Parcels.unpack(Parcels.pack(value))).isEqualTo(value);
  }

  @Test
  void foreignClassesAreNotBuilt() {
    byte[] parcel = Parcels.pack(List.of(new File("a")));

    assertThatThrownBy(() -> Parcels.unpack(parcel)).hasMessageContaining("REJECTED");
  }

  @Test
  void strayOutputBetweenMessagesIsSkipped() throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (int cores = 1; cores <= 2; cores++) {
      bytes.write("[warning] from the JVM\n".getBytes(StandardCharsets.UTF_8));
      new MessagePipe(InputStream.nullInputStream(), bytes).send(new CoresOffered(cores));
    }
    var pipe =
        new MessagePipe(
            new ByteArrayInputStream(bytes.toByteArray()), OutputStream.nullOutputStream());

    assertThat(pipe.receive()).isEqualTo(new CoresOffered(1));
    assertThat(pipe.receive()).isEqualTo(new CoresOffered(2));
    assertThat(pipe.receive()).isNull();
  }
}
