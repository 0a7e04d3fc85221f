package org.fastspread.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkBuilderTest {
  @ParameterizedTest
  @CsvSource({"MEAN, 5", "SUM, 10", "MAX, 7", "ONE, 1"})
  void recordsOfAPairMergeByTheRule(Merge merge, double weight) {
    var builder = new NetworkBuilder().link("a", "b", 1).link("b", "a", 7).link("a", "b", 2);
    assertThat(builder.build(merge).weights()).containsExactly(weight, weight);
    assertThat(builder.counts()).isEqualTo(new NetworkBuilder.Counts(0, 0, 1, 1, 1, 0.4));
  }

  @Test
  void selfLoopsAndZeroWeightsKeepTheirNodesButMakeNoLink() {
    Network network = new NetworkBuilder().link("a", "a", 1).link("b", "c", 0).build();
    assertThat(network.nodeCount()).isEqualTo(3);
    assertThat(network.linkCount()).isZero();
    assertThat(network.components().count()).isEqualTo(3);
  }

  @Test
  void roundingDoesNotDependOnRowOrder() {
    var up = new NetworkBuilder().link("a", "b", 0.1).link("a", "b", 0.2).link("a", "b", 0.3);
    var down = new NetworkBuilder();
    down.node("b");
    down.link("a", "b", 0.3).link("a", "b", 0.2).link("a", "b", 0.1);
    assertThat(up.build().weights()).containsExactly(down.build().weights());
  }

  @Test
  void integerIdsAreOrderedNumericallyAndOthersByCodePoint() {
    assertThat(ordered("10", "7", "-3", "007", "99999999999999999999", "-20"))
        .containsExactly("-20", "-3", "007", "7", "10", "99999999999999999999");
    assertThat(ordered("😀", "10", "7", "～")).containsExactly("10", "7", "～", "😀");
  }

  @Test
  void theLargestComponentComesFirstAndCanBeCutOut() {
    Network network =
        new NetworkBuilder().link("1", "2", 1).link("3", "4", 2).link("5", "4", 3).build();
    Network largest = network.induced(network.components().members(0));
    assertThat(largest.indexOf("4")).isEqualTo(1);
    assertThat(largest.indexOf("1")).isEqualTo(-1);
    assertThat(largest.strength(1)).isEqualTo(5);
  }

  @Test
  void aNegativeWeightIsRefusedWithItsLink() {
    assertThatThrownBy(() -> new NetworkBuilder().link("a", "b", -1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'a' and 'b'");
  }

  private static List<String> ordered(String... ids) {
    var builder = new NetworkBuilder();
    List.of(ids).forEach(builder::node);
    Network network = builder.build();
    return IntStream.range(0, ids.length).mapToObj(network::id).toList();
  }
}
