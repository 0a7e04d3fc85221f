package org.fastspread.core.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  private static int[] degrees(Network network) {
    return IntStream.range(0, network.nodeCount()).map(network::degree).toArray();
  }

  private static long linksAcross(Network network, int split) {
    return Arrays.stream(network.neighbours(), 0, network.offsets()[split])
        .filter(other -> other >= split)
        .count();
  }

  @Test
  void fixedShapesHaveTheirDegrees() {
    assertThat(degrees(Generators.complete(4))).containsExactly(3, 3, 3, 3);
    assertThat(degrees(Generators.ring(4))).containsExactly(2, 2, 2, 2);
    assertThat(degrees(Generators.path(4))).containsExactly(1, 2, 2, 1);
    assertThat(degrees(Generators.barbell(7))).containsExactly(2, 2, 3, 4, 3, 3, 3);
    assertThat(degrees(Generators.grid(2, 3))).containsExactly(2, 3, 2, 2, 3, 2);
    assertThat(degrees(Generators.erdosRenyi(4, 1, 0))).containsExactly(3, 3, 3, 3);
    assertThat(degrees(Generators.erdosRenyi(2, 0, 0))).containsExactly(0, 0);
  }

  /** Five standard deviations of a binomial count: a false alarm below 1e-6. */
  @Test
  void twoBlocksHaveTheirDensityAndExactlyTheirBridges() {
    Network network = Generators.twoBlocks(500, 0.4, 0.1, 5, 1);
    double pairs = 200 * 199 / 2.0 + 300 * 299 / 2.0;
    assertThat(linksAcross(network, 200)).isEqualTo(5);
    assertThat(network.linkCount() - 5.0)
        .isCloseTo(0.1 * pairs, within(5 * Math.sqrt(0.09 * pairs)));
    assertThat(Generators.blocks(new int[] {2, 3, 4}, 0, 6, 1).linkCount()).isEqualTo(18);
  }

  @Test
  void randomModelsHaveTheirLinksAndDependOnTheSeedAlone() {
    Map<Integer, LongFunction<Network>> byLinks =
        Map.of(
            600, seed -> Generators.wattsStrogatz(200, 6, 0.3, seed),
            591, seed -> Generators.barabasiAlbert(200, 3, seed),
            500, seed -> Generators.randomRegular(200, 5, seed),
            9, seed -> Generators.blocks(new int[] {60, 70, 70}, 0, 3, seed));
    byLinks.forEach(
        (links, model) -> {
          Network network = model.apply(1);
          assertThat(List.of(network.nodeCount(), network.linkCount())).containsExactly(200, links);
          assertThat(network.weights()).containsOnly(1);
          assertThat(model.apply(1).neighbours()).isEqualTo(network.neighbours());
          assertThat(model.apply(2).neighbours()).isNotEqualTo(network.neighbours());
        });
    assertThat(degrees(Generators.randomRegular(200, 5, 1))).containsOnly(5);
    assertThat(degrees(Generators.wattsStrogatz(7, 6, 1, 1))).containsOnly(6);
  }

  /** In the limit a share 2/(m + 2) of the nodes keeps degree m; with no preference, 1/(m + 1). */
  @Test
  void attachmentIsPreferential() {
    int[] degrees = degrees(Generators.barabasiAlbert(10_000, 3, 1));
    assertThat(Arrays.stream(degrees).filter(degree -> degree == 3).count())
        .isBetween(3700L, 4300L);
  }

  @Test
  void impossibleParametersAreBlamedByKey() {
    Map<String, ThrowingCallable> byKey =
        Map.of(
            "`n`", () -> Generators.ring(2),
            "`p`", () -> Generators.erdosRenyi(5, Double.NaN, 0),
            "`c`", () -> Generators.twoBlocks(5, 0.1, 0.5, 1, 0),
            "`L`", () -> Generators.blocks(new int[] {2, 2}, 0.5, 5, 0),
            "`k`", () -> Generators.randomRegular(5, 3, 0),
            "`m`", () -> Generators.barabasiAlbert(3, 3, 0));
    byKey.forEach(
        (key, call) ->
            assertThatThrownBy(call)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(key));
  }
}
